# shellcheck shell=bash disable=SC2034,SC2154
# For the suites of `dyadic verilog`.

# The tops that its help offers.
read -ra TOPS < <(./dyadic verilog --help | sed -n '/^Tops$/,/^$/p' | cut -c 1-45 | grep -o 'dyadic_\w*' | xargs)

# bench_on FILE BENCH PARAMETER=VALUE...: as `bench`, with FILE in place of the RTL. Only the bench
# needs the include folders, and only the iCE40's PLL is found by its name.
bench_on() {
  local top parameters=("${@:3}")
  top=$(basename "$2" .v)
  echo "${*:2}, on ${1##*/}"
  need iverilog
  iverilog -g2005 -o "$work/bench" -s "$top" -Irtl/{bus,core} -{I,y}tests/boards \
    "${parameters[@]/#/-P$top.}" "$1" "$2"
  exits 0 '^PASS$' vvp -n "$work/bench"
}
