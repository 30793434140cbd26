# shellcheck shell=bash
# Sourced to build native code with native.mk.

dyadic_root=$(CDPATH='' cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
source "$dyadic_root/tools/packages.sh"

dyadic_rtl=$dyadic_root/rtl
if [[ -n ${DYADIC_RTL:-} ]]; then
  if [[ ! -f $DYADIC_RTL/bus/dyadic_axil.v ]]; then
    echo "dyadic: DYADIC_RTL must name a copy of rtl/, but there is no $DYADIC_RTL/bus/dyadic_axil.v" >&2
    exit 2
  fi
  dyadic_rtl=$(CDPATH='' cd -- "$DYADIC_RTL" && pwd)
  export DYADIC_RTL=$dyadic_rtl
fi

# packages_for sim|uio: what that library is built with.
packages_for() {
  [[ $1 == uio ]] || echo verilator g++
  echo gcc libc6-dev make
}

# lack_for sim|uio: succeeds, and says what it lacks, if this machine cannot build that library.
lack_for() {
  local package lacking=""
  [[ $(uname -s) == Linux ]] || { echo Linux && return; }
  for package in $(packages_for "$1"); do
    if ! have "$package"; then
      lacking+=", $package"
    elif [[ $package == verilator && ! $(verilator --version) =~ ^Verilator\ ([5-9]|[1-9][0-9]) ]]; then
      lacking+=", Verilator 5"
    fi
  done
  [[ -n $lacking ]] && echo "${lacking#, }"
}

# need_for sim|uio: installs what that library is built with, or says why not and fails.
need_for() {
  local lack
  lack=$(lack_for "$1") || return 0
  # shellcheck disable=SC2046 # A word for each package.
  [[ $lack == Linux ]] || need $(packages_for "$1") || return
  lack=$(lack_for "$1") || return 0
  echo "dyadic: the backend $1 needs $lack; the backend software gives the same bits" >&2
  return 1
}

# platform_of COMPILER: prints JNA's name for what it compiles for.
platform_of() {
  local machine
  machine=$("$1" -dumpmachine)
  case $machine in
    x86_64-*) echo linux-x86-64 ;;
    i?86-*) echo linux-x86 ;;
    arm*eabi) echo linux-armel ;;
    arm*) echo linux-arm ;;
    powerpc64le-*) echo linux-ppc64le ;;
    *) echo "linux-${machine%%-*}" ;;
  esac
}

checksum() { sha256sum | cut -c 1-16; }

# enter_work NAME HARNESS_FOLDER COMPILER: moves to a work folder, and locks it until the shell ends.
enter_work() {
  local work
  work=$dyadic_root/build/native/$({ cat "$dyadic_root"/tools/native.* && "$3" -v && verilator --version; } 2>&1 |
    checksum)/$1 || true
  mkdir -p "$work/live" && cd "$work" && exec 9>lock && flock 9 || exit
  ln -sfT "$dyadic_rtl" live/rtl
  ln -sfT "$2" live/harness
  find "$dyadic_root/build/native" -mindepth 4 -maxdepth 4 -name lock -mtime +7 -printf '%h\0' 2>/dev/null |
    xargs -0 rm -rf || true
}

# make_into OUTPUT GOAL [VARIABLE=VALUE...]
make_into() {
  MAKEFLAGS='' make --silent --jobs=2 --file - "${@:2}" <"$dyadic_root/tools/native.mk" >&2
  # A rename, since writing into a library crashes the processes that have it loaded.
  mkdir -p "$(dirname "$1")"
  cmp -s "$2" "$1" || { cp "$2" "$1.$BASHPID" && mv -T "$1.$BASHPID" "$1"; }
}

# verilator_command RTL_FOLDER ARGUMENT...: prints the command, with every folder of RTL searched.
# It has no -O3, under which Verilator accepts designs that fail with a user's flags.
verilator_command() {
  printf '%q ' verilator --cc --no-MMD --output-split-cfuncs 2000 --prefix Vmodel "${@:2}"
  (cd "$dyadic_rtl" && find -L . -type d) | sort | while read -r folder; do
    printf -- '-y %q ' "$1${folder#.}"
  done
  echo '>/dev/null' # Later Verilators print their statistics there.
}

# build_simulator OUTPUT [--dma] [-GPARAMETER=VALUE...]: the device behind dyadic_bus.h.
build_simulator() (
  output=$(realpath -m "$1")
  top=dyadic_axil dma=""
  shift
  if [[ ${1:-} == --dma ]]; then top=dyadic_axi_dma dma=DMA && shift; fi
  need_for sim
  enter_work "$(echo "$dyadic_rtl $dma $*" | checksum)" "$dyadic_root/driver-shim" g++
  # A waveform of depth 4 shows the pins, the device's parts and the top level of the core.
  VERILATE=$(
    printf 'echo %q; ' "dyadic: building the simulator${dma:+ for DMA}${*:+ with ${*//-G/}}"
    verilator_command rtl --trace --trace-depth 4 -Wno-fatal \
      --default-language 1364-2005 --Mdir verilated "$@" --top-module $top \
      rtl/bus/dyadic_{axil,device}.v ${dma:+rtl/dma/$top.v}
  ) make_into "$output" simulator DMA="$dma"
)

# build_program OUTPUT HARNESS.cpp [VARIABLE=VALUE...] -- VERILATOR_ARGUMENT...: always from scratch,
# since the arguments can name any file.
build_program() (
  output=$(realpath -m "$1") harness=$(realpath "$2") caller=$PWD variables=()
  shift 2
  while [[ $1 != -- ]]; do variables+=("$1") && shift; done
  need_for sim
  enter_work "$(basename "$(mktemp -u)")" "$(dirname "$harness")" g++
  trap 'rm -rf "$PWD"' EXIT
  VERILATE="cd ${caller@Q} && $(verilator_command "$dyadic_rtl" --Mdir "$PWD/verilated" "${@:2}")" \
    make_into "$output" program SOURCES="$(basename "$harness")" "${variables[@]}"
)

# build_uio OUTPUT COMPILER
build_uio() (
  output=$(realpath -m "$1")
  enter_work uio "$dyadic_root/driver-shim" "$2"
  make_into "$output" uio CC="$2"
)
