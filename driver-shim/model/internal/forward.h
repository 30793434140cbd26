// dyadic_fast_forward and dyadic_fast_ratio, bit for bit.
#pragma once

#include "estimate.h"
#include "pair.h"

// What dyadic_fast_plan.vh makes of the parameters.
struct forward_plan {
  int clocks, window;
  struct pair pair;
};

static inline struct forward_plan plan_forward(struct fast_build build) {
  const int width = build.width, functions = build.functions;
  const int finer = width < 16 || !build.fixed_format, full_scale = build.full_scale != 0;
  const int clocks = build.interval > 1 || build.looped ? 2 : 1;  // the loop has the words of 2
  const bool has_ratio = any_of(functions, DYADIC_TAN, DYADIC_COTSQ);
  const bool has_sine =
      any_of(functions, DYADIC_SINCOS, DYADIC_SINCOS) || any_of(functions, DYADIC_TAN, DYADIC_COT);
  const bool limited =
      !only_sinusoids(build) && (full_scale || any_of(functions, DYADIC_SINSQ, DYADIC_COTSQ));
  const struct chain_plan chains =
      build.exact ? EXACT_PLANS[2 * (width - 8) + full_scale]
                  : graded_plan(has_ratio ? width + 10 : width + 4 + full_scale + finer);
  return (struct forward_plan){clocks, build.exact ? 0 : has_ratio ? 1 : 6 >> finer,
                               pair_of(width, chains, has_sine && clocks == 1, width + 7, limited)};
}

// The operands are fractions with the pair's places.
static inline struct fast_estimate ratio_of(const struct forward_plan *plan, int64_t numerator,
                                            int64_t denominator, int bits) {
  const int width = plan->pair.width, places = plan->pair.places, accuracy = width + 9;
  const int steps = width + 8, whole = (width + 1) / 2;
  const bool restoring = width <= 24 || plan->clocks == 2;
  const int needed = (whole + steps + accuracy + 3) / 2;
  const int kept = larger(restoring ? needed : needed + clog2(steps + 2) - 2, places);
  const int64_t divisor = denominator << (kept - places);
  const int64_t dividend = numerator << (kept - places) >> (bits + 1) / 2;
  const int64_t size = dividend >= divisor ? mask(steps)
                       : restoring         ? divide(dividend, divisor, kept, steps,
                                                    needed - steps + clog2(steps) + 1, plan->clocks)
                                           : divide_without_restoring(dividend, divisor, steps + 1);
  int64_t window = 2;
  for (int place = 0; place < whole; place++) {
    const int spread = 2 * place + 3 + steps - accuracy - whole;
    if (spread >= 0) window += (size >> (steps - whole + place) & 1) << spread;
  }
  return (struct fast_estimate){size, size >= 17 * bit(steps - 5) ? 0 : window, false, true};
}

// The operand is in the top bits of a word of the build's width.
static inline struct fast_estimate forward(const struct forward_plan *plan, struct fast_call call) {
  const enum dyadic_function f = call.function;
  const int width = plan->pair.width, places = plan->pair.places;
  const int64_t quarter = bit(width - 2);
  const bool is_cosine =
      f == DYADIC_COS || f == DYADIC_COSSQ || f == DYADIC_COT || f == DYADIC_COTSQ || call.second;
  const bool squared = f == DYADIC_SINSQ || f == DYADIC_COSSQ || f >= DYADIC_TANSQ;
  const bool lower = call.a < 0, odd_quadrant = (call.a & quarter) != 0;
  const int64_t angle = call.a ^ (is_cosine ? 0 : quarter);

  int64_t size = size_of_cosine(&plan->pair, squared ? 2 * angle : angle);
  if (squared) {
    size = ((size >> 1 | bit(places - 1)) ^ -((angle >> (width - 2) ^ angle >> (width - 3)) & 1)) &
           mask(places);
  }
  if (f >= DYADIC_TAN) {
    const int64_t denominator =
        squared ? size ^ mask(places) : size_of_cosine(&plan->pair, angle ^ quarter);
    struct fast_estimate ratio = ratio_of(plan, size, denominator, call.bits);
    ratio.negative = !squared && ((call.a & (quarter - 1)) == 0 ? lower : odd_quadrant);
    return ratio;
  }
  return (struct fast_estimate){size >> (places - width - 6 - call.full_scale), plan->window,
                                !squared && lower != (is_cosine && odd_quadrant), false};
}
