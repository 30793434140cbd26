// dyadic_fast, bit for bit. The checks of its error bounds read the estimates, too.
#pragma once

#include <stddef.h>

#include "backward.h"
#include "forward.h"

struct fast_model {
  struct fast_build build;
  struct forward_plan forward;
  struct backward_plan backward;
};

// Returns NULL, or why dyadic_fast refuses the parameters, in its own words.
static inline const char *fast_configure(struct fast_model *model, struct fast_build build) {
  if (build.width < 8 || build.width > 32) return "WIDTH must be 8 to 32";
  if (build.interval < 1) return "INTERVAL must be at least 1";
  if (build.functions < 1 || build.functions > 0xffff)
    return "FUNCTIONS must be a nonzero 16 bit mask";
  if (build.exact != 0 && build.exact != 1) return "EXACT must be 0 or 1";
  if (build.exact && (!only_sinusoids(build) || build.width > 18))
    return "EXACT must have only sin, cos, sincos, in one fixed format of up to 18 bits";
  if (build.looped != 0 && build.looped != 1) return "LOOPED must be 0 or 1";
  if (build.looped && !only_sinusoids(build))
    return "LOOPED must have only sin, cos and sincos, in one fixed format";
  *model = (struct fast_model){build, plan_forward(build),
                               plan_backward(build.width, build.functions, build.fixed_format)};
  return NULL;
}

// A result before its rounding.
static inline struct fast_estimate fast_estimate_of(const struct fast_model *model,
                                                    struct fast_call call) {
  call.a = shifted(call.a, model->build.width - call.bits);
  call.b = shifted(call.b, model->build.width - call.bits);
  return call.function < DYADIC_ASIN ? forward(&model->forward, call)
                                   : backward(&model->backward, call);
}

// dyadic_fast_sinusoid rounds up from the lower end of the window.
static inline struct fast_word rounded_by_the_chain(int bits, struct fast_estimate estimate) {
  const int64_t raised = estimate.size + 128 + estimate.window, size = raised >> 8;
  return (struct fast_word){estimate.negative       ? -size
                            : size > mask(bits - 1) ? mask(bits - 1)
                                                    : size,
                            (raised & 255) < 2 * estimate.window};
}

static inline struct fast_word fast_word_of(const struct fast_model *model, struct fast_call call,
                                            struct fast_estimate estimate) {
  if (only_sinusoids(model->build)) return rounded_by_the_chain(call.bits, estimate);
  return rounded(estimate, model->build.width, call.bits,
                 call.function >= DYADIC_ASIN && call.function <= DYADIC_ATAN2);
}
