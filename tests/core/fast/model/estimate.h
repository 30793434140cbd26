// What goes into each part of the model, and what comes out.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum fast_function {
  FAST_SIN, FAST_COS, FAST_SINCOS, FAST_SINSQ, FAST_COSSQ, FAST_TAN, FAST_COT, FAST_TANSQ, FAST_COTSQ,
  FAST_ASIN, FAST_ACOS, FAST_ATAN, FAST_ACOT, FAST_ATAN2, FAST_HYPOT, FAST_SQRT
};

// The operands are words of the format, in the function's domain.
struct fast_call {
  enum fast_function function;
  int bits;
  bool full_scale;
  int64_t a, b;
  bool second;  // asks for the cosine of sincos
};

// `size` and `window` count 1/256 of the last place of a word of the build's width.
struct fast_estimate {
  int64_t size, window;
  bool negative, saturating;
};

// Whether a mask of functions has any from `first` to `last`.
static inline bool any_of(int functions, enum fast_function first, enum fast_function last) {
  return (functions & ((2 << last) - (1 << first))) != 0;
}
