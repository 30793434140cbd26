// Holds a Verilated core to its contract, against MPFR: an unflagged word is correctly rounded, a
// flagged one is close, at most 5% are flagged, and results come at the promised rate.
//
// Usage: sweep SAMPLES [BITS...]
// A function with at most SAMPLES operands in a format is tried on all of them; any other on
// SAMPLES uniform ones and a quarter as many awkward ones. The formats default to all.
// The fast core must also give its model's very words and flags.
#include <cstdio>
#include <cstdlib>
#include <deque>
#include <random>
#include <vector>

#include "Vmodel.h"
#include "internal/fast.h"
#include "reference.h"

namespace {

#ifdef FAST_BUILD
constexpr fast_build BUILD = {FAST_BUILD};
// A looped core takes a call once it has answered the last, so its interval bounds its latency too.
constexpr int LOOP_CLOCKS = BUILD.width <= 16 && !BUILD.exact ? 64 : 160;
constexpr int INTERVAL = BUILD.looped ? LOOP_CLOCKS : BUILD.interval > 1 ? 2 : 1;
fast_model model;
#else
constexpr fast_build BUILD = {};
#endif

constexpr double MOST_FLAGGED = BUILD.exact ? 0 : 0.05;
constexpr int MOST_LATENCY = 100000;

struct Call {
  Function function;
  int bits;
  bool full_scale;
  int64_t a, b;
  bool uniform;
};

struct Tally {
  long words = 0, flagged = 0;
};

class Sweep {
 public:
  Sweep() {
    core_.rst = 1;
    clock();
    core_.rst = 0;
    core_.out_ready = 1;
  }

  // The functions take turns, so that neighbours in the pipeline differ.
  void run_format(int bits, bool full_scale, long samples) {
    for (long i = 0; i < samples + samples / 4; i++) {
      for (int code = 0; code < FUNCTION_COUNT; code++) {
        if (!(FUNCTIONS >> code & 1)) continue;
        const Function f = Function(code);
        const int operand_bits = takes_two(f) ? 2 * bits : bits;
        if (operand_bits < 40 && 1L << operand_bits <= samples) {
          if (i >> operand_bits != 0) continue;
          send({f, bits, full_scale, wrap(i, bits), wrap(i >> bits, bits), true});
        } else if (i < samples) {
          send({f, bits, full_scale, uniform(f, bits, full_scale), wrap(random_(), bits), true});
        } else {
          send({f, bits, full_scale, awkward(bits), awkward(bits), false});
        }
      }
    }
  }

  bool finish() {
    core_.in_valid = 0;
    for (int i = 0; i < MOST_LATENCY && !pending_.empty(); i++) clock();
    bool passed = pending_.empty() && faults_ == 0;
    printf("%ld results, %ld wrong, %zu lost; most flagged:", results_, faults_, pending_.size());
    for (int code = 0; code < FUNCTION_COUNT; code++) {
      if (!(FUNCTIONS >> code & 1)) continue;
      double worst = 0;
      for (const Tally& tally : tallies_[code]) {
        if (tally.words != 0) worst = std::max(worst, double(tally.flagged) / tally.words);
      }
      printf(" %s %.2f%%%s", NAMES[code], 100 * worst, worst > MOST_FLAGGED ? " (too many)" : "");
      passed &= worst <= MOST_FLAGGED;
    }
    printf("\n");
    return passed && results_ != 0;
  }

 private:
  int64_t uniform(Function f, int bits, bool full_scale) {
    for (;;) {
      const int64_t a = wrap(random_(), bits);
      if (clamp_operand(f, bits, full_scale, a) == a) return a;
    }
  }

  // Long runs of equal bits are where the chains cancel, and cover axes, poles and extremes.
  int64_t awkward(int bits) {
    const int low = random_() % bits, high = low + 1 + random_() % (bits - low);
    const uint64_t run = (uint64_t{1} << high) - (uint64_t{1} << low);
    const uint64_t word = random_() % 4 == 0 ? uint64_t(random_() % 4) << (bits - 2) : random_();
    return wrap((random_() % 2 ? word | run : word & ~run) + random_() % 3 - 1, bits);
  }

  uint32_t with_noise_below(int64_t word, int bits) {
    const int spare = WIDTH - bits;
    const uint64_t noise = random_() & ((uint64_t{1} << spare) - 1);
    return (uint64_t(word) << spare | noise) & ((uint64_t{1} << WIDTH) - 1);
  }

