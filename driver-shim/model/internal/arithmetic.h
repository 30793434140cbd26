// The squarer, dividers and root of dyadic_fast, bit for bit.
#pragma once

#include <stdbool.h>
#include <stdint.h>

// The cosines have no branch on their data. So a check of every angle can define this as a vector.
#ifndef FAST_LANES
#define FAST_LANES int64_t
#endif
typedef FAST_LANES lanes;

static inline int64_t bit(int place) { return (int64_t)1 << place; }
static inline int64_t mask(int bits) { return bit(bits) - 1; }
static inline int smaller(int a, int b) { return a < b ? a : b; }
static inline int larger(int a, int b) { return a > b ? a : b; }
static inline int clog2(int n) { return n <= 1 ? 0 : 1 + clog2((n + 1) / 2); }
static inline int ones(uint64_t bits) { return bits == 0 ? 0 : 1 + ones(bits & (bits - 1)); }

static inline lanes shifted(lanes x, int left) { return left >= 0 ? x * bit(left) : x >> -left; }
static inline lanes signed_word(lanes x, int bits) {
  return (x & mask(bits - 1)) - (x & bit(bits - 1));
}

// Where the digits are when a number is written with 1, 0 and -1, as in dyadic_fast_trees.vh.
static inline int64_t signed_digits(int64_t n) { return (n + (n >> 1)) ^ (n >> 1); }

// The first rows of a Booth-folded square of `places` places. `operand` has `point` places.
static inline lanes sum_of_rows(lanes operand, int point, int places, int rows) {
  const lanes x = shifted(operand, places + 2 - point);
  lanes sum = x & 0;
  for (int row = 0; row < rows; row++) {
    const int size = places - 4 * row;
    const lanes folded = (x ^ -(x >> (places + 2 - 2 * row) & 1)) >> 2 * row;
    const lanes high = -(folded >> (size + 1) & 1), low = -(folded >> size & 1);
    const lanes once = ((folded & mask(size + 1)) ^ bit(size)) >> 2;
    sum += (high & low & folded >> 1 & mask(size)) | ((high ^ low) & once);
  }
  return sum;
}

static inline int square_rows(int places) { return (places + 3) / 4; }

// A centred sum gains 1 for each pair of terms.
static inline lanes square(lanes operand, int point, int places, int addends) {
  const int rows = square_rows(places);
  return sum_of_rows(operand, point, places, rows) + (rows + addends) / 2;
}

static inline int square_error(int places, int addends) {
  return square_rows(places) + 1 - (square_rows(places) + addends) / 2;
}

// A loop of `clocks` steps sheds its bits when it starts.
static inline int64_t divide(int64_t rest, int64_t divisor, int bits, int steps, int last_bits,
                             int clocks) {
  int64_t quotient = 0;
  for (int step = 0; step < steps; step++) {
    const int size =
        (step & (clocks - 1)) == 0 ? smaller(bits, last_bits + steps - 1 - step) : bits;
    rest = rest >> (bits - size) << 1;
    divisor >>= bits - size;
    bits = size;
    const int64_t fits = rest >= divisor;
    rest -= -fits & divisor;
    quotient = 2 * quotient + fits;
  }
  return quotient;
}

// The first `digits` bits of a signed fraction, as dyadic_fast_divide finds them.
static inline int64_t divide_without_restoring(int64_t rest, int64_t divisor, int digits) {
  int64_t quotient = -1;
  for (int step = 0; step < digits; step++) {
    const int64_t subtracts = (rest < 0) == (divisor < 0);
    rest += (divisor >> (step + 1) ^ -subtracts) + (step % 2 == 0);
    quotient = (step == 0 ? quotient : 2 * quotient) + subtracts;
  }
  return quotient;
}

// The first `steps` bits of the root of a fraction of `places` places, which is an even number.
static inline int64_t exact_root(uint64_t radicand, int places, int steps) {
  int64_t root = 0, rest = 0;
  for (int step = 1; step <= steps; step++) {
    rest = 4 * rest + (places >= 2 * step ? (int64_t)(radicand >> (places - 2 * step) & 3) : 0);
    const int64_t trial = 4 * root + 1, fits = rest >= trial;
    rest -= -fits & trial;
    root = 2 * root + fits;
  }
  return root;
}
