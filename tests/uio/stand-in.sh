# shellcheck shell=bash
# Sourced by the suites that run the UIO library on plain files.

# make_stand_in FOLDER: makes plain files in the shape of a UIO device, and prints its node's path.
make_stand_in() {
  local sysfs=$1/sys/class/uio/uio0
  mkdir -p "$1/dev" "$sysfs/maps/map0"
  echo dyadic-trig >"$sysfs/name"
  echo 0x00002000 >"$sysfs/maps/map0/size"
  echo 0x40 >"$sysfs/maps/map0/offset"
  head -c 8192 /dev/zero >"$1/dev/uio0"
  echo "$1/dev/uio0"
}

# add_device FOLDER PATH: makes the device at PATH below /sys/devices that of the stand-in.
add_device() {
  local path=$2
  mkdir -p "$1/sys/devices/$path/of_node"
  ln -sfT "../../../devices/$path" "$1/sys/class/uio/uio0/device"
  while [[ $path != . ]]; do
    touch "$1/sys/devices/$path/uevent"
    path=$(dirname "$path")
  done
}

# fill_pages FILE LETTER...: gives the file 64 KiB of each letter.
fill_pages() {
  local letter
  for letter in "${@:2}"; do printf '%65536s' '' | tr ' ' "$letter"; done >"$1"
}

# add_udmabuf FOLDER NAME: a u-dma-buf of 128 KiB that is not coherent, with the module's formats.
add_udmabuf() {
  local sysfs=$1/sys/class/u-dma-buf/$2 setting
  mkdir -p "$sysfs"
  for setting in phys_addr=0x000000081f100000 size=131072 dma_coherent=0 sync_mode=1 \
    quirk_mmap_mode=2; do
    echo "${setting#*=}" >"$sysfs/${setting%=*}"
  done
  truncate -s 0 "$sysfs"/sync_for_{cpu,device}
  fill_pages "$1/dev/$2" u v
}

# make_buffered_stand_in FOLDER: as make_stand_in, with a u-dma-buf, and open to all users.
make_buffered_stand_in() {
  make_stand_in "$1"
  add_device "$1" platform/43c00000.dyadic-trig
  add_udmabuf "$1" dyadic-trig-43c00000
  chmod a+x "$1" && chmod -R a+rwX "$1"/{dev,sys}
}

# compile_with_uio EXECUTABLE ARGUMENT...: links the library's sources in, with a sanitiser.
compile_with_uio() {
  need gcc libc6-dev linux-libc-dev
  gcc -std=gnu11 -g -Wall -Wextra -Werror -fsanitize=undefined -fno-sanitize-recover -I driver-shim \
    driver-shim/uio/*.c -o "$@"
}
