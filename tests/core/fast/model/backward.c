#include "backward.h"

#include "arithmetic.h"

static int radicand_places(int root) { return (root + 5) / 2 * 2; }
static int last_divisor_bits(int accuracy, int root) { return clog2(accuracy - 3) + 5 + root - accuracy; }

static int64_t arctan_factor(int halvings, int places) {
  return (((0x1e8ec8a4aeacc + (0x4134a9fe >> 6 * halvings)) >> (47 - places)) + 1) >> 1;
}

static int arctan_error(int accuracy, int halvings, int root) {
  const int places = radicand_places(root), spare = root - (accuracy - 3);
  const int squares = square_error(places - (halvings == 0 ? 2 : 0), 0) + square_error(places - 4, 0);
  const int of_root = 512 + 287 + ((2048 * (squares + (halvings == 0 ? 1 : 2)) + 560) >> (places - root));
  return 3 + (318 >> (22 + 6 * halvings - accuracy)) +
         ((128 * of_root / 100 + halvings * (of_root + 512)) >> spare) +
         ((2731 * (scale_error(arctan_factor(halvings, root + 2)) + 1) + 1311) >> (spare + 5)) +
         (2768 * (accuracy - 4) >> last_divisor_bits(accuracy, root));
}

struct backward_plan fast_plan_backward(int width, int clocks, int functions) {
  const bool has_arcsine = any_of(functions, FAST_ASIN, FAST_ACOS);
  const int accuracy = width + 6 + (width < 16), halvings = larger(0, (accuracy - 17) / 6);
  const int radius_bits = has_arcsine ? accuracy + 3 : width + 1;
  int root = accuracy - 2;
  while (arctan_error(accuracy, halvings, root) + (has_arcsine ? 82 : 0) > 1024) root++;
  return (struct backward_plan){width, clocks, accuracy, 1 << (width + 8 - accuracy), radius_bits,
                                has_arcsine ? radius_bits : width, halvings, root};
}

// With root_places + 1 places.
static int64_t length(const struct backward_plan *plan, int64_t x, int x_places, int zeros, int64_t y_squared) {
  const int places = radicand_places(plan->root_places), head = places / 2, tail = plan->root_places - head;
  int64_t rest;
  const int64_t top = exact_root(square(x, x_places - zeros, places - 2 * zeros, 0) + y_squared, places, head, &rest);
  return 2 * (top << tail | divide(rest, 2 * top + 1, head + 1, tail, clog2(tail) + 4, plan->clocks)) + 1;
}

// The angle of a point of the first quadrant, with `accuracy` places of a turn.
static int64_t quadrant_angle(const struct backward_plan *plan, int64_t x, int64_t y) {
  const int bits = plan->point_bits, roots = plan->root_places, wide = roots + 5, steps = plan->accuracy - 3;
  const int64_t steep = y > x, longer = steep ? y : x, shorter = steep ? x : y;
  const int64_t diagonal = 12 * shorter > 5 * longer;
  x = diagonal ? longer + shorter : 2 * longer;
  y = diagonal ? longer - shorter : 2 * shorter;
  for (int by = 1 << (clog2(bits) - 1); by != 0; by /= 2) {
    if (x < bit(bits + 1 - by)) x <<= by, y <<= by;
  }

  int64_t a = x | bit(bits), y_squared = square(y, bits, radicand_places(roots) - 4, 0);
  int places = bits + 2;
  for (int k = 0; k < plan->halvings; k++, y_squared >>= 2) {
    const int both = larger(places, roots + 1);
    a = ((a << (both - places)) + (length(plan, a, places, 0, y_squared) << (both - roots - 1))) >> 1;
    places = both;
  }
  const int64_t root = length(plan, 15 * a, places + 4, 1, y_squared - (y_squared >> 4));
  const int64_t divisor = shifted(9 * a, wide - places - 4) + (root << (wide - roots - 1));
  const int64_t dividend = scale(y, arctan_factor(plan->halvings, wide - 3), bits - 1, 0);
  const int64_t quotient = divide(dividend < 0 ? 0 : dividend, divisor, wide, steps,
                                  last_divisor_bits(plan->accuracy, roots), plan->clocks);
  return steep << steps | ((quotient ^ -(steep ^ diagonal)) & mask(steps));
}

struct fast_estimate fast_backward(const struct backward_plan *plan, struct fast_call call) {
  const enum fast_function f = call.function;
  const int width = plan->width, padding = plan->point_bits - width;
  const int64_t a = call.a, b = call.b, size = a < 0 ? -a : a, other = b < 0 ? -b : b;
  const int64_t one = bit(width - 2 + call.full_scale), ratio_one = bit(width - 1) >> (call.bits - 1) / 2;
  int64_t rest;
  if (f == FAST_HYPOT || f == FAST_SQRT) {
    const uint64_t radicand = f == FAST_SQRT ? (uint64_t)(size * one) : (uint64_t)(a * a) + (uint64_t)(b * b);
    return (struct fast_estimate){exact_root(radicand, 2 * width, width + 1, &rest) << 7, 0, false, f == FAST_HYPOT};
  }
  const bool a_is_x = f == FAST_ACOS || f == FAST_ACOT;
  const int64_t given = size << padding;
  const int64_t found = f <= FAST_ACOS ? exact_root(one * one - a * a, 2 * width, plan->radius_bits, &rest)
                                       : (f == FAST_ATAN2 ? other : ratio_one) << padding;
  const int64_t below = !a_is_x && a < 0, left = a_is_x ? a < 0 : f == FAST_ATAN2 && b < 0;
  const int64_t angle = (a_is_x ? quadrant_angle(plan, given, found) : quadrant_angle(plan, found, given))
                        << (width + 8 - plan->accuracy);
  return (struct fast_estimate){below << (width + 7) | ((angle ^ -(below ^ left)) & mask(width + 7)),
                                plan->window, false, false};
}
