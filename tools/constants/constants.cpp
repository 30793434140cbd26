// Derives the constants of the fast core's cosines, and writes them for the RTL and for its model.
// Usage: constants VERILOG_FILE C_FILE
#include <cinttypes>
#include <cstdio>

#include "search.h"

namespace {

constexpr int LEAST_GRADE = 13, MOST_GRADE = 42, MOST_EXACT_WIDTH = 18;
const char* const REACHES[] = {"Near", "Far", "Whole"};

FILE *verilog, *c;

void write_chains(const std::vector<Fit>& fits) {
  fputs(
      R"(// The constants of dyadic_fast_chain. tools/constants/run derives them and writes this file.
// Include it inside a module.

localparam SLOPE_BITS = 24, SLOPE_PLACES = 20, CONSTANT_BITS = 56, CONSTANT_PLACES = 48;
localparam RECORD_BITS = 8 + 8 + SLOPE_BITS + CONSTANT_BITS;
localparam CHOICE_BITS = 28, PLAN_BITS = 2 * 8 + 3 * CHOICE_BITS;

/* verilator lint_off VARHIDDEN */
// A level of a chain: the integer bits of its word, the halvings of its square, its slope and its
// constant. Slot 7 of a far chain has the slope of the distance.
function [RECORD_BITS-1:0] chain_level(input [3:0] chain, input [3:0] level);
  case ({chain, level})
)",
      verilog);
  fputs(
      R"(// The constants of rtl/fast/dyadic_fast_constants.vh. tools/constants/run writes both files.
#pragma once

#include "chain.h"

static const struct chain_constants CHAINS[] = {
)",
      c);
  for (size_t index = 0; index < fits.size(); index++) {
    const chain_constants chain = fits[index].in_hardware();
    fprintf(verilog, "    // %s, good to %.1f bits.\n", REACHES[SHAPES[index].reach],
            -std::log2(fits[index].error()));
    fprintf(c, "    {0x%" PRIx64 ", {", chain.distance_slope);
    for (size_t i = 0; i <= SHAPES[index].carried.size(); i++) {
      const level_constants level = chain.levels[i];
      fprintf(verilog,
              "    8'h%zx%zx: chain_level = {%s8'd%d, 8'd%d, 24'h%06" PRIx64 ", 56'h%013" PRIx64
              "};\n",
              index, i, level.whole < 0 ? "-" : "", std::abs(level.whole), level.halvings,
              level.slope, level.constant);
      fprintf(c, "%s{%d, %d, 0x%" PRIx64 ", 0x%" PRIx64 "},", i % 2 == 0 ? "\n        " : " ",
              level.whole, level.halvings, level.slope, level.constant);
    }
    if (chain.distance_slope != 0) {
      fprintf(verilog, "    8'h%zx7: chain_level = {16'd0, 24'h%06" PRIx64 ", 56'h0};\n", index,
              chain.distance_slope);
    }
    fputs("}},\n", c);
  }
  fputs("    default: chain_level = 96'd0;\n  endcase\nendfunction\n", verilog);
  fputs("};\n", c);
}

// The last case is the default, so that a parameter out of range meets its own error message first.
bool write_plan(const std::vector<Fit>& fits, Demand demand, const char* name, int key, bool last) {
  const chain_plan plan = plan_for(fits, demand);
  fprintf(verilog, last ? "    default: " : "    %d: ", key);
  fprintf(verilog, "%s = {8'd%d, 28'h%07x, 28'h%07x, 8'd%d, 28'h%07x};\n", name, plan.pair_places,
          plan.near, plan.far, plan.whole_places, plan.whole);
  fprintf(c, "    {%d, 0x%07x, 0x%07x, %d, 0x%07x},\n", plan.pair_places, plan.near, plan.far,
          plan.whole_places, plan.whole);
  if (last) fputs("  endcase\nendfunction\n", verilog), fputs("};\n", c);
  return plan.pair_places != 0 && plan.whole_places != 0;
}

bool write_plans(const std::vector<Fit>& fits) {
  bool found = true;
  fputs(R"(
// A plan has the places of a near and a far chain and the choice of each, and then the same for a
// whole chain. A choice is the chain's number, then a digit for each level, the first level's last,
// which is added to its constant. These plans keep every error within 1.5 * 2^-grade.
function [PLAN_BITS-1:0] graded_plan(input integer grade);
  case (grade)
)",
        verilog);
  fprintf(c, "\nenum { LEAST_GRADE = %d };\nstatic const struct chain_plan GRADED_PLANS[] = {\n",
          LEAST_GRADE);
  for (int grade = LEAST_GRADE; grade <= MOST_GRADE; grade++) {
    const int widest = std::min(32, grade - (grade < 20 ? 5 : 4));
    found &= write_plan(fits, {widest, grade, 0}, "graded_plan", grade, grade == MOST_GRADE);
  }
  fputs(R"(
// These plans round every word of one format correctly.
function [PLAN_BITS-1:0] exact_plan(input integer width, input integer full_scale);
  case (10 * width + full_scale)
)",
        verilog);
  fputs(
      "\n// For each width from 8 on: with two integer bits, and at full scale.\n"
      "static const struct chain_plan EXACT_PLANS[] = {\n",
      c);
  for (int width = 8; width <= MOST_EXACT_WIDTH; width++) {
    for (int full_scale = 0; full_scale <= 1; full_scale++) {
      found &= write_plan(fits, {width, 0, width - 2 + full_scale}, "exact_plan",
                          10 * width + full_scale, width == MOST_EXACT_WIDTH && full_scale);
    }
  }
  fputs("/* verilator lint_on VARHIDDEN */\n", verilog);
  return found;
}

}  // namespace

int main(int count, char** arguments) {
  if (count != 3) return fputs("usage: constants VERILOG_FILE C_FILE\n", stderr), 2;
  if (!(verilog = fopen(arguments[1], "w"))) return perror(arguments[1]), 1;
  if (!(c = fopen(arguments[2], "w"))) return perror(arguments[2]), 1;
  const std::vector<Fit> fits(SHAPES.begin(), SHAPES.end());
  write_chains(fits);
  if (!write_plans(fits))
    return fputs("no chain meets a demand: see the plan with no places\n", stderr), 1;
  return fclose(verilog) != 0 || fclose(c) != 0;
}
