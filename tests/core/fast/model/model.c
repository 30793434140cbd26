#include "model.h"

#include "forward.h"

bool fast_configure(struct fast_model *model, struct fast_build build) {
  model->build = build;
  model->clocks =
      build.interval > 1 || build.looped ? 2 : 1;  // the loop gives the words of INTERVAL 2
  model->only_sinusoids = build.fixed_format && !any_of(build.functions, FAST_SINSQ, FAST_SQRT);
  if (build.width < 8 || build.width > 32 || build.interval < 1 || build.functions <= 0 ||
      build.functions > 0xffff || (build.exact && (!model->only_sinusoids || build.width > 18)) ||
      (build.looped && !model->only_sinusoids)) {
    return false;
  }
  fast_plan_forward(model);
  model->backward = fast_plan_backward(build.width, build.functions, build.fixed_format);
  return true;
}

struct fast_estimate fast_estimate_of(const struct fast_model *model, struct fast_call call) {
  call.a = shifted(call.a, model->build.width - call.bits);
  call.b = shifted(call.b, model->build.width - call.bits);
  return call.function < FAST_ASIN ? fast_forward(model, call)
                                   : fast_backward(&model->backward, call);
}

// dyadic_fast_sinusoid rounds up from the lower end of the window.
static struct fast_word rounded_by_the_chain(int bits, struct fast_estimate estimate) {
  const int64_t raised = estimate.size + 128 + estimate.window, size = raised >> 8;
  return (struct fast_word){estimate.negative       ? -size
                            : size > mask(bits - 1) ? mask(bits - 1)
                                                    : size,
                            (raised & 255) < 2 * estimate.window};
}

struct fast_word fast_word_of(const struct fast_model *model, struct fast_call call,
                              struct fast_estimate estimate) {
  if (model->only_sinusoids) return rounded_by_the_chain(call.bits, estimate);
  const int half = model->build.width + 7 - call.bits;
  const int64_t size = estimate.size, most = mask(call.bits - 1);
  const int64_t word = (((estimate.negative ? ~size : size) >> half) + 1) >> 1;
  const bool wraps = call.function >= FAST_ASIN && call.function <= FAST_ATAN2;
  return (struct fast_word){
      wraps                                 ? signed_word(word, call.bits)
      : word > most                         ? most
      : estimate.saturating && word < -most ? -most
                                            : word,
      (((size & bit(half)) != 0 ? size : ~size) & mask(half)) < estimate.window};
}
