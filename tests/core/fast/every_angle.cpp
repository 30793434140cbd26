// Shows the error bound of the fast core's cosines: each chain of each graded plan is within
// 1.5 * 2^-grade of the truth, on every angle of the widest core that uses it. A narrower core's
// angles are among those, and give the same bits. The truth is the C library's, in doubles.
//
// Usage: every_angle WIDTH      tries only the angles of that width where a core is wider
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <iterator>

constexpr int LANES = 16;
#define FAST_LANES int64_t __attribute__((vector_size(8 * LANES)))
#include "../../../driver-shim/model/internal/constants.h"

namespace {

constexpr double SLACK = 0x1p-50;  // above the truth's error

// The largest error of a chain. Its angles have `bits` bits, and are signed.
[[gnu::flatten]] double worst_error(int choice, int places, int width, int bits, bool far) {
  const chain chain = chain_of(&CHAINS[choice >> 24], places, choice);
  const double step = std::ldexp(M_PI / 2, 2 - width), last_place = std::ldexp(1, -places);
  const int64_t block = width < 24 ? LANES : 1024;
  double worst[LANES] = {};
  for (int64_t start = -bit(bits - 1); start < bit(bits - 1); start += block) {
    // Both functions are the same combination of the cosine and sine of a small offset.
    const double sign = start < 0 ? -1 : 1, c = std::cos(start * step), s = std::sin(start * step);
    const double value = far ? sign * s : c, slope = far ? sign * c : -s;
    lanes offset;
    for (int lane = 0; lane < LANES; lane++) offset[lane] = lane;
    for (; offset[0] < block; offset += LANES) {
      const lanes angle = start + offset,
                  distance = far ? distance_of(angle, bits, places) : lanes{};
      const lanes result =
          cosine_of(&chain, square_of_angle(angle, bits, width - 2, places), distance);
      for (int lane = 0; lane < LANES; lane++) {
        const double x = offset[lane] * step, xx = x * x;
        const double truth =
            value * (1 - xx * (1 / 2.0 - xx * (1 / 24.0 - xx * (1 / 720.0)))) +
            slope * x * (1 - xx * (1 / 6.0 - xx * (1 / 120.0 - xx * (1 / 5040.0))));
        worst[lane] = std::max(worst[lane], std::abs(result[lane] * last_place - truth));
      }
    }
  }
  return *std::max_element(worst, worst + LANES) + SLACK;
}

}  // namespace

int main(int count, char** arguments) {
  const int most_width = count == 2 ? atoi(arguments[1]) : 0;
  if (most_width < 8 || most_width > 32)
    return fputs("usage: every_angle WIDTH, from 8 to 32\n", stderr), 2;
  bool passed = true;
  for (int grade = LEAST_GRADE; grade < LEAST_GRADE + int(std::size(GRADED_PLANS)); grade++) {
    const chain_plan plan = GRADED_PLANS[grade - LEAST_GRADE];
    const int width = smaller(most_width, grade - (grade < 20 ? 5 : 4));
    const double bound = std::ldexp(1.5, -grade);
    const double near = worst_error(plan.near, plan.pair_places, width, width - 2, false) / bound;
    const double far = worst_error(plan.far, plan.pair_places, width, width - 2, true) / bound;
    const double whole =
        worst_error(plan.whole, plan.whole_places, width, width - 1, false) / bound;
    printf("grade %d, %d bits: near %.2f, far %.2f, whole %.2f of the bound\n", grade, width, near,
           far, whole);
    fflush(stdout);
    passed &= near < 1 && far < 1 && whole < 1;
  }
  return passed ? 0 : 1;
}
