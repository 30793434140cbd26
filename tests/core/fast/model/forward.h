// dyadic_fast_forward and dyadic_fast_ratio, bit for bit.
#pragma once

#include "model.h"

void fast_plan_forward(struct fast_model *model);

// The operand is in the top bits of a word of the build's width.
struct fast_estimate fast_forward(const struct fast_model *model, struct fast_call call);

// The operands are fractions of cosine_places places.
struct fast_estimate fast_ratio(const struct fast_model *model, int64_t numerator,
                                int64_t denominator, int bits);
