package org.dyadictrig.internal.bus.shim;

import com.sun.jna.Library;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import org.jspecify.annotations.Nullable;

/** {@code driver-shim/dyadic_bus.h}, name for name. */
@SuppressWarnings("checkstyle:MethodName")
interface ShimFunctions extends Library {
  int ABI = 1;
  int MESSAGE_BYTES = 1024;

  int dyadic_bus_abi();

  int dyadic_bus_open(String target, PointerByReference bus, byte[] message);

  int dyadic_bus_read(Pointer bus, int address, int[] words, int count);

  int dyadic_bus_write(Pointer bus, int address, int[] words, int count);

  int dyadic_bus_wait(Pointer bus, int timeoutMicros);

  String dyadic_bus_message(Pointer bus);

  void dyadic_bus_close(Pointer bus);

  int dyadic_memory_open(Pointer bus, PointerByReference memory);

  int dyadic_memory_attach(Pointer bus, Pointer memory);

  Pointer dyadic_memory_pointer(Pointer memory);

  long dyadic_memory_address(Pointer memory);

  long dyadic_memory_bytes(Pointer memory);

  long dyadic_memory_page_bytes(Pointer memory);

  String dyadic_memory_description(Pointer memory);

  int dyadic_memory_coherent(Pointer memory);

  int dyadic_memory_sync(Pointer memory, long offset, long bytes, int toDevice);

  int dyadic_memory_withdraw(Pointer memory, long offset, long bytes);

  void dyadic_memory_retire(Pointer memory);

  void dyadic_memory_close(Pointer memory);

  long dyadic_sim_clocks(@Nullable Pointer bus);

  long dyadic_sim_accesses(Pointer bus);

  int dyadic_sim_reset(Pointer bus);

  int dyadic_sim_trace(Pointer bus, String path, long firstClock);

  int dyadic_sim_memory_timing(Pointer bus, int latency, int stallPercent, long seed);

  int dyadic_sim_memory_fault(Pointer bus, int fault, int bursts, int clocks);

  int dyadic_sim_memory_incoherent(Pointer bus);

  // The rest is driver-shim/sim/pins.cpp.

  String dyadic_pins_ports();

  @Nullable Pointer dyadic_pins_open(
      String clock, @Nullable String waveform, long firstClock, byte[] message);

  @Nullable String dyadic_pins_clock(Pointer pins, byte[] values);

  @Nullable String dyadic_pins_settle(Pointer pins, byte[] values, long picoseconds);

  void dyadic_pins_close(Pointer pins);
}
