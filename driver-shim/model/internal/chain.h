// dyadic_fast_chain and the square in front of it, bit for bit.
#pragma once

#include "arithmetic.h"

enum { MOST_LEVELS = 6, MOST_DIGITS = 6, SLOPE_PLACES = 20, CONSTANT_PLACES = 48 };

// What dyadic_fast_constants.vh holds, under the same names.
struct level_constants {
  int whole, halvings;
  int64_t slope, constant;
};
struct chain_constants {
  int64_t distance_slope;
  struct level_constants levels[MOST_LEVELS];
};
struct chain_plan {
  int pair_places, near, far, whole_places, whole;
};

// A slope as shifted copies of a word, some of them complemented.
struct copies {
  int count, lefts[MOST_DIGITS];
  int64_t flips[MOST_DIGITS];
};

struct level {
  int bits, square_places, rows;
  int64_t constant;
  struct copies copies;
};

// A chain at a number of places.
struct chain {
  int places, count;
  struct copies of_distance;
  struct level levels[MOST_LEVELS];
};

static inline struct copies copies_of(int64_t slope, int bits) {
  const bool plain = ones((uint64_t)slope) <= ones((uint64_t)signed_digits(slope));
  const int64_t digits = plain ? slope : signed_digits(slope);
  struct copies copies = {0, {0}, {0}};
  for (int place = larger(0, SLOPE_PLACES + 1 - bits); digits >> place != 0; place++) {
    if ((digits >> place & 1) == 0) continue;
    copies.lefts[copies.count] = place - SLOPE_PLACES;
    copies.flips[copies.count++] = plain ? 0 : -(slope >> (place + 1) & 1);
  }
  return copies;
}

// `nudges` has a hexadecimal digit for each level, the first level's lowest.
static inline struct chain chain_of(const struct chain_constants *constants, int places,
                                    int nudges) {
  struct chain chain;
  chain.places = places;
  chain.of_distance = copies_of(constants->distance_slope, places);
  int before = places;
  for (chain.count = 0; chain.count < MOST_LEVELS; chain.count++, nudges >>= 4) {
    const struct level_constants *from = &constants->levels[chain.count];
    struct level *level = &chain.levels[chain.count];
    if (from->slope == 0) break;
    level->bits = places + from->whole;
    level->square_places = 2 * (before - 1) - places - from->halvings;
    level->rows = chain.count == 0 ? 0 : (level->square_places + 2) / 4;
    level->constant = (from->constant >> (CONSTANT_PLACES - places)) + (nudges & 15);
    level->copies = copies_of(from->slope, before);
    before = level->bits;
  }
  return chain;
}

static inline lanes sum_of_copies(const struct copies *copies, lanes word) {
  lanes sum = word & 0;
  for (int i = 0; i < copies->count; i++)
    sum += word << 4 >> (4 - copies->lefts[i]) ^ copies->flips[i];
  return sum;
}

// The square of a signed angle of `bits` bits, of which `point` are places.
static inline lanes square_of_angle(lanes angle, int bits, int point, int places) {
  const int kept = places - 2 * (point + 1 - bits);
  return sum_of_rows(signed_word(angle, bits), bits - 1, kept, square_rows(kept));
}

// 1/2 - |t|, for a signed angle t of `bits` bits, all of them places.
static inline lanes distance_of(lanes angle, int bits, int places) {
  const lanes t = signed_word(angle, bits), sign = t >> 63;
  return (bit(bits - 1) - ((t ^ sign) - sign)) << (places - bits);
}

// The cosine, signed, with the chain's places.
static inline lanes cosine_of(const struct chain *chain, lanes square, lanes distance) {
  const struct level *level = chain->levels;
  lanes x = level->constant + sum_of_copies(&level->copies, square) +
            sum_of_copies(&chain->of_distance, distance);
  for (int i = 1; i < chain->count; i++) {
    const int point = level++->bits - 1;
    x &= mask(point + 1);
    x = level->constant + sum_of_copies(&level->copies, x) - level->rows -
        sum_of_rows(x - bit(point), point, level->square_places, level->rows);
  }
  return ((~x + bit(chain->places - 1)) & mask(chain->places + 1)) - bit(chain->places - 1);
}
