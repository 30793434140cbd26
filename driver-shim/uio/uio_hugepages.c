/*
 * Memory on a stock kernel: a file on hugetlbfs, whose pages are never swapped or compacted and
 * stay when its users die. The device is given their physical addresses. They are not pinned, and
 * docs/linux.md says what can still move them.
 */
#include <errno.h>
#include <fcntl.h>
#include <linux/magic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/vfs.h>
#include <unistd.h>

#include "uio_memory.h"

#define AS_ROOT "only root (CAP_SYS_ADMIN) is shown their addresses"

/* An entry of /proc/self/pagemap. */
static const uint64_t PRESENT = UINT64_C(1) << 63, FRAME = (UINT64_C(1) << 55) - 1;

typedef struct {
  uint64_t address;
  size_t offset; /* in the file */
} huge_page;

static bool has_cma(const dyadic_bus *bus) {
  char text[8192];
  uio_read_text(bus->root, "proc/meminfo", text, sizeof text);
  const char *line = strstr(text, "CmaTotal:");
  return line != NULL && strtoul(strchr(line, ':') + 1, NULL, 10) != 0;
}

/* Says why huge pages would be wrong on this machine, however they were set up, or returns NULL. */
static const char *obstacle(const dyadic_bus *bus) {
  uio_route route = uio_route_of(bus->sysfs);
  if (!uio_exists(bus->root, "sys/kernel/mm/hugepages")) {
    return "this kernel has none, like any on a Zynq-7000";
  }
  if (!route.coherent) {
    return "the device is not known to see the caches (if it does, mark its node dma-coherent)";
  }
  if (route.ranges) return "the device tree's dma-ranges may translate addresses";
  if (has_cma(bus)) {
    return "the kernel may move them out of its CMA area (unless you boot with cma=0)";
  }
  return NULL;
}

static int unsuitable(dyadic_bus *bus, const dyadic_memory *memory, int status, const char *why) {
  return uio_fail(bus, status, "the device has no u-dma-buf, and huge pages will not do, as %s: "
                  "load u-dma-buf with a buffer %s%s",
                  why, uio_on_pci(bus) ? "bound to pci/" : "named ",
                  memory->name + (uio_on_pci(bus) ? strlen(UIO_NAME_PREFIX) : 0));
}

static int locate(dyadic_bus *bus, const dyadic_memory *memory, huge_page *pages) {
  int pagemap = open("/proc/self/pagemap", O_RDONLY | O_CLOEXEC), status = DYADIC_OK;
  size_t size = memory->page_bytes, small = (size_t)sysconf(_SC_PAGESIZE);
  for (size_t offset = 0; offset < memory->bytes && status == DYADIC_OK; offset += size) {
    uint64_t entry;
    off_t place = (off_t)((uintptr_t)(memory->pointer + offset) / small * sizeof entry);
    if (pread(pagemap, &entry, sizeof entry, place) != sizeof entry) {
      status = unsuitable(bus, memory, DYADIC_DENIED, "/proc/self/pagemap cannot be read");
    } else if (!(entry & PRESENT)) {
      status = uio_fail(bus, DYADIC_FAILED, "the kernel withheld a huge page of %s: check this "
                        "process's hugetlb limit", memory->name);
    } else if (!(entry & FRAME)) {
      status = unsuitable(bus, memory, DYADIC_DENIED, AS_ROOT);
    } else {
      pages[offset / size] = (huge_page){(entry & FRAME) * small, offset};
    }
  }
  if (pagemap >= 0) close(pagemap);
  return status;
}

static int by_address(const void *a, const void *b) {
  uint64_t left = ((const huge_page *)a)->address, right = ((const huge_page *)b)->address;
  return (left > right) - (left < right);
}

/* A file's pages come in any order. Maps the longest run of neighbours, in the device's order. */
static int keep_longest_run(dyadic_bus *bus, dyadic_memory *memory, huge_page *pages) {
  size_t size = memory->page_bytes, count = memory->bytes / size, best = 0, longest = 0;
  qsort(pages, count, sizeof *pages, by_address);
  for (size_t start = 0, i = 0; i < count; i++) {
    if (pages[i].address != pages[start].address + (i - start) * size) start = i;
    if (i + 1 - start > longest) {
      best = start;
      longest = i + 1 - start;
    }
  }
  for (size_t i = 0; i < longest; i++) {
    if (mmap(memory->pointer + i * size, size, PROT_READ | PROT_WRITE,
             MAP_SHARED | MAP_FIXED | MAP_POPULATE, memory->file,
             (off_t)pages[best + i].offset) == MAP_FAILED) {
      return uio_fail(bus, DYADIC_FAILED, "cannot map %s: %s", memory->name, strerror(errno));
    }
  }
  if (longest < count) munmap(memory->pointer + longest * size, (count - longest) * size);
  memory->bytes = longest * size;
  memory->address = pages[best].address;
  snprintf(memory->description, sizeof memory->description,
           "%zu adjacent huge pages of the %zu in /dev/hugepages/%s", longest, count, memory->name);
  return DYADIC_OK;
}

static int set_aside(dyadic_bus *bus, int status, const char *path, const char *problem) {
  return uio_fail(bus, status,
                  "the device has no u-dma-buf, and /%s %s: as root, add 32 to the sysctl "
                  "vm.nr_hugepages, mount hugetlbfs on /dev/hugepages and run "
                  "'fallocate -l 64M /%s'",
                  path, problem, path);
}

int uio_hugepages_open(dyadic_bus *bus, dyadic_memory *memory) {
  const char *why = obstacle(bus);
  if (why != NULL) return unsuitable(bus, memory, DYADIC_ABSENT, why);

  char path[NAME_MAX + 16];
  snprintf(path, sizeof path, "dev/hugepages/%s", memory->name);
  if (!uio_exists(bus->root, path)) return set_aside(bus, DYADIC_ABSENT, path, "does not exist");
  int status = uio_memory_lock(bus, memory, path, "run as root, as " AS_ROOT);
  if (status != DYADIC_OK) return status;
  struct statfs system;
  if (fstatfs(memory->file, &system) != 0 || (uint32_t)system.f_type != HUGETLBFS_MAGIC) {
    return set_aside(bus, DYADIC_FAILED, path, "is not on hugetlbfs");
  }
  off_t length = lseek(memory->file, 0, SEEK_END);
  if (length > UIO_MOST_BYTES) length = UIO_MOST_BYTES;
  size_t size = (size_t)system.f_bsize, count = length < 0 ? 0 : (size_t)length / size;
  if (count == 0) return set_aside(bus, DYADIC_FAILED, path, "holds no huge page");

  /* Touching a page that the kernel cannot supply would raise SIGBUS; populating it does not. */
  void *pointer =
      mmap(NULL, count * size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_POPULATE, memory->file, 0);
  if (pointer == MAP_FAILED) return set_aside(bus, DYADIC_FAILED, path, "lacks some of its pages");
  memory->pointer = pointer;
  memory->bytes = count * size;
  memory->page_bytes = size;
  memory->coherent = true;

  huge_page *pages = calloc(count, sizeof *pages);
  if (pages == NULL) return uio_fail(bus, DYADIC_FAILED, "out of memory");
  status = locate(bus, memory, pages);
  if (status == DYADIC_OK) status = keep_longest_run(bus, memory, pages);
  free(pages);
  return status;
}
