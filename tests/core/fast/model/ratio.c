#include "forward.h"

struct fast_estimate fast_ratio(const struct fast_model *model, int64_t numerator,
                                int64_t denominator, int bits) {
  const int width = model->build.width, places = model->cosine_places, accuracy = width + 9;
  const int steps = width + 8, whole = (width + 1) / 2;
  const bool restoring = width <= 24 || model->clocks == 2;
  const int needed = (whole + steps + accuracy + 3) / 2;
  const int kept = larger(restoring ? needed : needed + clog2(steps + 2) - 2, places);
  const int64_t divisor = denominator << (kept - places);
  const int64_t dividend = numerator << (kept - places) >> (bits + 1) / 2;
  const int64_t size = dividend >= divisor ? mask(steps)
                       : restoring         ? divide(dividend, divisor, kept, steps,
                                                    needed - steps + clog2(steps) + 1, model->clocks)
                                           : divide_without_restoring(dividend, divisor, steps + 1);
  int64_t window = 2;
  for (int place = 0; place < whole; place++) {
    const int spread = 2 * place + 3 + steps - accuracy - whole;
    if (spread >= 0) window += (size >> (steps - whole + place) & 1) << spread;
  }
  return (struct fast_estimate){size, size >= 17 * bit(steps - 5) ? 0 : window, false, true};
}
