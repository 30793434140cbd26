// dyadic_fast, bit for bit, for any parameters. It is plain C11 and needs no library.
// tests/core/sweep holds it to the RTL.
#pragma once

#include "backward.h"
#include "chain.h"
#include "estimate.h"

#ifdef __cplusplus
extern "C" {
#endif

// The parameters of dyadic_fast.
struct fast_build {
  int width, interval, functions;
  bool fixed_format, full_scale, exact, looped;
};

// What dyadic_fast_plan.vh makes of them.
struct fast_model {
  struct fast_build build;
  int clocks, value_window, cosine_places;
  bool only_sinusoids, both_chains, limited;
  struct chain first,
      far;  // the first is the near chain if there are both, and otherwise the whole one
  struct backward_plan backward;
};

struct fast_word {
  int64_t word;
  bool near_tie;
};

// False if dyadic_fast would refuse the parameters.
bool fast_configure(struct fast_model *model, struct fast_build build);

// A result before its rounding, and after it.
struct fast_estimate fast_estimate_of(const struct fast_model *model, struct fast_call call);
struct fast_word fast_word_of(const struct fast_model *model, struct fast_call call,
                              struct fast_estimate estimate);

#ifdef __cplusplus
}
#endif
