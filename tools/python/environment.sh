# shellcheck shell=bash disable=SC2154
# Sourced after tools/native.sh to get Python packages. Prints to standard error only.

# make_environment FOLDER PINS: does nothing if another run has finished making it.
make_environment() (
  mkdir -p "${1%/*}" && exec 9>"$1.lock" && flock 9 || exit
  [[ ! -f $1/complete ]] || exit 0
  if [[ ${DYADIC_NO_INSTALL:-0} != 0 ]]; then
    echo "dyadic: DYADIC_NO_INSTALL forbids installing the Python packages in $2" >&2
    exit 1
  fi
  announce "dyadic: installing the Python packages in $2 under build/python"
  pip=("$1/bin/python" -m pip --disable-pip-version-check)
  # With --no-deps, 'pip check' fails on any dependency that has no pin.
  python3 -m venv --clear "$1" && "${pip[@]}" install --quiet --no-deps --requirement "$2" &&
    "${pip[@]}" check && touch "$1/complete" && exit
  echo "dyadic: could not install the Python packages in $2"
  exit 1
) </dev/null >&2

# use_python PINS: puts first on the PATH a virtual environment with the packages in that file.
# It is kept between runs and shared between suites, so install nothing else into it.
use_python() {
  local pins environment
  pins=$(<"$1") && need python3-venv || return
  # An environment works only at the path where it was made, and with the Python that made it.
  environment=$dyadic_root/build/python/$(echo "$pins $dyadic_root $(python3 -VV)" | checksum)
  make_environment "$environment" "$1" || return
  export PATH=$environment/bin:$PATH PYTHONDONTWRITEBYTECODE=1
}
