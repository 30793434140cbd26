// Left alone, $stop, $fatal and $finish would end the process that loaded the model.
// A library's harness is one translation unit, so these are defined once.
#ifndef DYADIC_SIM_STOPPING_H
#define DYADIC_SIM_STOPPING_H

#include <verilated.h>

#include <cstring>
#include <filesystem>
#include <stdexcept>
#include <string>

void vl_fatal(const char *file, int line, const char *, const char *message) {
  throw std::runtime_error(std::string("the model stopped at ") + (file ? file : "?") + ":" +
                           std::to_string(line) + ": " + message);
}

void vl_finish(const char *file, int line, const char *scope) {
  vl_fatal(file, line, scope, "Verilog $finish");
}

// Verilator only warns of a missing memory file, and goes on with a memory that was never filled.
// An empty name is how a design asks for no file.
void vl_warn(const char *file, int line, const char *, const char *message) {
  if (file && *file && std::strstr(message, "$readmem file not found")) {
    throw std::runtime_error("$readmem cannot open " + (std::filesystem::current_path() / file).string());
  }
  VL_PRINTF("%%Warning: %s:%d: %s\n", file ? file : "?", line, message);
}

#endif