  void send(const Call& call) {
    core_.in_valid = 1;
    core_.in_function = call.function;
    core_.in_bits = call.full_scale ? 32 + call.bits - 1 : call.bits;
    core_.in_a = with_noise_below(call.a, call.bits);
    core_.in_b = with_noise_below(call.b, call.bits);
    for (int clocks = 1; !clock(); clocks++) {
      if (clocks == INTERVAL) fail("in_ready stayed low for INTERVAL clocks");
    }
    pending_.push_back(call);
  }

  // Tells whether the core was ready for an operand.
  bool clock() {
    core_.clk = 0;
    core_.eval();
    const bool ready = core_.in_ready;
    if (core_.out_valid && !core_.rst) receive();
    core_.clk = 1;
    core_.eval();
    return ready;
  }

  void receive() {
    if (pending_.empty()) fail("a result that nobody asked for");
    Call call = pending_.front();
    pending_.pop_front();
    results_++;
    const int64_t operand = clamp_operand(call.function, call.bits, call.full_scale, call.a);
    if (core_.out_clamped != (operand != call.a)) fault(call, "out_clamped", core_.out_clamped);
    call.uniform &= operand == call.a;
    call.a = operand;
    check(call, call.function, core_.out_a, core_.out_near_tie & 1);
    if (call.function == SINCOS) {
      check(call, COS, core_.out_b, core_.out_near_tie >> 1);
    } else if (core_.out_b != 0 || core_.out_near_tie >> 1) {
      fault(call, "second word", core_.out_b);
    }
  }

  void check(const Call& call, Function f, uint32_t port, bool flagged) {
    const int bits = call.bits, spare = WIDTH - bits;
    const int64_t word = wrap(port >> spare, bits);
    const int64_t right = reference(f, bits, call.full_scale, call.a, call.b);
    bool good = word == right;
    if (flagged && !good) {
      good = std::abs(wrap(word - right, bits)) == 1;
      for (int side = -1; side <= 1 && gives_ratio(f); side += 2) {
        const int64_t neighbour = reference(f, bits, call.full_scale, call.a + side, 0);
        good |= word > std::min(right, neighbour) && word < std::max(right, neighbour);
      }
    }
    if (!good || port >> spare << spare != port) {
      fault(call, flagged ? "flagged word" : "unflagged word", word);
    }
#ifdef FAST_BUILD
    const fast_call asked = {dyadic_function(call.function), bits, call.full_scale, call.a, call.b,
                             f != call.function};
    const fast_word modelled = fast_word_of(&model, asked, fast_estimate_of(&model, asked));
    if (word != modelled.word || flagged != modelled.near_tie) fault(call, "model of the word", word);
#endif
    Tally& tally = tallies_[call.function][2 * bits + call.full_scale];
    tally.words += call.uniform;
    tally.flagged += call.uniform && flagged;
  }

  void fault(const Call& call, const char* what, long long got) {
    if (faults_++ >= 20) return;
    printf("%s(%lld, %lld) at %d bits%s: wrong %s %lld\n", NAMES[call.function], (long long)call.a,
           (long long)call.b, call.bits, call.full_scale ? ", full scale" : "", what, got);
  }

  [[noreturn]] static void fail(const char* why) {
    printf("%s\n", why);
    exit(1);
  }

  Vmodel core_;
  std::mt19937_64 random_{2207};
  std::deque<Call> pending_;
  Tally tallies_[FUNCTION_COUNT][2 * WIDTH + 2];
  long results_ = 0, faults_ = 0;
};

}  // namespace

int main(int count, char** arguments) {
  std::vector<int> formats;
  for (int i = 2; i < count; i++) formats.push_back(atoi(arguments[i]));
  for (int bits = 8; count == 2 && bits <= WIDTH; bits++) formats.push_back(bits);
  const auto unserved = [](int bits) { return bits < 8 || bits > WIDTH; };
  if (formats.empty() || std::any_of(formats.begin(), formats.end(), unserved)) {
    fprintf(stderr, "usage: sweep SAMPLES [BITS...], with BITS from 8 to %d\n", WIDTH);
    return 2;
  }

#ifdef FAST_BUILD
  if (const char* refusal = fast_configure(&model, BUILD)) return puts(refusal), 1;
#endif
  // Registers start at random, so that a missing reset shows.
  Verilated::randReset(2);
  Verilated::randSeed(2207);
  Sweep sweep;
  for (int bits : formats) {
    if (!BUILD.full_scale || !BUILD.fixed_format) sweep.run_format(bits, false, atol(arguments[1]));
    if (BUILD.full_scale) sweep.run_format(bits, true, atol(arguments[1]));
  }
  return sweep.finish() ? 0 : 1;
}
