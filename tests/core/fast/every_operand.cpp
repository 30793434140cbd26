// Holds the model of dyadic_fast to its windows, in its widest formats: the estimate of each
// function of one operand is within its window of the truth, and at most 5% are flagged. So an
// unflagged word is correctly rounded. The truth is the C library's, in doubles.
// A build of atan2 alone, of up to 16 bits, is tried on pairs.
// An exact build must give MPFR's word for every angle, and no flag.
//
// Usage: every_operand STRIDE FAST_BUILD   1 tries every operand, but for those that only change a
// sign
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "../../../driver-shim/model/internal/fast.h"
#include "../reference.h"

namespace {

constexpr double MOST_FLAGGED = 0.05, SLACK = 0x1p-10;  // above the truth's error, in 1/256 LSB

fast_model model;
int width;
int64_t quarter;

double sine(int64_t steps) { return std::sin(double(steps) * (M_PI / 2 / quarter)); }

// The size of a result, or a signed angle, in 1/256 LSB.
double truth(Function f, bool full_scale, int64_t a, int64_t b) {
  const double one = quarter << full_scale, ratio_one = bit(width / 2), radian = 2 * quarter / M_PI;
  const auto side = [&] { return std::sqrt((one - a) * (one + a)); };
  const auto tangent = [](int64_t steps) { return sine(steps) / sine(quarter - steps); };
  switch (f) {
    case SIN:
    case SINCOS: return 256 * one * sine(a);
    case COS: return 256 * one * sine(quarter - a);
    case SINSQ: return 256 * one * std::pow(sine(a), 2);
    case COSSQ: return 256 * one * std::pow(sine(quarter - a), 2);
    case TAN: return 256 * ratio_one * tangent(a);
    case COT: return 256 * ratio_one * tangent(quarter - a);
    case TANSQ: return 256 * ratio_one * std::pow(tangent(a), 2);
    case COTSQ: return 256 * ratio_one * std::pow(tangent(quarter - a), 2);
    case ASIN: return 256 * radian * std::atan2(a, side());
    case ACOS: return 256 * radian * std::atan2(side(), a);
    case ATAN: return 256 * radian * std::atan2(a, ratio_one);
    case ACOT: return 256 * radian * std::atan2(ratio_one, a);
    default: return 256 * radian * std::atan2(a, b);
  }
}

// An estimate stands for the interval from its size to the next that its bits can hold.
// `worst` is the largest error so far, as a share of the window.
bool is_right(Function f, const fast_call& call, const fast_estimate& estimate, double& worst) {
  if (model.build.exact) {
    return fast_word_of(&model, call, estimate).word ==
           reference(f, width, call.full_scale, call.a, 0);
  }
  if (f == SQRT) {
    const unsigned __int128 root = estimate.size >> 7;
    const unsigned __int128 radicand = (unsigned __int128)call.a * quarter << (2 + call.full_scale);
    return root * root <= radicand && (root + 1) * (root + 1) > radicand;
  }
  const double exact = truth(f, call.full_scale, call.a, call.b);
  if (estimate.window == 0) return exact >= double(bit(width + 7));
  const double excess = estimate.size - exact;
  const double nearest = gives_angle(f) ? std::remainder(excess, double(bit(width + 8))) : excess;
  const double error = std::max(nearest, -nearest - 1);
  worst = std::max(worst, error / estimate.window);
  return error + SLACK <= estimate.window;
}

// The forward functions repeat their arithmetic in each quadrant, and the others do not.
int64_t first_operand(Function f, bool full_scale) {
  if (f == ASIN || f == ACOS) return -(quarter << full_scale);
  return f == ATAN || f == ACOT ? -2 * quarter : 0;
}

// That of atan2 is its two words, side by side.
int64_t last_operand(Function f, bool full_scale) {
  if (model.build.exact) return 4 * quarter - 1;
  if (f < ASIN) return quarter;
  if ((f == ASIN || f == ACOS) && !full_scale) return quarter;
  return f == ATAN2 ? mask(2 * width) : 2 * quarter - 1;
}

bool holds(Function f, bool second, bool full_scale, int64_t stride) {
  long words = 0, flagged = 0, wrong = 0;
  double worst = 0;
  for (int64_t a = first_operand(f, full_scale); a <= last_operand(f, full_scale);
       a += stride, words++) {
    const fast_call call = {dyadic_function(f),        width, full_scale, wrap(a, width),
                            wrap(a >> width, width), second};
    const fast_estimate estimate = fast_estimate_of(&model, call);
    wrong += !is_right(second ? COS : f, call, estimate, worst);
    flagged += fast_word_of(&model, call, estimate).near_tie;
  }
  const double share = double(flagged) / words;
  printf("%-6s%-8s%-11s %10ld operands, %ld wrong, %.2f%% flagged, error %.2f of the window\n",
         NAMES[f], second ? " (cos)" : "", full_scale ? "full scale" : "", words, wrong,
         100 * share, worst);
  return wrong == 0 && share <= (model.build.exact ? 0 : MOST_FLAGGED);
}

}  // namespace

int main(int count, char** arguments) {
  fast_build build;
  const int64_t stride = count == 3 ? atol(arguments[1]) : 0;
  if (stride < 1 || sscanf(arguments[2], "%d,%d,%i,%d,%d,%d,%d", &build.width, &build.interval,
                           &build.functions, &build.fixed_format, &build.full_scale, &build.exact,
                           &build.looped) != 7) {
    return fputs("usage: every_operand STRIDE FAST_BUILD\n", stderr), 2;
  }
  if (const char* refusal = fast_configure(&model, build)) return puts(refusal), 2;
  const int functions = build.functions;
  width = build.width;
  quarter = bit(width - 2);
  bool passed = true;
  for (int code = 0; code < FUNCTION_COUNT; code++) {
    const Function f = Function(code);
    if (!(functions >> code & 1) || (takes_two(f) && (functions != 1 << ATAN2 || width > 16)))
      continue;
    const int most = build.full_scale && !gives_ratio(f) && f != ATAN && f != ACOT && f != ATAN2;
    for (int full_scale = build.fixed_format ? most : 0; full_scale <= most; full_scale++) {
      passed &= holds(f, false, full_scale, stride);
      if (f == SINCOS) passed &= holds(f, true, full_scale, stride);
    }
  }
  return passed ? 0 : 1;
}
