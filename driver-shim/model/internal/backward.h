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

static inline struct backward_plan plan_backward(int width, int functions, bool fixed_format) {
  const bool has_arcsine = any_of(functions, DYADIC_ASIN, DYADIC_ACOS);
  const int finer = width < 16 || !fixed_format, bits = width + finer;
  const int guard = bits > 32 ? 2 : bits > 16 || has_arcsine;
  return (struct backward_plan){.width = width,
                                .window = 6 >> finer,
                                .radius_bits = bits + 8,
                                .point_bits = has_arcsine ? bits + 9 : width,
                                .bits = bits,
                                .guard = guard,
                                .places = bits - 4 + guard,
                                .levels = smaller((bits - 1) / 8, 3)};
}

static inline int64_t to_places(int64_t constant, int places) {
  return ((constant >> (47 - places)) + 1) >> 1;
}

static inline int64_t rounded_down_square(int64_t operand, int point, int places) {
  return sum_of_rows(operand, point, places, square_rows(places));
}

// dyadic_fast_correction. `t` has the 1 that follows it.
static inline int64_t correction(const struct backward_plan *plan, int64_t t) {
  const int places = plan->places;
  const int64_t *constants = ARCTAN_CONSTANTS[plan->levels - 1];
  const int64_t s = rounded_down_square(t, places + 1, places) +
                    to_places(constants[0] + bit(47 - places) * (square_rows(places) + 1), places);
  const int64_t m = (s >> 1) - 4 * s + (s >> 3) + (s >> 6) + 1;
  int64_t w = 0;
  for (int level = plan->levels - 1; level >= 0; level--) {
    const int kept = places + 2 - 6 * level;
    const int64_t linear = level == 0 ? m
                                      : to_places(constants[level] + bit(47 - kept), kept) +
                                            (level == 1 ? ~s >> 4 : m >> 12);
    w = linear + (level == plan->levels - 1 ? 0 : square(w, kept - 6, kept - 7, 1));
  }
  return rounded_down_square(w + t, places + 2, places) -
         rounded_down_square(w - t, places + 2, places);
}

// What dyadic_fast_fold gives. u and v have the same last place here.
struct folded {
  int64_t u, v;
  int eighths;
  bool reflected, plus[2];
};

static inline bool fills(int64_t word, int bits) {
  return word >> (bits - 1) != word >> (bits - 2);
}
static inline int64_t eighths_in(int64_t word, int bits) {
  return (word < 0 ? ~word : word) >> (bits - 4);
}

static inline struct folded fold(int64_t x, int64_t y, int bits) {
  if (x == 0 && y == 0) x = 1;
  while (!fills(x, bits) && !fills(y, bits)) x *= 2, y *= 2;

  const bool steep = fills(y, bits);
  const int64_t across = steep ? y : x, up = steep ? x : y, rise = eighths_in(up, bits);
  const bool diagonal = rise > 2 || (rise == 2 && eighths_in(across, bits) < 6);
  const int eighth = !diagonal                  ? 0
                     : (across < 0) == (up < 0) ? 1
                                                : -1,
            turned = 4 * (across < 0) + eighth;
  struct folded point = {diagonal ? across + eighth * up : 2 * across,
                         diagonal ? up - eighth * across : 2 * up,
                         steep ? 2 - turned : turned,
                         steep,
                         {false, false}};
  for (int turn = 0; turn < 2; turn++) {
    const int64_t u = point.u, v = point.v, sign = (u < 0) == (v < 0) ? 1 : -1;
    point.u = u * (4 << turn) + sign * v;
    point.v = v * (4 << turn) - sign * u;
    point.plus[turn] = (sign > 0) != steep;
  }
  return point;
}

// dyadic_fast_arctan, with places + 14 places of a turn.
static inline int64_t angle_of(const struct backward_plan *plan, int64_t x, int64_t y) {
  const int places = plan->places, sum = places + 14, digits = plan->bits + 3;
  const int spare = places + 13 - (plan->point_bits + 7);
  const struct folded point = fold(x, y, plan->point_bits);
  const int64_t t =
      divide_without_restoring(shifted(point.v, spare + 3), shifted(point.u, spare), digits) ^
      -(int64_t)point.reflected;

  int64_t linear = (t + bit(digits - 1)) << (plan->guard + 2);
  linear += linear >> 2;
  linear += linear >> 6;
  int64_t turns = shifted(325, 31 - plan->bits) - 325 * bit(34) + bit(47 - sum);
  for (int turn = 0; turn < 2; turn++)
    turns += point.plus[turn] ? ARCTAN_TURNS[turn] : -ARCTAN_TURNS[turn];
  const int64_t head = t >> (digits - 1 - places);
  return (point.eighths * bit(sum - 3) + to_places(turns, sum) + linear +
          correction(plan, 2 * head + 1)) &
         mask(sum);
}

// The operands are in the top bits of words of the build's width.
static inline struct fast_estimate backward(const struct backward_plan *plan,
                                            struct fast_call call) {
  const enum dyadic_function f = call.function;
  const int width = plan->width, padding = plan->point_bits - width;
  const int64_t a = call.a, b = call.b, one = bit(width - 2 + call.full_scale);
  if (f == DYADIC_HYPOT || f == DYADIC_SQRT) {
    const uint64_t radicand =
        f == DYADIC_SQRT ? (uint64_t)(a * one) : (uint64_t)(a * a) + (uint64_t)(b * b);
    return (struct fast_estimate){exact_root(radicand, 2 * width, width + 1) << 7, 0, false,
                                  f == DYADIC_HYPOT};
  }

  const int64_t given = shifted(a, padding);
  int64_t other = shifted(f == DYADIC_ATAN2 ? b : bit(width - 1) >> (call.bits - 1) / 2, padding);
  if (f <= DYADIC_ACOS) {
    const int64_t side = exact_root((uint64_t)(one * one - a * a), 2 * width, plan->radius_bits);
    other = 2 * (side == bit(plan->radius_bits - 1) ? side / 2 : side) + 1;
  }
  const int64_t angle = f == DYADIC_ACOS || f == DYADIC_ACOT ? angle_of(plan, given, other)
                                                         : angle_of(plan, other, given);
  return (struct fast_estimate){angle >> (plan->places + 6 - width), plan->window, false, false};
}
