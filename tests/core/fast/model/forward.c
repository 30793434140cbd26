#include "forward.h"

#include "constants.h"

static struct chain chosen(int choice, int places) {
  return chain_of(&CHAINS[choice >> 24], places, choice);
}

void fast_plan_forward(struct fast_model *model) {
  const struct fast_build build = model->build;
  const int width = build.width, functions = build.functions,
            finer = width < 16 || !build.fixed_format;
  const bool has_ratio = any_of(functions, FAST_TAN, FAST_COTSQ);
  const int grade = has_ratio ? width + 10 : width + 4 + build.full_scale + finer;
  const struct chain_plan plan = build.exact ? EXACT_PLANS[2 * (width - 8) + build.full_scale]
                                             : GRADED_PLANS[grade - LEAST_GRADE];

  model->both_chains = model->clocks == 1 && (any_of(functions, FAST_SINCOS, FAST_SINCOS) ||
                                              any_of(functions, FAST_TAN, FAST_COT));
  model->first = model->both_chains ? chosen(plan.near, plan.pair_places)
                                    : chosen(plan.whole, plan.whole_places);
  model->far = chosen(plan.far, plan.pair_places);
  model->cosine_places = larger(model->first.places, width + 7);
  model->value_window = build.exact ? 0 : has_ratio ? 1 : 6 >> finer;
  model->limited =
      !model->only_sinusoids && (build.full_scale || any_of(functions, FAST_SINSQ, FAST_COTSQ));
}

// |cos|, as dyadic_fast_pair gives it. Its |sin| is that of the angle a quarter turn on.
static int64_t cosine(const struct fast_model *model, int64_t angle) {
  const int width = model->build.width, places = model->first.places,
            bits = width - 1 - model->both_chains;
  const bool far = model->both_chains && ((angle >> (width - 2) ^ angle >> (width - 3)) & 1) != 0;
  const int64_t square = square_of_angle(angle, bits, width - 2, places);
  const int64_t size = far ? cosine_of(&model->far, square, distance_of(angle, bits, places))
                           : cosine_of(&model->first, square, 0);
  const int64_t wide = shifted(size, model->cosine_places - places),
                most = mask(model->cosine_places);
  return !model->limited ? wide : wide < 0 ? 0 : wide > most ? most : wide;
}

struct fast_estimate fast_forward(const struct fast_model *model, struct fast_call call) {
  const enum fast_function f = call.function;
  const int width = model->build.width, places = model->cosine_places;
  const int64_t quarter = bit(width - 2);
  const bool is_cosine =
      f == FAST_COS || f == FAST_COSSQ || f == FAST_COT || f == FAST_COTSQ || call.second;
  const bool squared = f == FAST_SINSQ || f == FAST_COSSQ || f >= FAST_TANSQ;
  const bool lower = call.a < 0, odd_quadrant = (call.a & quarter) != 0;
  const int64_t angle = call.a ^ (is_cosine ? 0 : quarter);

  int64_t size = cosine(model, squared ? 2 * angle : angle);
  if (squared) {
    size = ((size >> 1 | bit(places - 1)) ^ -((angle >> (width - 2) ^ angle >> (width - 3)) & 1)) &
           mask(places);
  }
  if (f >= FAST_TAN) {
    const int64_t denominator = squared ? size ^ mask(places) : cosine(model, angle ^ quarter);
    struct fast_estimate ratio = fast_ratio(model, size, denominator, call.bits);
    ratio.negative = !squared && ((call.a & (quarter - 1)) == 0 ? lower : odd_quadrant);
    return ratio;
  }
  return (struct fast_estimate){size >> (places - width - 6 - call.full_scale), model->value_window,
                                !squared && lower != (is_cosine && odd_quadrant), false};
}
