// dyadic_fast_backward, bit for bit.
#pragma once

#include "estimate.h"

// The precisions of dyadic_fast_plan.vh and dyadic_fast_arctan.vh.
struct backward_plan {
  int width, window, radius_bits, point_bits;
  int bits, guard, places, levels;
};

// The constants of dyadic_fast_arctan, with 48 places: those of its correction, for each number of
// levels, and its two turns. tests/core/fast/arctan_bound.cpp derives them.
static const int64_t ARCTAN_CONSTANTS[3][3] = {
    {-0x9027fba90000},
    {-0x8fe881370000, 0x0231ecb80000},
    {-0x8fe87c3c0000, 0x01f4938d0000, -0x03b80d640000}};
static const int64_t ARCTAN_TURNS[2] = {0x09fb385b5ee4, 0x051111d41dde};

struct backward_plan fast_plan_backward(int width, int functions, bool fixed_format);

// The operands are in the top bits of words of the build's width.
struct fast_estimate fast_backward(const struct backward_plan *plan, struct fast_call call);
