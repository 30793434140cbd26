# shellcheck shell=bash disable=SC2154
# Sourced by tests/uio/guest: the guest's kernel and root file system.

# fetch_kernel FOLDER: unpacks the distribution's current kernel for virtual machines, and leaves
# vmlinuz and two modules in FOLDER.
fetch_kernel() (
  [[ -f $1/vmlinuz ]] && exit
  mkdir -p "$1"
  enter_own_apt "$(dpkg --print-architecture)"
  # The first name is Debian's and the second Ubuntu's.
  mapfile -t packages < <(
    apt-cache "${apt[@]}" depends --recurse --important '^linux-image-(cloud-amd64|virtual)$' |
      grep -E '^linux-(image|binary|modules)-[0-9]')
  ((${#packages[@]})) || { echo "apt offers no kernel for the guest" >&2 && exit 1; }
  unpack_packages tree "${packages[@]}"
  for module in uio uio_pci_generic; do
    file=$(find tree -name "$module.ko*" -print -quit)
    case $file in
      *.ko) cat "$file" ;;
      *.xz) need xz-utils && xz -dc "$file" ;;
      *.zst) need zstd && zstd -dc "$file" ;;
      *) echo "the kernel has no module $module" >&2 && exit 1 ;;
    esac >"$1/$module.ko"
  done
  cp "$(find tree -type f -name 'vmlinuz*' -print -quit)" "$1/vmlinuz.part"
  mv "$1/vmlinuz.part" "$1/vmlinuz"
)

# copy_dependencies TREE FILE...: copies the shared libraries that the files need into TREE.
copy_dependencies() {
  local library
  ldd "${@:2}" 2>/dev/null | sed -n 's|^\t\(.* => \)\{0,1\}\(/.*\) (0x.*|\2|p' | sort -u |
    while read -r library; do
      [[ $library == "$1"/* ]] || cp -L --parents "$library" "$1"
    done
}

# copy_java TREE JDK: this machine's own virtual machine, less its tools and graphics.
copy_java() {
  mkdir -p "$1/java/bin" "$1/java/lib/server"
  cp "$2/bin/java" "$1/java/bin"
  cp -RL "$2/conf" "$1/java" 2>/dev/null || [[ -d $1/java/conf/security ]]
  cp -L "$2"/lib/{modules,jspawnhelper,jvm.cfg,tzdb.dat} "$1/java/lib"
  cp -L "$2"/lib/lib{java,jimage,jli,net,nio,verify,zip}.so "$1/java/lib"
  cp -L "$2"/lib/server/libjvm.so "$1/java/lib/server"
  # The archive of classes halves the start-up time, but not every JDK has one.
  find "$2/lib/server/" -name classes.jsa -exec cp {} "$1/java/lib/server" \;
  copy_dependencies "$1" "$1"/java/bin/java "$1"/java/lib/*.so "$1"/java/lib/server/libjvm.so
}
