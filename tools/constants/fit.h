// Fits a shape's constants to the cosine, by Remez's method, and puts them in the hardware's form.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "chain.h"
#include "shapes.h"

// The equations are too ill-conditioned for fewer bits, and these round alike on every processor.
#ifdef __SIZEOF_FLOAT128__
using Real = __float128;
#else
using Real = long double;
#endif
using Reals = std::vector<Real>;

inline Real magnitude(Real x) { return x < 0 ? -x : x; }

// The cosine of so many quarter turns. It has the same bits everywhere, which a C library does not
// promise.
template <typename Number>
Number cosine(Number t) {
  const Number angle = t * (Number(0x1.921fb54442d18p0) + 0x1.1a62633145c07p-54);
  Number sum = 1;
  for (int n = 40; n > 0; n -= 2) sum = 1 - sum * angle * angle / (n * (n - 1));
  return sum;
}

// Gauss-Jordan elimination. Each row ends with its right-hand side.
inline Reals solved(std::vector<Reals> rows) {
  const size_t n = rows.size();
  for (size_t i = 0; i < n; i++) {
    const auto lesser = [i](const Reals& a, const Reals& b) {
      return magnitude(a[i]) < magnitude(b[i]);
    };
    std::swap(rows[i], *std::max_element(rows.begin() + i, rows.end(), lesser));
    for (size_t other = 0; other < n; other++) {
      const Real factor = other == i ? 0 : rows[other][i] / rows[i][i];
      for (size_t column = 0; column <= n; column++)
        rows[other][column] -= factor * rows[i][column];
    }
  }
  Reals solution;
  for (size_t i = 0; i < n; i++) solution.push_back(rows[i][n] / rows[i][i]);
  return solution;
}

class Fit {
 public:
  explicit Fit(const Shape& shape)
      : shape_(shape), first_(shape.reach == FAR ? 0.5 : 0), last_(shape.reach == NEAR ? 0.5 : 1) {
    // Scaled so that the last y is 2 cos t, all good chains are alike, and end as the paper's does.
    constexpr double USUAL[MOST_LEVELS] = {1.61, -0.548, -2.19, -1.998, -2, -2};
    const int count = shape.carried.size() + 1;
    double factor = std::ldexp(1, shape.scale - 1);
    constants_.resize(count);
    for (int i = count - 1; i >= 0; i--, factor = std::sqrt(factor))
      constants_[i] = USUAL[i] * factor;

    // The first points are near the extremes of a Chebyshev polynomial in t^2.
    Reals points;
    for (int i = 0; i <= count; i++) {
      const double share = (1 - cosine(Real(2) * i / count)) / 2;
      points.push_back(std::sqrt(first_ * first_ + (last_ * last_ - first_ * first_) * share));
    }
    for (int round = 0; round < 4 && points.size() > constants_.size(); round++) {
      for (int step = 0; step < 16; step++) level_errors_at(points);
      points = extremes();
    }
  }

  // The largest error that the grid of extremes() saw.
  double error() const { return error_; }

  // A level carries x = (centre - y) 2^weight + half, in [0, 2 half). The last one has -cosine.
  chain_constants in_hardware() const {
    chain_constants chain = {};
    Real half = 0;
    for (size_t i = 0; i < constants_.size(); i++) {
      const bool last = i == shape_.carried.size();
      const Carried now = last ? Carried{0, -shape_.scale} : shape_.carried[i];
      const Carried before = i == 0 ? Carried{0, 0} : shape_.carried[i - 1];
      const double gain = std::ldexp(1, now.weight);
      const double slope =
          i == 0 ? shape_.k * gain : std::ldexp(2 * before.centre * gain, -before.weight);
      const double reach = std::max(magnitude(values(first_)[i] - now.centre),
                                    magnitude(values(last_)[i] - now.centre)) *
                           gain;
      const int whole = last ? 1 : std::ilogb(1.001 * reach) + 2;
      Real constant =
          (now.centre - before.centre * before.centre - constants_[i]) * gain - slope * half;
      half = last ? 0 : std::ldexp(0.5, whole);
      constant = (constant + half) * bit(CONSTANT_PLACES);
      chain.levels[i] = {whole, i == 0 ? 0 : 2 * before.weight - now.weight,
                         int64_t(slope * bit(SLOPE_PLACES)),
                         int64_t(constant) & mask(CONSTANT_PLACES + whole)};
    }
    chain.distance_slope = std::ldexp(shape_.a, shape_.carried[0].weight + SLOPE_PLACES);
    return chain;
  }

 private:
  // Each level's y, where the result is the cosine of `angle`.
  Reals values(Real angle) const {
    const Real t = shape_.reach == FAR ? 1 - angle : angle;
    Reals y = {constants_[0] - shape_.k * t * t - shape_.a * (0.5 - t)};
    while (y.size() < constants_.size()) y.push_back(y.back() * y.back() + constants_[y.size()]);
    return y;
  }

  Real error_at(Real angle) const {
    return values(angle).back() / bit(shape_.scale) - cosine(angle);
  }

  // One of Newton's steps towards errors of one size and alternating signs.
  void level_errors_at(const Reals& points) {
    std::vector<Reals> equations;
    for (Real point : points) {
      const Reals y = values(point);
      Reals row(y.size(), Real(1) / bit(shape_.scale));
      for (size_t i = y.size() - 1; i > 0; i--) row[i - 1] = 2 * y[i - 1] * row[i];
      row.insert(row.end(), {equations.size() % 2 == 0 ? 1.0 : -1.0, -error_at(point)});
      equations.push_back(row);
    }
    const Reals change = solved(equations);
    for (size_t i = 0; i < constants_.size(); i++) constants_[i] += change[i];
  }

  // Where the error is largest between its changes of sign: one point more than there are
  // constants.
  Reals extremes() {
    Reals points, errors;
    error_ = 0;
    for (int i = 0; i <= 256; i++) {
      const Real point = first_ + (last_ - first_) * i / 256, error = error_at(point);
      error_ = std::max(error_, double(magnitude(error)));
      if (errors.empty() || (error > 0) != (errors.back() > 0)) {
        points.push_back(point), errors.push_back(error);
      } else if (magnitude(error) > magnitude(errors.back())) {
        points.back() = point, errors.back() = error;
      }
    }
    while (points.size() > constants_.size() + 1) {
      const size_t end =
          magnitude(errors.front()) < magnitude(errors.back()) ? 0 : errors.size() - 1;
      points.erase(points.begin() + end), errors.erase(errors.begin() + end);
    }
    return points;
  }

  const Shape& shape_;
  const double first_, last_;
  Reals constants_;
  double error_ = 0;
};
