// dyadic_rotate_pipeline, bit for bit, with the precisions of dyadic_rotate_plan.vh.
#pragma once

#include "estimate.h"
#include "pair.h"

enum { ROTATE_WINDOW = 5, ROTATE_GUARD = 12 };

static inline struct pair rotator_of(int width) {
  return pair_of(width, graded_plan(width + 8), true, width + 10, true);
}

// A negative cosine is the complement of its size.
static inline int64_t signed_cosine(const struct pair *pair, int64_t angle) {
  const int64_t quadrant = angle >> (pair->width - 2);
  return size_of_cosine(pair, angle) ^ -((quadrant ^ quadrant >> 1) & 1);
}

static inline int64_t square_of_half(const struct pair *pair, int64_t coordinate, int64_t addend) {
  return square(shifted(coordinate, pair->places + 1 - pair->width) + addend, pair->places + 1,
                pair->width + ROTATE_GUARD, 0);
}

// Turns a point of two signed words.
static inline void rotate(const struct pair *pair, int64_t x, int64_t y, int64_t angle,
                          struct fast_word turned[2]) {
  const int width = pair->width, places = width + ROTATE_GUARD;
  const int64_t c = signed_cosine(pair, angle), s = signed_cosine(pair, angle - bit(width - 2));
  const int64_t common = square_of_half(pair, x, 0) + square_of_half(pair, y, 0) + bit(places - 2);
  const int64_t own[2] = {square_of_half(pair, x, c) + square_of_half(pair, y, ~s),
                          square_of_half(pair, y, c) + square_of_half(pair, x, s)};
  for (int lane = 0; lane < 2; lane++) {
    const int64_t half = own[lane] - common, size = (half < 0 ? ~half : half) >> (ROTATE_GUARD - 8);
    turned[lane] =
        rounded((struct fast_estimate){size, ROTATE_WINDOW, half < 0, true}, width, width, false);
  }
}
