# shellcheck shell=bash disable=SC2034
# Sourced first by every suite. It moves to the top of the checkout, $root, makes a scratch folder,
# $work, and brings in the functions of tools/build.sh and tools/python/environment.sh.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../tools/build.sh"
source "$(dirname "${BASH_SOURCE[0]}")/../tools/python/environment.sh"
root=$dyadic_root
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$root"
# Maven's own JVM is done before its optimising compiler can pay for itself.
export MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}"

# ---- Commands and assertions

fail() { echo "FAILED: $*" >&2 && exit 1; }

# expect START TEXT
expect() { [[ $2 == "$1"* ]] || fail "expected '$1', got '$2'"; }

# refused PATTERN COMMAND...: the command must fail, and say something that matches.
refused() {
  local said
  if said=$("${@:2}" 2>&1); then fail "'${*:2}' succeeded: $said"; fi
  grep -Eq -e "$1" <<<"$said" || fail "'${*:2}' did not say '$1', but: $said"
}

# exits STATUS PATTERN COMMAND...: the same for one exit status. The output stays in $work/log.
exits() {
  local status=0
  "${@:3}" >"$work/log" 2>&1 || status=$?
  ((status == $1)) || fail "'${*:3}' exited with $status, not $1: $(<"$work/log")"
  printed "$2"
}

# printed PATTERN: a line of $work/log must match.
printed() { grep -Eq -e "$1" "$work/log" || fail "expected '$1' in: $(<"$work/log")"; }

# none COMPLAINT: fails if there are lines on standard input.
none() { ! sed "s|^|$1: |" | grep .; }

# script FILE TEXT: writes a shell script, such as one that stands in for a tool.
script() { mkdir -p "${1%/*}" && rm -f "$1" && printf '#!/bin/sh\n%s\n' "$2" >"$1" && chmod +x "$1"; }

# ---- Verilog

