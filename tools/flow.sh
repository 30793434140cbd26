# shellcheck shell=bash disable=SC2034,SC2154
# The steps from Verilog to cells and clocks, which `synth` and `bench cores` share. They run at the
# top of the checkout, write to the folder $out, and name $command when they fail.
source "$root/tools/native.sh"
source "$root/tools/python/environment.sh"
source "$root/tools/families.sh"

# Yosys loads each module from the file of its name, so that a change to a module that the design
# does not use cannot move its cell count.
readonly RTL_FOLDERS=(rtl/{core,compact,fast,bus,stream,serial,boards} tools/benchmarks/{cordic,rom})
readonly SEEDS_TO_TRY=8
readonly BARE_CORE_DEVICE=(--hx8k --package ct256)
readonly SYNTHESIS_LIMIT=7200 SHORT_LIMIT=600 # in seconds

fail() {
  echo "dyadic $command: $*" >&2
  exit 1
}

# router_is_stuck LOG: whether the wires that nextpnr has left have stayed the same, give or take a
# few, for 100,000 iterations. With some placements, version 0.4 rips up the same wire for ever.
router_is_stuck() {
  tail -n 100 "$1" | awk -F '|' 'NF == 6 && $4 ~ /[0-9]/ {
      if (!lines++ || $4 + 0 < least) least = $4 + 0
      if ($4 + 0 > most) most = $4 + 0
    }
    END { exit lines < 99 || most - least > 10 }'
}

# stop PROCESS: ends a tool, and the programs that it has started, such as Yosys's ABC.
stop() {
  local children child
  children=$(cat "/proc/$1"/task/*/children 2>/dev/null) || true
  kill "$1" 2>/dev/null || true
  for child in $children; do stop "$child"; done
}

# step TITLE LOG SECONDS COMMAND...: runs a tool into a log, with the time so far on a terminal.
# Ends the script if the tool fails or takes longer, and returns 1 if it is a router that got stuck.
step() {
  local title=$1 log=$out/$2 limit=${time_limit:-$3} started=$SECONDS status=0 tool
  shift 3
  printf '%s ... ' "$title" >&2
  : >"$log"
  "$@" >"$log" 2>&1 &
  tool=$!
  trap 'stop "$tool"' EXIT
  while kill -0 "$tool" 2>/dev/null; do
    [[ -t 2 ]] && printf '\r%s ... %d s' "$title" $((SECONDS - started)) >&2
    if ((SECONDS - started > limit)); then
      echo " stopped" >&2
      fail "$1 did not finish in $limit s. Give it a longer --time-limit or, if it is a placer that" \
        "hangs, another seed or a smaller design; its log is $(realpath "$log")"
    elif router_is_stuck "$log"; then
      stop "$tool"
      wait "$tool" || true
      trap - EXIT
      echo " the router is stuck" >&2
      return 1
    fi
    if ((SECONDS - started < 10)); then sleep 0.2; else sleep 1; fi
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
  echo "verilog_defaults -add $macro ${RTL_FOLDERS[*]/#/-I}"
  echo "read_verilog -defer $1"
  printf 'hierarchy -top %s %s' "$top" "${RTL_FOLDERS[*]/#/-libdir }"
  for parameter in $2; do printf ' -chparam %s' "${parameter/=/ }"; done
  printf '\nrename -top %s\n' "$top"
}

# synthesise TOP_FILE "NAME=VALUE..." YOSYS_COMMAND...: leaves netlist.json, and the cell counts in
# cells.json.
synthesise() {
  {
    loading "$1" "$2"
    # A newer Yosys notes each flattened module in a cell, which an older nextpnr cannot place.
    printf '%s\n' "${@:3}" "delete t:\$scopeinfo" "blackbox =A:whitebox" "write_json $out/netlist.json"
    # Counts the cells of the modules that synthesis kept whole, too.
    printf '%s\n' "setattr -mod -unset keep_hierarchy" flatten "tee -q -o $out/cells.json stat -json"
  } >"$out/synth.ys"
  step "Synthesising with Yosys" yosys.log $SYNTHESIS_LIMIT "$yosys" "$out/synth.ys"
  local blocks
  blocks=$(count "$DSP_BLOCK") || fail "cannot read $(realpath "$out/cells.json")"
  [[ $1 == */rom_core.v || $blocks == 0 ]] || fail "the design uses a DSP block"
}

