// dyadic_fast_backward, bit for bit.
#pragma once

#include "estimate.h"

// The precisions of dyadic_fast_plan.vh and dyadic_fast_arctan.vh.
struct backward_plan {
  int width, clocks, accuracy, window, radius_bits, point_bits, halvings, root_places;
};

struct backward_plan fast_plan_backward(int width, int clocks, int functions);

// The operands are in the top bits of words of the build's width.
struct fast_estimate fast_backward(const struct backward_plan *plan, struct fast_call call);