# compile_bench FILE PARAMETER=VALUE...: for Icarus, with the macro $DEFINE if that is set.
compile_bench() {
  local top parameters=("${@:2}") folders=("$dyadic_rtl"/*/ tests/{boards,core})
  top=$(basename "$1" .v)
  need iverilog
  iverilog -g2005 -o "$work/bench" -s "$top" "${folders[@]/#/-y}" "${folders[@]/#/-I}" \
    ${DEFINE:+"-D$DEFINE"} "${parameters[@]/#/-P$top.}" "$1"
}

# bench FILE PARAMETER=VALUE...: the testbench must print PASS.
bench() {
  echo "$*"
  compile_bench "$@"
  exits 0 '^PASS$' vvp -n "$work/bench"
}

# bad_parameter FILE PARAMETER=VALUE...: elaboration must stop, and name the first parameter.
bad_parameter() { refused "dyadic_error_${2%=*}_must" compile_bench "$@"; }

# netlist LIST TOP PARAMETER=VALUE...: prints it, as Yosys elaborates it. Every warning is an error.
netlist() {
  local parameter settings=""
  for parameter in "${@:3}"; do settings+=" -chparam ${parameter/=/ }"; done
  yosys -q -e . -p "read_verilog $(sed -n 's/^+incdir+/-I/p; /\.v$/p' "$1" | LC_ALL=C sort | xargs)
    hierarchy -check -top $2 $settings; write_rtlil /dev/stdout"
}

# Reads a netlist. Vivado takes a module with no output for a black box, and then fails.
modules_without_output() {
  awk '$1 == "module" { name = $2; output = 0 }
    $1 == "wire" && / output / { output = 1 }
    /^end/ && !output { print name }'
}

# elaborates LIST TOP PARAMETER=VALUE...: as a user would try it, with each tool's default flags.
elaborates() {
  local parameters=("${@:3}")
  echo "elaborating $*"
  need verilator iverilog yosys
  verilator --lint-only --top-module "$2" -f "$1" "${parameters[@]/#/-G}"
  iverilog -t null -s "$2" -f "$1" "${parameters[@]/#/-P$2.}"
  netlist "$@" | modules_without_output | none "a module without an output is instantiated"
}

# mutate FILE OLD NEW: replaces the first OLD, and fails if there is none.
mutate() {
  local text
  text=$(<"$1")
  [[ $text == *"$2"* ]] || fail "$1 no longer holds '$2'"
  printf '%s\n' "${text/"$2"/"$3"}" >"$1"
}

# breaks WHAT FILE OLD NEW: with that edit to a scratch file, the suite's `finds_fault` must pass.
breaks() {
  echo "a fault is found when $1"
  cp "$2" "$work/unbroken"
  mutate "${@:2}"
  finds_fault
  cp "$work/unbroken" "$2"
}

# solve_with_abc YOSYS_COMMANDS ABC_COMMANDS: the first elaborate a proof. The verdict goes to $work/log.
solve_with_abc() {
  need yosys
  yosys -q -p "$1
    proc; async2sync; flatten; memory; setundef -undriven -anyseq; opt -keepdc -fast; dffunmap
    techmap; opt -keepdc -fast; dffunmap; setundef -anyseq; aigmap; opt_clean
    write_aiger -zinit $work/model.aig"
  yosys-abc -c "read $work/model.aig; fold; strash; $2" >"$work/log"
}

# ---- Java. Other suites are using this checkout's jars, so a suite compiles only in a copy.

# run_junit MAVEN_ARGUMENT...: runs the tests that tests/run has built.
run_junit() { maven "$@" -Dmaven.main.skip -Dmaven.resources.skip -Dnative.skip compile surefire:test; }

# copy_working_tree FOLDER: copies the sources, with their uncommitted changes.
copy_working_tree() {
  need git
  mkdir -p "$1"
  git -C "$root" ls-files -z --cached --others --exclude-standard |
    tar -C "$root" --null --ignore-failed-read -cT - | tar -C "$1" -x
}

# borrow_local_repository FOLDER: a Maven repository with the user's downloads, but not their copy
# of this project.
borrow_local_repository() {
  local entry users=$HOME/.m2/repository
  mkdir -p "$1/org"
  for entry in "$users"/* "$users"/org/*; do
    [[ $entry == "$users/org" || $entry == "$users/org/dyadictrig" || ! -e $entry ]] ||
      ln -s "$entry" "$1/${entry#"$users"/}"
  done
}

# ---- Releases

# The released commits, oldest first.
readonly RELEASES=(a525b95 570b0e6)

# released_tree COMMIT: prints the folder of an unpacked release. The folder is kept between runs
# and shared between suites, so leave its sources as they are.
released_tree() (
  unpacked=$root/build/released/$1
  mkdir -p "$root/build/released"
  exec 9>"$unpacked.lock" && flock 9
  if [[ ! -d $unpacked ]]; then
    git -C "$root" cat-file -e "$1^{commit}" 2>/dev/null ||
      fail "the release $1 is not in this clone's history; try 'git fetch --unshallow'"
    rm -rf "$unpacked.part" && mkdir "$unpacked.part" &&
      git -C "$root" archive "$1" | tar -C "$unpacked.part" -x && mv "$unpacked.part" "$unpacked" || exit
  fi
  echo "$unpacked"
)

# built_release COMMIT: as released_tree, once the release's own scripts have built its jars.
built_release() (
  unpacked=$(released_tree "$1") && cd "$unpacked" && exec 9>"$unpacked.build-lock" && flock 9 || exit
  if [[ ! -f build/built ]]; then
    ./dyadic --version && ./dyadic example --help &&
      JAVA_HOME=$(find_jdk any) mvn --batch-mode --quiet --projects host-java/junit --also-make \
        -Dmaven.test.skip package && touch build/built || exit
  fi >"$unpacked.log"
  echo "$unpacked"
)

# ---- Packages that are unpacked and not installed

# enter_own_apt ARCHITECTURE: moves this subshell to a scratch folder, and sets `apt` to its options.
# It keeps package lists of its own, since the system's may be stale or for another processor.
enter_own_apt() {
  cd "$(mktemp -d -p "$work")" && mkdir -p lists/partial cache || exit
  apt=(-qq -o "Dir::State::Lists=$PWD/lists" -o "Dir::Cache=$PWD/cache"
    -o "APT::Sandbox::User=$(id -un)" -o Dir::State::status=/dev/null
    -o "APT::Architecture=$1" -o "APT::Architectures=$1")
  apt-get "${apt[@]}" update
}

# unpack_packages FOLDER PACKAGE...
unpack_packages() {
  local package
  echo "downloading ${*:2}"
  apt-get "${apt[@]}" download "${@:2}"
  for package in *.deb; do dpkg-deb --extract "$package" "$1"; done
}
