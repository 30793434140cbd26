// A user's design, a clock at a time, for the JUnit extension. It is no public interface.
// The values of all ports lie in one block, in order, each in whole bytes and lowest first.
#include <Vmodel.h>
#include <verilated.h>

#include <cstdarg>
#include <memory>
#include <vector>

#include "../dyadic_bus.h"
#include "stopping.h"
#include "waveform.h"

namespace {

constexpr uint64_t kHalfPeriodPicoseconds = 5000;
constexpr int kStartAsOnes = 1;

struct Port {
  std::string name;
  bool is_input;
  size_t bytes, stored_bytes;
  void *value;
};

struct Pins {
  VerilatedContext context;
  std::unique_ptr<Vmodel> design;
  std::unique_ptr<dyadic::Waveform> waveform;
  std::vector<Port> ports;
  uint8_t *clock = nullptr;
  uint64_t clocks = 0, next_traced_time = 0;
  std::string printed;  // in this call
  std::string failure;

  void take_inputs(const uint8_t *values) {
    for (const Port &port : ports) {
      if (port.is_input) std::memcpy(std::memset(port.value, 0, port.stored_bytes), values, port.bytes);
      values += port.bytes;
    }
  }

  void give_outputs(uint8_t *values) const {
    for (const Port &port : ports) {
      if (!port.is_input) std::memcpy(values, port.value, port.bytes);
      values += port.bytes;
    }
  }

  void evaluate(uint64_t picoseconds) {
    context.time(picoseconds);
    design->eval();
    if (waveform && picoseconds >= next_traced_time) {
      waveform->sample(picoseconds);
      next_traced_time = picoseconds + 1;
    }
  }

  void set_clock(bool level) {
    *clock = level;
    evaluate((2 * clocks + level) * kHalfPeriodPicoseconds);
  }
};

thread_local Pins *running;

// Returns null, or from then on why the design stopped.
template <typename Action>
const char *run(Pins *pins, Action action) {
  if (pins->failure.empty()) {
    Verilated::threadContextp(&pins->context);
    pins->printed.clear();
    running = pins;
    try {
      action();
    } catch (const std::exception &failure) {
      pins->failure = failure.what() + ("\n" + pins->printed);
    }
    running = nullptr;
  }
  return pins->failure.empty() ? nullptr : pins->failure.c_str();
}

}  // namespace

// In a test, standard output is how Surefire talks to Maven. A replay has nothing new to say.
void dyadic_print(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  if (running) {
    char text[DYADIC_MESSAGE_BYTES];
    std::vsnprintf(text, sizeof text, format, arguments);
    running->printed += text;
    if (!running->waveform) std::fputs(text, stderr);
  } else {
    std::vprintf(format, arguments);
  }
  va_end(arguments);
}

extern "C" {

#ifndef DYADIC_SIM_BUS_H  // A library that is also a backend has this from bus.cpp.
int dyadic_bus_abi() { return DYADIC_BUS_ABI; }
#endif

// A line for each port: its name as Verilator spells it, 1 for an input or 0, and its bits.
DYADIC_EXPORT const char *dyadic_pins_ports() {
#define PORT(name, member, is_input, bits) name " " #is_input " " #bits "\n"
  return ""
#include "ports.inc"
      ;
#undef PORT
}

DYADIC_EXPORT Pins *dyadic_pins_open(const char *clock, const char *waveform, uint64_t first_clock,
                                     char *message) try {
  auto pins = std::make_unique<Pins>();
  Verilated::threadContextp(&pins->context);
  pins->context.threads(1);
  pins->context.traceEverOn(true);
  pins->context.randReset(kStartAsOnes);  // Zeros would hide a register that lacks its reset.
  pins->design = std::make_unique<Vmodel>(&pins->context);
  Vmodel &top = *pins->design;
#define PORT(name, member, is_input, bits) {name, is_input, (bits + 7) / 8, sizeof top.member, &top.member},
  pins->ports = {
#include "ports.inc"
  };
  for (const Port &port : pins->ports) {
    if (port.name == clock) pins->clock = static_cast<uint8_t *>(port.value);
  }
  if (!pins->clock) throw std::invalid_argument(std::string("there is no port ") + clock);
  if (waveform) pins->waveform = std::make_unique<dyadic::Waveform>(*pins->design, waveform);
  pins->next_traced_time = 2 * first_clock * kHalfPeriodPicoseconds;
  return pins.release();
} catch (const std::exception &failure) {
  std::snprintf(message, DYADIC_MESSAGE_BYTES, "%s", failure.what());
  return nullptr;
}

// Takes the inputs, gives the outputs as the rising edge finds them, and makes that edge.
DYADIC_EXPORT const char *dyadic_pins_clock(Pins *pins, uint8_t *values) {
  return run(pins, [=] {
    pins->take_inputs(values);
    pins->set_clock(false);
    pins->give_outputs(values);
    pins->set_clock(true);
    ++pins->clocks;
  });
}

// Takes the inputs, clocks among them, and gives the outputs that follow. Older libraries lack this.
DYADIC_EXPORT const char *dyadic_pins_settle(Pins *pins, uint8_t *values, uint64_t picoseconds) {
  return run(pins, [=] {
    pins->take_inputs(values);
    pins->evaluate(picoseconds);
    pins->give_outputs(values);
  });
}

DYADIC_EXPORT void dyadic_pins_close(Pins *pins) {
  Verilated::threadContextp(&pins->context);
  delete pins;
}
}
