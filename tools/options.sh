# shellcheck shell=bash disable=SC2034,SC2154
# The command line of `synth`, which sources this file and reads the variables that it sets.

# In the order of their codes.
readonly FUNCTION_NAMES=(sin cos sincos sinsq cossq tan cot tansq cotsq
  asin acos atan acot atan2 hypot sqrt)
readonly ALL_FUNCTIONS=$(((1 << ${#FUNCTION_NAMES[@]}) - 1)) SINUSOIDS=7
readonly BOARDS=(icebreaker hx8k ulx3s tangnano9k) SIZED=(core ecp5 gowin xilinx)
readonly TARGETS="icebreaker, hx8k, ulx3s, tangnano9k, core, ecp5, gowin or xilinx"

usage() {
  cat << 'END'
Usage: dyadic synth TARGET [OPTION...]

Targets
  icebreaker   bitstream for the iCEBreaker (iCE40 UP5K), 24 MHz
  hx8k         bitstream for the iCE40-HX8K breakout board, 48 MHz
  ulx3s        bitstream for the ULX3S (ECP5), 100 MHz with the fast core, or else 50 MHz
  tangnano9k   bitstream for the Tang Nano 9K (Gowin GW1NR-9), 54 MHz
  core         area and speed of the bare core, placed on an HX8K ct256
  ecp5         area of the AXI core on Lattice ECP5; synthesis only
  gowin        area of the AXI core on Gowin GW1N; synthesis only
  xilinx       area of the AXI core on Xilinx 7 series; synthesis only

Options
  --width BITS       the widest format, 8 to 32 (default 32)
  --functions LIST   names with commas between, or all (default)
  --compact          the looping core (default for the smaller boards)
  --fast             the fast core (default for a ULX3S 85F); its interval is 1
                     unless you give another
  --interval CLOCKS  the pipelined core, with at most so many clocks between results;
                     1 unrolls it fully (default for the other targets: 40)
  --block NAME       all but the boards: the stream block axis, nco or rotate in place of the core
  --size SIZE        ulx3s: its FPGA, which is 12F, 25F, 45F or 85F (default)
  --baud RATE        boards: the serial link's speed (default 1000000)
  --mhz CLOCK        boards: another clock; for the iCE40, a multiple of 3 from 18 to 66;
                     ulx3s, of 5 from 25 to 200; tangnano9k, of 3 from 27 to 150
  --all-formats      core: keep the logic for formats narrower than the width
  --full-scale       core or a block: the fast core, with values such as Q15
  --exact            core or a block: the fast core, with every word correctly rounded and
                     none flagged; for sin, cos and sincos at a width of up to 18
  --looped           core or a block: the fast core's small, slow form, for sin, cos and sincos
  --pack-only        boards and core: count the cells and stop
  --seed NUMBER      the placer's seed (default 1)
  --time-limit SECS  for each step (default: 2 hours; 20 minutes to place and route an iCE40)
  --output FOLDER    for results and logs (default build/synth/TARGET)

Examples
  dyadic synth icebreaker
  dyadic synth ulx3s --size 25F
  dyadic synth xilinx --block nco --width 16
  dyadic synth core --width 16 --interval 1 --functions sincos
  dyadic synth core --width 16 --functions sincos --full-scale --exact
END
}

refuse() {
  echo "dyadic synth: $*" >&2
  exit 2
}

# number OPTION TEXT LEAST MOST
number() {
  if ! [[ $2 =~ ^[0-9]{1,9}$ ]] || ((10#$2 < $3 || 10#$2 > $4)); then
    refuse "$1 takes a whole number from $3 to $4, not '$2'"
  fi
  echo $((10#$2))
}

# function_mask LIST: the FUNCTIONS parameter for a list of names.
function_mask() {
  local names name code mask=0
  IFS=, read -ra names <<< "${1,,}"
  for name in "${names[@]}"; do
    [[ $name == all ]] && mask=$ALL_FUNCTIONS && continue
    for code in "${!FUNCTION_NAMES[@]}"; do
      [[ $name == "${FUNCTION_NAMES[code]}" ]] && mask=$((mask | 1 << code)) && continue 2
    done
    refuse "there is no function '$name'; choose from: ${FUNCTION_NAMES[*]}"
  done
  ((mask != 0)) || refuse "--functions needs at least one name"
  echo "$mask"
}

built_functions() {
  local code
  for code in "${!FUNCTION_NAMES[@]}"; do
    if ((functions >> code & 1)); then echo "${FUNCTION_NAMES[code]}"; fi
  done
}

first_function() {
  built_functions | sed -n 1p
}

describe_core() {
  local kind="interval $interval" list="all functions"
  [[ $core == compact ]] && kind=compact
  [[ $core == fast ]] && kind="fast, $kind"
  [[ $variant != *LOOPED* ]] || kind="fast, looped"
  [[ $variant != *FULL_SCALE* ]] || kind+=", full scale"
  [[ $variant != *EXACT* ]] || kind+=", exact"
  ((functions == ALL_FUNCTIONS)) || list=$(built_functions | paste -sd,)
  case $block in
    rotate) echo "dyadic_rotate, $width bits" ;;
    nco) echo "dyadic_nco, $width bits, $kind" ;;
    *) echo "${block:+dyadic_$block, }$width bits, $kind, $list" ;;
  esac
}

# only_for OPTION TARGET...: refuses an option that the target would ignore.
only_for() {
  [[ $given != *" $1 "* || " ${*:2} " == *" $target "* ]] || refuse "$1 applies only to: ${*:2}"
}

# not_for_block BLOCK OPTION...: refuses options that the block has no parameter for.
not_for_block() {
  local option
  for option in "${@:2}"; do
    [[ $block != "$1" || $given != *" $option "* ]] || refuse "--block $1 takes no $option"
  done
}

refuse_ignored_options() {
  local option
  for option in --baud --mhz; do only_for $option "${BOARDS[@]}"; done
  for option in --pack-only --seed; do only_for $option "${BOARDS[@]}" core; done
  for option in --full-scale --exact --looped; do [[ -n $block ]] || only_for $option core; done
  only_for --all-formats core
  only_for --size ulx3s
  only_for --block "${SIZED[@]}"
  not_for_block axis --all-formats
  not_for_block nco --all-formats --functions --compact --full-scale
  not_for_block rotate --all-formats --functions --compact --full-scale --exact --looped --interval
}

# read_clock STEP LEAST MOST: checks --mhz against what the board's PLL can make.
read_clock() {
  mhz=$(number --mhz "$mhz" "$2" "$3")
  ((mhz % $1 == 0)) || refuse "--mhz takes a multiple of $1, not $mhz"
}

read_options() {
  local given=" "
  target="" width=32 interval=40 functions=$ALL_FUNCTIONS core=pipeline
  baud=1000000 mhz="" all_formats=0 pack_only=0 seed=1 out="" variant="" block="" size=85
  while (($# > 0)); do
    [[ $1 == --*=* ]] && set -- "${1%%=*}" "${1#*=}" "${@:2}"
    given+="$1 "
    case $1 in
      -h | --help) usage; exit ;;
      --compact | --fast) core=${1#--} ;;
      --all-formats) all_formats=1 ;;
      --full-scale) variant+=" FULL_SCALE=1" ;;
      --exact) variant+=" EXACT=1" ;;
      --looped) variant+=" LOOPED=1" ;;
      --pack-only) pack_only=1 ;;
      --width | --interval | --functions | --baud | --mhz | --seed | --output | --block | --size | --time-limit)
        (($# > 1)) || refuse "$1 needs a value"
        case $1 in
          --width) width=$(number "$1" "$2" 8 32) ;;
          --interval) interval=$(number "$1" "$2" 1 1000) ;;
          --functions) functions=$(function_mask "$2") ;;
          --baud) baud=$(number "$1" "$2" 9600 12000000) ;;
          --mhz) mhz=$2 ;;
          --seed) seed=$(number "$1" "$2" 0 999999999) ;;
          --output) out=$2 ;;
          --time-limit) time_limit=$(number "$1" "$2" 1 999999999) ;;
          --block)
            [[ $2 =~ ^(dyadic_)?(axis|nco|rotate)$ ]] || refuse "--block takes axis, nco or rotate, not '$2'"
            block=${BASH_REMATCH[2]}
            ;;
          --size)
            [[ $2 =~ ^(12|25|45|85)[FfKk]?$ ]] || refuse "--size takes 12F, 25F, 45F or 85F, not '$2'"
            size=${BASH_REMATCH[1]}
            ;;
        esac
        shift
        ;;
      -*) refuse "there is no option '$1'; see dyadic synth --help" ;;
      icebreaker | hx8k | ulx3s | tangnano9k | core | ecp5 | gowin | xilinx)
        [[ -z $target ]] || refuse "give one target, not both $target and $1"
        target=$1
        ;;
      *) refuse "there is no target '$1'; choose $TARGETS" ;;
    esac
    shift
  done
  [[ -n $target ]] || refuse "name a target: $TARGETS"
  refuse_ignored_options
  case ${mhz:+$target} in
    icebreaker | hx8k) read_clock 3 18 66 ;;
    ulx3s) read_clock 5 25 200 ;;
    tangnano9k) read_clock 3 27 150 ;;
  esac
  [[ $block != nco ]] || { core=fast && functions=$(function_mask sincos); }
  [[ $given != *" --fast "* || $given != *" --compact "* ]] ||
    refuse "--compact and --fast choose different cores; give one"
  if [[ -n $variant ]]; then
    [[ $core != compact ]] || refuse "the compact core has no --full-scale, --exact or --looped"
    core=fast
  fi
  [[ $variant != *EXACT* ]] || ((width <= 18 && functions <= SINUSOIDS && !all_formats)) ||
    refuse "--exact needs one format, a --width of at most 18, and --functions from sin, cos and sincos"
  [[ $variant != *LOOPED* ]] || ((functions <= SINUSOIDS && !all_formats)) ||
    refuse "--looped needs one format, and --functions from sin, cos and sincos"
  if [[ $given == *" --interval "* ]]; then
    [[ $variant != *LOOPED* ]] || refuse "--looped and --interval choose different cores; give one"
    [[ $core != compact ]] || refuse "--compact and --interval choose different cores; give one"
  elif [[ $core == fast ]]; then
    interval=1
  elif [[ $core == pipeline ]]; then
    case $target-$size in
      ulx3s-85) core=fast interval=1 ;;
      icebreaker-* | hx8k-* | tangnano9k-* | ulx3s-12) core=compact ;;
    esac
  fi
  out=${out:-$root/build/synth/$target}
}
