# The recipes for native code. native.sh runs them, in a work folder where live/ links to the
# sources, since make cannot name a path with a space.
#
# Goals: simulator, pins and program (a Verilated design with a C++ harness), and uio.
# From the environment: VERILATE, a Verilator command that writes to verilated/.
SHELL := bash
.SHELLFLAGS := -euo pipefail -c
.DELETE_ON_ERROR:
.SUFFIXES:

WARNINGS := -Wall -Wextra -Werror
SHARED := -shared -s -Wl,-z,defs -Wl,-z,noexecstack
OPTIMISE := -O1
COMPILE = $(shell command -v ccache) g++ -std=c++17 -fPIC -fvisibility=hidden -pthread -DVM_TRACE=1 \
  -isystem "$$include" -isystem "$$include/vltstd" -isystem verilated $(DEFINES) -x c++ -c

# $(call compile,FILES,OPTIONS): one translation unit, as most of the time goes on Verilator's headers.
compile = include=$$(verilator --getenv VERILATOR_ROOT)/include; \
  printf '\043include "%s"\n' $(1) | $(COMPILE) $(2) - -o $@.$$$$; mv $@.$$$$ $@

# Dates miss a deleted or restored file, and an edit during the build. So everything is built from
# a copy, which is renewed when it differs.
rtl harness: FORCE
	diff -r live/$@/ $@ &>/dev/null || { rm -rf $@ && cp -RL live/$@/ $@; }
FORCE:

verilated/done: rtl
	rm -rf verilated
	(eval "$$VERILATE") >&2
	touch $@

COLD := -name '*__Slow.cpp' -o -name '*__Trace*.cpp'
hot.o: verilated/done
	$(call compile,$$(find verilated -name '*.cpp' ! \( $(COLD) \) | sort),-w $(OPTIMISE))
cold.o: verilated/done
	$(call compile,$$(find verilated $(COLD) | sort),-w -O0)
harness.o: harness verilated/done
	$(call compile,$(SOURCES:%=harness/%),$(WARNINGS) -O1 $(HARNESS_OPTIONS))
# Verilator's runtime is the same for every design, so work folders share it.
../runtime-%.o: | harness
	$(call compile,verilated.cpp verilated_threads.cpp verilated_vcd_c.cpp,-w -O1)

DEVICE_SOURCES := sim/model.cpp sim/bus.cpp $(if $(DMA),sim/memory_bus.cpp)
STOPPING := -DVL_USER_FATAL -DVL_USER_FINISH -DVL_USER_WARN
simulator pins: HARNESS_OPTIONS := $(if $(DMA),-DDYADIC_DMA)

simulator: SOURCES := $(DEVICE_SOURCES)
simulator: DEFINES := $(STOPPING)
simulator: hot.o cold.o harness.o | ../runtime-simulator.o
	g++ -pthread $(SHARED) -Wl,--version-script=harness/sim/exports.map $^ $| -o $@

pins: SOURCES := $(if $(DEVICE),$(DEVICE_SOURCES)) sim/pins.cpp
pins: DEFINES := $(STOPPING) -include harness/sim/printing.h
pins: hot.o cold.o harness.o | ../runtime-pins.o
	g++ -pthread $(SHARED) -Wl,--version-script=harness/sim/exports.map $^ $| -o $@

# A design carries the bit-true model under its own prefix, unless its RTL is not the checkout's.
pins: $(shell diff -r "$${DYADIC_RTL:-live/harness/../rtl}" live/harness/../rtl &>/dev/null && echo model.o)
model.o: harness
	gcc -std=c11 -O2 $(WARNINGS) -fPIC $(foreach f,init run,-Ddyadic_model_$f=dyadic_pins_model_$f) \
	  -c harness/model/dyadic_model.c -o $@

program: hot.o cold.o harness.o | ../runtime-program.o
	g++ -pthread $^ $| $(LIBRARIES) -o $@

# Some 32-bit compilers default to a 64-bit time_t, which needs glibc 2.34 and is of no use here.
uio: harness
	$(CC) -std=c11 -D_DEFAULT_SOURCE -U_TIME_BITS -D_FILE_OFFSET_BITS=64 -O2 $(WARNINGS) \
	  -fPIC -fvisibility=hidden $(SHARED) harness/uio/*.c -o $@
