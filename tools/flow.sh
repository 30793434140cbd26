# shellcheck shell=bash disable=SC2034,SC2154
# The steps from Verilog to cells and clocks, which `synth` and `bench cores` share. They run at the
# top of the checkout, write to the folder $out, and name $command when they fail.

# Yosys loads each module from the file of its name, so that a change to a module that the design
# does not use cannot move its cell count.
readonly RTL_FOLDERS=(rtl/{core,compact,fast,bus,stream,serial,boards} tools/benchmarks/{cordic,rom})
readonly SEEDS_TO_TRY=8
readonly BARE_CORE_DEVICE=(--hx8k --package ct256)
readonly DSP_BLOCK='SB_MAC16|MULT18X18D|DSP48E1'
readonly SYNTH_XILINX="synth_xilinx -flatten -noiopad"
readonly XILINX_LUT='LUT[1-6]|INV' XILINX_FLIP_FLOP='FD[RSCP]E' XILINX_SHIFT_REGISTER='SRL.*'

fail() {
  echo "dyadic $command: $*" >&2
  exit 1
}

# router_is_stuck LOG: whether nextpnr has spent its last 100,000 iterations on a few wires.
# With some placements, version 0.4 rips up the same wire for ever.
router_is_stuck() {
  tail -n 100 "$1" | awk -F '|' 'NF == 6 && $4 + 0 <= 10 { lines++ } END { exit lines < 99 }'
}

# step TITLE LOG COMMAND...: runs a tool into a log, with the time so far on a terminal.
# Ends the script if the tool fails, and returns 1 if it is a router that got stuck.
step() {
  local title=$1 log=$out/$2 started=$SECONDS status=0 tool
  shift 2
  printf '%s ... ' "$title" >&2
  "$@" > "$log" 2>&1 &
  tool=$!
  trap 'kill "$tool" 2> /dev/null' EXIT
  while kill -0 "$tool" 2> /dev/null; do
    [[ -t 2 ]] && printf '\r%s ... %d s' "$title" $((SECONDS - started)) >&2
    sleep 0.2
    if router_is_stuck "$log" && kill "$tool"; then
      wait "$tool" || true
      trap - EXIT
      echo " the router is stuck" >&2
      return 1
    fi
  done
  wait "$tool" || status=$?
  trap - EXIT
  [[ -t 2 ]] && printf '\r%s ... ' "$title" >&2
  printf '%d s\n' $((SECONDS - started)) >&2
  if ((status != 0)); then
    grep -E 'ERROR|error' "$log" >&2 || tail -n 5 "$log" >&2
    fail "$1 failed; its log is $(realpath "$log")"
  fi
}

# loading TOP_FILE "NAME=VALUE...": prints the Yosys commands that elaborate a design.
loading() {
  local top parameter
  top=$(basename "$1" .v)
  echo "verilog_defaults -add ${RTL_FOLDERS[*]/#/-I}"
  echo "read_verilog -defer $1"
  printf 'hierarchy -top %s %s' "$top" "${RTL_FOLDERS[*]/#/-libdir }"
  for parameter in $2; do printf ' -chparam %s' "${parameter/=/ }"; done
  printf '\nrename -top %s\n' "$top"
}

# synthesise TOP_FILE "NAME=VALUE..." YOSYS_COMMAND...: leaves the cell counts in cells.txt.
synthesise() {
  {
    loading "$1" "$2"
    # Counts the cells of the modules that synthesis kept whole, too.
    printf '%s\n' "${@:3}" "setattr -mod -unset keep_hierarchy" flatten "tee -o $out/cells.txt stat"
  } > "$out/synth.ys"
  step "Synthesising with Yosys" yosys.log yosys "$out/synth.ys"
  [[ $1 == */rom_core.v ]] || (($(count "$DSP_BLOCK") == 0)) || fail "the design uses a DSP block"
}

# count PATTERN: how many of Yosys's cells have a type that matches. From version 0.57, Yosys puts
# the number before the type.
count() {
  awk -v type="^($1)\$" '$1 ~ type { sum += $2 } $2 ~ type { sum += $1 } END { print sum + 0 }' \
    "$out/cells.txt"
}

