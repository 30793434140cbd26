// What goes into each part of the model, and what comes out.
#pragma once

#include "../dyadic_model.h"
#include "arithmetic.h"

// The parameters of dyadic_fast.
struct fast_build {
  int width, interval, functions, fixed_format, full_scale, exact, looped;
};

// The operands are words of the format, in the function's domain.
struct fast_call {
  enum dyadic_function function;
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

struct fast_word {
  int64_t word;
  bool near_tie;
};

// Whether a mask of functions has any from `first` to `last`.
static inline bool any_of(int functions, enum dyadic_function first, enum dyadic_function last) {
  return (functions & ((2 << last) - (1 << first))) != 0;
}

static inline bool only_sinusoids(struct fast_build build) {
  return build.fixed_format && !any_of(build.functions, DYADIC_SINSQ, DYADIC_SQRT);
}

// dyadic_round, to a format of `bits` bits. An angle wraps.
static inline struct fast_word rounded(struct fast_estimate estimate, int width, int bits,
                                       bool wraps) {
  const int half = width + 7 - bits;
  const int64_t size = estimate.size, most = mask(bits - 1);
  const int64_t word = (((estimate.negative ? ~size : size) >> half) + 1) >> 1;
  return (struct fast_word){
      wraps                                 ? signed_word(word, bits)
      : word > most                         ? most
      : estimate.saturating && word < -most ? -most
                                            : word,
      (((size & bit(half)) != 0 ? size : ~size) & mask(half)) < estimate.window};
}
