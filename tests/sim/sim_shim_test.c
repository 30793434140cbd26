/*
 * The C interface over a model that tests/sim/shim has booby-trapped: a read of one address
 * runs $stop, of another $finish, and of a third gets no answer. The process must outlive them all.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "dyadic_bus.h"

#define REQUIRE(condition) \
  ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), exit(1)))

enum { IDENTITY = 0x44594144, DOORBELL = 5, WINDOW_WORDS = 1 << 14 };
enum { STOPS = 100, FINISHES = 101, HANGS = 102 };

static char message[DYADIC_MESSAGE_BYTES];
static uint32_t word;

static dyadic_bus *open_model(void) {
  dyadic_bus *bus;
  REQUIRE(dyadic_bus_open("", &bus, message) == DYADIC_OK);
  return bus;
}

static int says(const dyadic_bus *bus, const char *text) {
  return strstr(dyadic_bus_message(bus), text) != NULL;
}

static void bad_arguments_are_refused(void) {
  dyadic_bus *bus = open_model(), *other = bus;
  REQUIRE(dyadic_bus_open("board", &other, message) == DYADIC_ABSENT && !other && *message);
  REQUIRE(dyadic_bus_open("", NULL, NULL) == DYADIC_INVALID);
  REQUIRE(dyadic_bus_read(NULL, 0, &word, 1) == DYADIC_INVALID);
  REQUIRE(dyadic_bus_read(bus, 0, NULL, 1) == DYADIC_INVALID);
  REQUIRE(dyadic_bus_read(bus, WINDOW_WORDS, &word, 1) == DYADIC_INVALID && says(bus, "window"));
  REQUIRE(dyadic_bus_write(bus, UINT32_MAX, &word, 2) == DYADIC_INVALID);
  REQUIRE(dyadic_sim_trace(bus, "no/such/folder.vcd", 0) == DYADIC_INVALID && says(bus, "no/such"));
  REQUIRE(dyadic_bus_read(bus, 0, &word, 1) == DYADIC_OK && word == IDENTITY);
  dyadic_bus_close(bus);
  dyadic_bus_close(NULL);
}

static void models_count_and_reset_apart(void) {
  dyadic_bus *bus = open_model(), *other = open_model();
  const uint64_t start = dyadic_sim_clocks(bus);
  REQUIRE(dyadic_bus_wait(bus, 77) == DYADIC_NO_INTERRUPT);
  REQUIRE(dyadic_sim_clocks(bus) == start + 77 && dyadic_sim_clocks(other) == start);
  word = 1;
  REQUIRE(dyadic_bus_write(bus, DOORBELL, &word, 1) == DYADIC_OK);
  REQUIRE(dyadic_bus_read(other, DOORBELL, &word, 1) == DYADIC_OK && word == 0);
  REQUIRE(dyadic_bus_read(bus, DOORBELL, &word, 1) == DYADIC_OK && word == 1);
  REQUIRE(dyadic_sim_accesses(bus) == 2 && dyadic_sim_accesses(other) == 1);
  REQUIRE(dyadic_sim_reset(bus) == DYADIC_OK);
  REQUIRE(dyadic_bus_read(bus, DOORBELL, &word, 1) == DYADIC_OK && word == 0);
  dyadic_bus_close(bus);
  dyadic_bus_close(other);
}

static void trap_is_an_error(uint32_t address, const char *cause) {
  dyadic_bus *bus = open_model();
  REQUIRE(dyadic_bus_read(bus, address, &word, 1) == DYADIC_FAILED && says(bus, cause));
  REQUIRE(dyadic_bus_read(bus, 0, &word, 1) == DYADIC_FAILED && says(bus, cause));
  dyadic_bus_close(bus);
}

static void full_disk_is_an_error(void) {
  dyadic_bus *bus = open_model();
  REQUIRE(dyadic_sim_trace(bus, "/dev/full", 0) == DYADIC_OK);
  REQUIRE(dyadic_bus_wait(bus, 100000) == DYADIC_FAILED && says(bus, "No space"));
  dyadic_bus_close(bus);
}

int main(void) {
  REQUIRE(dyadic_bus_abi() == DYADIC_BUS_ABI);
  trap_is_an_error(STOPS, "$stop");
  trap_is_an_error(FINISHES, "$finish");
  trap_is_an_error(HANGS, "does not answer");
  full_disk_is_an_error();
  bad_arguments_are_refused();
  models_count_and_reset_apart();
  puts("PASS");
  return 0;
}