# used TYPE: how many sites of that type nextpnr filled, a space, and how many the device has.
used() {
  sed -n "s|^Info:[[:space:]]*$1: *\([0-9]*\)/ *\([0-9]*\).*|\1 \2|p" "$out/nextpnr.log" | tail -n 1
}

# route SEED STRIDE NEXTPNR_OPTION...: sets `reached`, in MHz, and `used_seed`, which goes up by
# STRIDE each time that the router gets stuck.
route() {
  local stride=$2 tries=0
  used_seed=$1
  until step "Placing and routing with nextpnr, seed $used_seed" nextpnr.log \
    nextpnr-ice40 "${@:3}" --seed "$used_seed" --timing-allow-fail --asc "$out/placed.asc"; do
    used_seed=$((used_seed + stride))
    ((++tries < SEEDS_TO_TRY)) ||
      fail "the router got stuck with $SEEDS_TO_TRY seeds; try --seed $used_seed"
  done
  reached=$(sed -n 's/.*Max frequency for clock.*: \([0-9.]*\) MHz.*/\1/p' "$out/nextpnr.log" |
    tail -n 1)
  [[ -n $reached ]] || fail "nextpnr reported no clock; its log is $(realpath "$out/nextpnr.log")"
}

# choose_core KIND WIDTH FUNCTIONS INTERVAL ALL_FORMATS: describes a bare core in `core_file`,
# `core_parameters` and `core_setup`, the Yosys commands that come before synthesis.
choose_core() {
  local module
  core_parameters="WIDTH=$2 FUNCTIONS=$3"
  case $1 in
    pipeline) core_file=rtl/core/dyadic_core.v ;;&
    fast) core_file=rtl/fast/dyadic_fast.v ;;&
    pipeline | fast) core_parameters+=" INTERVAL=$4 FIXED_FORMAT=$((!$5))" ;;
    compact) core_file=rtl/compact/dyadic_compact.v ;;
    cordic | rom) core_file=tools/benchmarks/$1/$1_core.v ;;
  esac
  module=$(basename "$core_file" .v)
  core_setup=(proc)
  (($5)) || core_setup+=("cd $module" "delete -port in_bits"
    "connect -nomap -nounset -set in_bits $2" cd)
}

# choose_stream BLOCK WIDTH FUNCTIONS INTERVAL: the same for a stream block. `axis` gets the fast core.
choose_stream() {
  core_file=rtl/stream/dyadic_$1.v core_parameters="WIDTH=$2" core_setup=(proc)
  [[ $1 == rotate ]] || core_parameters+=" INTERVAL=$4"
  [[ $1 != axis ]] || core_parameters+=" FUNCTIONS=$3 FAST=1"
}

# meter_core: simulates the chosen core on the first of its functions, and sets `clocks`, between
# results, and `latency`.
meter_core() {
  local parameter instance="" options=(-s dyadic_rate_meter -f rtl/files.f)
  [[ $core_file != rtl/stream/* ]] || options+=(-DMETERED_STREAM)
  [[ $core_file != */dyadic_axis.v ]] || options+=(-DMETERED_TID)
  for parameter in $core_parameters; do
    instance+="${instance:+,}.${parameter/=/(})"
    [[ $parameter != WIDTH=* && $parameter != FUNCTIONS=* ]] ||
      options+=("-Pdyadic_rate_meter.$parameter")
  done
  step "Counting clocks with Icarus Verilog" iverilog.log iverilog -g2005 "${options[@]}" \
    "${RTL_FOLDERS[@]/#/-I}" "${RTL_FOLDERS[@]/#/-y}" -o "$out/rate.vvp" \
    -DMETERED_CORE="$(basename "$core_file" .v) #($instance)" tools/dyadic_rate_meter.v
  read -r clocks latency < <(vvp -n "$out/rate.vvp" | grep -E '^[0-9. ]+$') ||
    fail "the core gave no results in simulation"
}