# count PATTERN: how many of Yosys's cells have a type that matches.
count() {
  jq -e --arg type "^($1)\$" \
    '[.design.num_cells_by_type | to_entries[] | select(.key | test($type)).value] | add // 0' \
    "$out/cells.json"
}

# pack NEXTPNR_OPTION...: fits the cells into the kinds of site that the device has.
pack() {
  step "Packing with nextpnr" nextpnr.log $SHORT_LIMIT "$nextpnr" "$@" --json "$out/netlist.json" \
    --pack-only --report "$out/report.json"
}

# used TYPE: how many sites of that type nextpnr filled, a space, and how many the device has.
used() { jq -er --arg type "$1" '.utilization[$type] | values | "\(.used) \(.available)"' "$out/report.json"; }

# fits: whether the device has enough sites of every type.
fits() { jq -e 'all(.utilization[]; .used <= .available)' "$out/report.json" >/dev/null; }

# route SEED STRIDE NEXTPNR_OPTION...: sets `reached`, in MHz, and `used_seed`, which goes up by
# STRIDE each time that the router gets stuck.
route() {
  local stride=$2 tries=0
  used_seed=$1
  until step "Placing and routing with nextpnr, seed $used_seed" nextpnr.log "$route_limit" \
    "$nextpnr" "${@:3}" --seed "$used_seed" --timing-allow-fail "${placed[0]}" "$out/${placed[1]}" \
    --report "$out/report.json"; do
    used_seed=$((used_seed + stride))
    ((++tries < SEEDS_TO_TRY)) ||
      fail "the router got stuck with $SEEDS_TO_TRY seeds; try --seed $used_seed"
  done
  reached=$(jq -e '[.fmax[].achieved] | min' "$out/report.json") ||
    fail "nextpnr reported no clock; its log is $(realpath "$out/nextpnr.log")"
  reached=$(LC_ALL=C awk "BEGIN { printf \"%.2f\", $reached }")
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

# core_choice KIND: prints the parameters with which a device or dyadic_axis takes that core.
core_choice() {
  case $1 in
    pipeline) echo COMPACT=0 FAST=0 ;;
    compact) echo COMPACT=1 FAST=0 ;;
    fast) echo COMPACT=0 FAST=1 ;;
  esac
}

# choose_stream BLOCK WIDTH FUNCTIONS INTERVAL KIND: as choose_core, for a stream block.
choose_stream() {
  core_file=rtl/stream/dyadic_$1.v core_parameters="WIDTH=$2" core_setup=(proc)
  [[ $1 == rotate ]] || core_parameters+=" INTERVAL=$4"
  [[ $1 != axis ]] || core_parameters+=" FUNCTIONS=$3 $(core_choice "$5")"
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
  step "Compiling with Icarus Verilog" iverilog.log $SHORT_LIMIT \
    iverilog -g2005 ${macro:+"$macro"} "${options[@]}" \
    "${RTL_FOLDERS[@]/#/-I}" "${RTL_FOLDERS[@]/#/-y}" -o "$out/rate.vvp" \
    -DMETERED_CORE="$(basename "$core_file" .v) #($instance)" tools/dyadic_rate_meter.v
  step "Counting clocks" vvp.log $SHORT_LIMIT vvp -n "$out/rate.vvp"
  read -r clocks latency < <(grep -E '^[0-9. ]+$' "$out/vvp.log") ||
    fail "the core gave no results in simulation"
}
