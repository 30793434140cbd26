// Derives the constants of dyadic_fast_arctan, and adds up the bounds of rtl/fast/README.md for
// every build. It fails if the model holds other constants, or if a sum is beyond the window.
#include <cmath>
#include <cstdio>
#include <vector>

#include "../../../driver-shim/model/internal/backward.h"

namespace {

using Constants = std::vector<double>;

// t times what the chain lacks of w, as dyadic_fast_correction defines them.
double shortfall(const Constants& c, long double t) {
  const long double s = t * t + c[0], m = -215 * s / 256;
  long double w = 0;
  for (int level = c.size() - 1; level >= 0; level--) {
    w = (level == 0 ? m : level == 1 ? c[1] - s : c[2] + m) + w * w / 128;
  }
  return 1024 * atanl(t / 8) / atanl(1) - 162.5L * t - t * w;
}

// Lawson's method: least squares, whose weights grow with the error until its peaks are equal.
Constants fit(int levels) {
  constexpr int POINTS = 400, ROUNDS = 300, UNWEIGHTED = 10;
  constexpr double STEP = 0x1p-12;
  Constants c(levels, 0);
  std::vector<double> weights(POINTS, 1);
  for (int round = 0; round < ROUNDS; round++) {
    double equations[3][4] = {}, total = 0;
    for (int point = 0; point < POINTS; point++) {
      const double t = (point + 1.0) / POINTS;
      double row[4];
      row[levels] = shortfall(c, t);
      for (int j = 0; j < levels; j++) {
        Constants less = c, more = c;
        less[j] -= STEP;
        more[j] += STEP;
        row[j] = (shortfall(less, t) - shortfall(more, t)) / (2 * STEP);
      }
      if (round > UNWEIGHTED) weights[point] *= std::abs(row[levels]);
      total += weights[point];
      for (int j = 0; j < levels; j++) {
        for (int k = 0; k <= levels; k++) equations[j][k] += weights[point] * row[j] * row[k];
      }
    }
    for (double& weight : weights) weight /= total;
    for (int j = 0; j < levels; j++) {
      for (int k = 0; k < levels; k++) {
        const double share = k == j ? 0 : equations[k][j] / equations[j][j];
        for (int column = 0; column <= levels; column++)
          equations[k][column] -= share * equations[j][column];
      }
    }
    for (int j = 0; j < levels; j++) c[j] += equations[j][levels] / equations[j][j];
  }
  return c;
}

Constants stored(int levels) {
  Constants c;
  for (int level = 0; level < levels; level++)
    c.push_back(std::ldexp(ARCTAN_CONSTANTS[levels - 1][level], -48));
  return c;
}

// The shortfall is nearly a polynomial of degree 9, so by Markov's inequality it grows by under
// 1e-4 of itself between these points.
double largest_shortfall(const Constants& c) {
  double most = 0;
  for (double t = 0; t <= 1; t += 0x1p-13) most = std::max(most, std::abs(shortfall(c, t)));
  return 1.0001 * most;
}

bool agrees(const char* name, int64_t held, long double derived, int places) {
  const bool same = fabsl(ldexpl(held, places - 48) - ldexpl(derived, places)) < 1;
  if (!same)
    printf("%s is %.15Lf, which is %lld with 48 places\n", name, derived,
           llroundl(ldexpl(derived, 48)));
  return same;
}

// In 2^-(bits + 8) turns, and in the order of the manual's table.
bool fits_window(int width, int functions, bool fixed_format) {
  const backward_plan plan = plan_backward(width, functions, fixed_format);
  const double guarded = std::ldexp(1, -plan.guard), rows = square_rows(plan.places);
  const double third = plan.levels > 2 ? square_error(plan.places - 11, 1) + 0.51 : 0;
  const double second = plan.levels > 1 ? square_error(plan.places - 5, 1) + 0.58 * (1 + third) : 0;
  const double errors[] = {2 / M_PI,
                           guarded * ((plan.bits + 4) / 2) / (0.815 * 4 * M_PI),
                           guarded * 2.05 / 4,
                           std::ldexp(largest_shortfall(stored(plan.levels)), plan.bits - 5),
                           guarded * 0.85 * (rows + 2) / 4,
                           guarded * (1.4 + second) / 8,
                           guarded * (rows + 1) / 4,
                           guarded * 0.27,
                           any_of(functions, DYADIC_ASIN, DYADIC_ACOS) ? 1 / M_PI : 0};
  double sum = 0;
  printf("WIDTH %2d, FUNCTIONS 0x%04x, FIXED_FORMAT %d:", width, functions, fixed_format);
  for (const double error : errors) {
    printf(" %.2f", error);
    sum += error;
  }
  const int window = plan.window << (plan.bits - width);
  printf(" = %.2f of %d\n", sum, window);
  return sum < window;
}

}  // namespace

int main() {
  bool passed = true;
  for (int turn = 0; turn < 2; turn++) {
    passed &= agrees("a turn", ARCTAN_TURNS[turn], atanl(0.25L / (1 + turn)) / (8 * atanl(1)), 48);
  }
  for (int levels = 1; levels <= 3; levels++) {
    const Constants c = fit(levels);
    for (int level = 0; level < levels; level++) {
      passed &= agrees("a level's constant", ARCTAN_CONSTANTS[levels - 1][level], c[level], 32);
    }
  }
  for (int width = 8; width <= 32; width++) {
    for (const bool fixed_format : {false, true}) {
      passed &= fits_window(width, 1 << DYADIC_ATAN2, fixed_format);
      passed &= fits_window(width, 0xffff, fixed_format);
    }
  }
  return passed ? 0 : 1;
}
