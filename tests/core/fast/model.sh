# shellcheck shell=bash disable=SC2154
# Sourced, after lib.sh, by the scripts that use the fast core's model.

# model_build NAME=VALUE...: prints the fields of the fast_build for those parameters of dyadic_fast.
model_build() (
  WIDTH=32 INTERVAL=1 FUNCTIONS=65535 FIXED_FORMAT=0 FULL_SCALE=0 EXACT=0 LOOPED=0
  (($# == 0)) || declare "$@"
  echo "$WIDTH,$INTERVAL,$FUNCTIONS,$FIXED_FORMAT,$FULL_SCALE,$EXACT,$LOOPED"
)

# every_angle WIDTH: every_angle.cpp says what it shows.
every_angle() {
  need g++
  # The vectors never leave the program, so their calling convention does not matter.
  g++ -std=c++17 -O3 -march=native -Wall -Wextra -Werror -Wno-psabi tests/core/fast/every_angle.cpp -o "$work/every_angle"
  "$work/every_angle" "$1"
}
