# shellcheck shell=bash
# Sourced by the project's scripts to get the tools that they run. Prints to standard error only.

# Succeeds when what a Debian package provides is on this machine, however it got here.
have() {
  local command
  case $1 in
    default-jdk-headless) find_jdk any >/dev/null 2>&1; return ;;
    maven) command=mvn ;;
    gnuplot-nox) command=gnuplot ;;
    device-tree-compiler) command=dtc ;;
    fpga-icestorm) command=icepack ;;
    libc6-dev) "${CC:-gcc}" -E -include errno.h -x c /dev/null >/dev/null 2>&1; return ;;
    python3-venv) python3 -c 'import ensurepip, venv' 2>/dev/null; return ;;
    gcc-*-linux-*) command=${1#gcc-}-gcc ;;
    verilator | iverilog | yosys | z3 | nextpnr-ice40 | shellcheck | make | gcc | g++ | git | jq)
      command=$1 ;;
    *)
      if command -v dpkg-query >/dev/null; then
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed* ]]
      elif [[ $1 == lib* ]]; then
        # Other systems name packages differently, so look for the library itself.
        PATH=$PATH:/sbin ldconfig -p 2>/dev/null | grep "${1%%[-0-9]*}" >/dev/null
      else
        command -v "$1" >/dev/null
      fi
      return ;;
  esac
  command -v "$command" >/dev/null
}

# announce TEXT: a test suite's standard error is a log, so tests/run keeps a way to the user open.
announce() {
  { [[ -n ${DYADIC_NOTICE_FD:-} ]] && echo "$1" 2>/dev/null 1>&"$DYADIC_NOTICE_FD"; } || echo "$1" >&2
}

# need PACKAGE...: installs those that are missing, or says what to install and fails.
# Whatever runs under Maven has DYADIC_NO_INSTALL=1.
need() {
  local package missing=() as_root=()
  for package in "$@"; do
    have "$package" || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if [[ ${DYADIC_NO_INSTALL:-0} != 0 ]] || ! command -v apt-get >/dev/null; then
    echo "dyadic: please install these (Debian's names) and run again: ${missing[*]}" >&2
    return 1
  fi
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "dyadic: please run as root: apt-get install ${missing[*]}" >&2
      return 1
    fi
    as_root=(sudo)
  fi
  announce "dyadic: installing missing packages${as_root:+ with sudo}: ${missing[*]}"
  # Test suites run side by side, and 'apt-get update' does not wait for another's lock.
  (
    flock 9
    local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq
      -o DPkg::Lock::Timeout=600)
    "${apt[@]}" update || echo "dyadic: going on with the package lists at hand"
    "${apt[@]}" install -y --no-install-recommends "${missing[@]}" >/dev/null
  ) 9<"${BASH_SOURCE[0]}" </dev/null >&2 || {
    echo "dyadic: could not install: ${missing[*]}" >&2
    return 1
  }
}

# find_jdk VERSION: prints the home of a JDK of that version; 'any' means 17 or newer.
find_jdk() {
  local home version on_path=""
  if command -v javac >/dev/null; then
    on_path=$(dirname "$(dirname "$(readlink -f "$(command -v javac)" 2>/dev/null)")")
  fi
  for home in "${JAVA_HOME:-}" "$on_path" /usr/lib/jvm/* "$HOME"/.sdkman/candidates/java/* \
    {"$HOME",}/Library/Java/JavaVirtualMachines/*/Contents/Home \
    {/opt/homebrew,/usr/local}/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    [[ -x $home/bin/javac && -r $home/release ]] || continue
    version=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$home/release")
    if [[ $version == "$1" || ($1 == any && $version -ge 17) ]]; then
      echo "$home"
      return
    fi
  done
  if [[ $1 == any ]]; then
    echo "dyadic: no JDK 17 or newer found: install one, or set JAVA_HOME" >&2
    return 1
  fi
  need "openjdk-$1-jdk-headless" || {
    echo "dyadic: no JDK $1 found: unpack one under /usr/lib/jvm" >&2
    return 1
  }
  echo "/usr/lib/jvm/java-$1-openjdk-$(dpkg --print-architecture)"
}
