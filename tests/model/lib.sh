# shellcheck shell=bash
# Sourced first by the suites that hold the bit-true model to the RTL.
source "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"
need gcc libc6-dev

gcc -std=c11 -pedantic -O1 -Wall -Wextra -Werror -fsanitize=undefined -fno-sanitize-recover \
  -Idriver-shim/model tests/model/replay.c driver-shim/model/dyadic_model.c -o "$work/replay"

# defaults_of MODULE: prints its parameters as NAME=VALUE, from the RTL.
defaults_of() {
  sed -En "s/16'hffff/65535/; s/^ *parameter (\w+) = (\w+).*/\1=\2/p" "$dyadic_rtl"/*/"$1.v"
}

icarus() { compile_bench tests/model/dyadic_model_tb.v "$@" && vvp -n "$work/bench"; }

verilated() {
  need_for sim
  local folders=("$dyadic_rtl"/*/)
  # Some packages of Verilator name the compiler that they were built with.
  verilator --binary -j 2 --Mdir "$work/verilated" -MAKEFLAGS 'OPT_FAST=-O1 CXX=g++ LINK=g++ AR=ar' \
    "${folders[@]/#/-I}" ${DEFINE:+"-D$DEFINE"} "${@/#/-G}" tests/model/dyadic_model_tb.v >"$work/build.log"
  "$work/verilated/Vdyadic_model_tb"
}

# agrees icarus|verilated CALLS MODULE PARAMETER=VALUE...
# The bench gets the RTL's defaults, and the model has to know them.
agrees() {
  local setting settings=()
  for setting in $(defaults_of "$3"); do
    [[ " ${*:4}" == *" ${setting%=*}="* ]] || settings+=("$setting")
  done
  echo -n "${*:3}: "
  "$1" "MODULE=\"$3\"" CALLS="$2" "${settings[@]}" "${@:4}" >"$work/lines"
  "$work/replay" "$2" "$3" "${*:4}" <"$work/lines"
}
