// Finds the smallest chains that meet a demand, by trying angles on the bit-true model. The errors
// of rounding seldom add up, so this saves a bit in every word over their worst sum.
#pragma once

#include <climits>
#include <optional>
#include <random>

#include "fit.h"

// Either every error is at most 1.5 * 2^-grade, or every word of `value_places` places is correctly
// rounded. The angles are those of `width` bits, which include those of every narrower word.
struct Demand {
  int width, grade, value_places;
  bool exact() const { return value_places != 0; }
};

class Search {
 public:
  static constexpr int ALL_ANGLES_UP_TO = 20, SAMPLES = 1 << 16;

  Search(const std::vector<Fit>& fits, Demand demand, Reach reach)
      : fits_(fits),
        demand_(demand),
        reach_(reach),
        bits_(demand.width - (reach == WHOLE ? 1 : 2)) {
    const bool all = demand.width <= ALL_ANGLES_UP_TO;
    std::mt19937_64 random(demand.width);
    for (int64_t i = 0; i < (all ? bit(bits_) : SAMPLES); i++) {
      const int64_t angle = signed_word(all     ? i
                                        : i < 4 ? (i & 1) * bit(bits_ - 1) - i / 2
                                                : random() >> 1,
                                        bits_);
      const double t = std::ldexp(std::abs(angle), 2 - demand.width);
      trials_.push_back({angle, cosine(reach == FAR ? 1 - t : t)});
    }
    // The largest error of a sample falls short of that of all angles by about so many last places,
    // and by more in the longest chains. Only the check of every angle shows that this is enough.
    least_margin_ = all ? 0 : (demand.width - 12) / 4.0 + (demand.grade > 40 ? 2 : 0);
  }

  struct Found {
    int choice, cost;  // the chain's number, above its nudges
  };

  // The cheapest chain that will do at so many places.
  std::optional<Found> at(int places) {
    for (size_t index = 0; index < SHAPES.size(); index++) {
      if (SHAPES[index].reach != reach_ || fits_[index].error() > tolerance()) continue;
      const chain_constants constants = fits_[index].in_hardware();
      const chain plain = chain_of(&constants, places, 0);
      std::mt19937 random(places);
      std::optional<Found> found;
      margin_ = least_margin_;
      for (int tries = 0; tries < (demand_.exact() ? 20000 : 2000); tries++) {
        const int nudges = guess(plain, 1 + tries / 1000 % 5, random);
        if (!holds(chain_of(&constants, places, nudges))) continue;
        found = {int(index << 24) | nudges, cost(plain)};
        // Where angles are only sampled, a safer guess is worth some more tries.
        if (margin_ == 0 || (margin_ += 1.5) > least_margin_ + 3) break;
      }
      if (found) return found;
    }
    return std::nullopt;
  }

 private:
  struct Trial {
    int64_t angle;
    double truth;
  };

  // No chain whose fit is worse than this can be exact, short of great luck.
  double tolerance() const {
    return std::ldexp(1.5, -(demand_.exact() ? demand_.value_places + 3 : demand_.grade));
  }

  // Every term is rounded down, so a level needs about half a last place for each.
  static int guess(const chain& chain, int spread, std::mt19937& random) {
    int nudges = 0;
    for (int i = chain.count - 1; i >= 0; i--) {
      const int rows = i == 0 ? chain.places / 4 : chain.levels[i].rows;
      const int usual = (rows + chain.levels[i].copies.count) / 2;
      nudges = nudges << 4 | std::clamp(usual - spread + int(random() % (2 * spread + 1)), 0, 15);
    }
    return nudges;
  }

  // Roughly the bits of its adders and registers.
  static int cost(const chain& chain) {
    int bits = 0;
    for (int i = 0; i < chain.count; i++) {
      const auto& level = chain.levels[i];
      bits += level.rows * (level.square_places + 2) +
              (level.copies.count + (i == 0 ? 0 : 3)) * level.bits;
    }
    return bits;
  }

  // An angle that fails is tried first the next time, so most guesses cost only a few.
  bool holds(const chain& chain) {
    for (size_t i = 0; i < trials_.size(); i++) {
      if (holds(chain, trials_[i])) continue;
      std::swap(trials_[i], trials_[std::min(i, failed_++ % 64)]);
      return false;
    }
    return true;
  }

  bool holds(const chain& chain, Trial trial) const {
    const int places = chain.places, point = demand_.width - 2;
    const int64_t distance = reach_ == FAR ? distance_of(trial.angle, bits_, places) : 0;
    const int64_t result =
        cosine_of(&chain, square_of_angle(trial.angle, bits_, point, places), distance);
    if (demand_.exact()) {
      const int64_t word = ((result >> (places - demand_.value_places - 1)) + 1) >> 1;
      return word == std::llround(std::ldexp(trial.truth, demand_.value_places));
    }
    return std::abs(result - std::ldexp(trial.truth, places)) + margin_ <
           std::ldexp(tolerance(), places);
  }

  const std::vector<Fit>& fits_;
  const Demand demand_;
  const Reach reach_;
  const int bits_;
  std::vector<Trial> trials_;
  double least_margin_, margin_ = 0;
  size_t failed_ = 0;
};

// The near and the far chain share a square, and so their places.
inline chain_plan plan_for(const std::vector<Fit>& fits, Demand demand) {
  Search near(fits, demand, NEAR), far(fits, demand, FAR), whole(fits, demand, WHOLE);
  chain_plan plan = {};
  int pair_cost = INT_MAX, whole_cost = INT_MAX;
  int first_pair = CONSTANT_PLACES,
      first_whole = CONSTANT_PLACES;  // two more places may save a level
  const int fewest = demand.exact() ? demand.value_places + 4 : demand.grade + 1;
  for (int places = fewest; places <= CONSTANT_PLACES; places++) {
    const auto farther = places <= first_pair + 2 ? far.at(places) : std::nullopt;
    const auto nearer = farther ? near.at(places) : std::nullopt;
    if (nearer && nearer->cost + farther->cost < pair_cost) {
      pair_cost = nearer->cost + farther->cost, first_pair = smaller(first_pair, places);
      plan.pair_places = places, plan.near = nearer->choice, plan.far = farther->choice;
    }
    const auto alone = places <= first_whole + 2 ? whole.at(places) : std::nullopt;
    if (alone && alone->cost < whole_cost) {
      whole_cost = alone->cost, first_whole = smaller(first_whole, places);
      plan.whole_places = places, plan.whole = alone->choice;
    }
  }
  return plan;
}
