// dyadic_fast_pair, bit for bit.
#pragma once

#include "constants.h"

struct pair {
  int width, places;
  bool both_chains;
  bool limited;             // keeps each size within [0, 1)
  struct chain first, far;  // the first is the near chain if there are both, or else the whole one
};

static inline struct chain_plan graded_plan(int grade) { return GRADED_PLANS[grade - LEAST_GRADE]; }

static inline struct chain chosen_chain(int choice, int places) {
  return chain_of(&CHAINS[choice >> 24], places, choice);
}

static inline struct pair pair_of(int width, struct chain_plan plan, bool both_chains,
                                  int least_places, bool limited) {
  const struct chain first = both_chains ? chosen_chain(plan.near, plan.pair_places)
                                         : chosen_chain(plan.whole, plan.whole_places);
  return (struct pair){width, larger(first.places, least_places), both_chains, limited, first,
                       chosen_chain(plan.far, plan.pair_places)};
}

// |cos|, with the pair's places. |sin| is that of the angle a quarter turn on.
static inline int64_t size_of_cosine(const struct pair *pair, int64_t angle) {
  const int width = pair->width, places = pair->first.places, bits = width - 1 - pair->both_chains;
  const bool far = pair->both_chains && ((angle >> (width - 2) ^ angle >> (width - 3)) & 1) != 0;
  const int64_t square = square_of_angle(angle, bits, width - 2, places);
  const int64_t size = far ? cosine_of(&pair->far, square, distance_of(angle, bits, places))
                           : cosine_of(&pair->first, square, 0);
  const int64_t wide = shifted(size, pair->places - places), most = mask(pair->places);
  return !pair->limited ? wide : wide < 0 ? 0 : wide > most ? most : wide;
}
