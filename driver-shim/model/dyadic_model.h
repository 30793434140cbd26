/*
 * A bit-true model of dyadic_fast, dyadic_axis (with FAST = 1), dyadic_nco and dyadic_rotate. It
 * gives every word and flag that the RTL of the same checkout gives, in order. It has no clock.
 *
 * Compile dyadic_model.c with your program, as C11 or as C++. The library allocates nothing and has
 * no global state, so each thread can have a model of its own.
 */
#ifndef DYADIC_MODEL_H
#define DYADIC_MODEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The codes of in_function and TID. */
enum dyadic_function {
  DYADIC_SIN, DYADIC_COS, DYADIC_SINCOS, DYADIC_SINSQ, DYADIC_COSSQ,
  DYADIC_TAN, DYADIC_COT, DYADIC_TANSQ, DYADIC_COTSQ,
  DYADIC_ASIN, DYADIC_ACOS, DYADIC_ATAN, DYADIC_ACOT, DYADIC_ATAN2, DYADIC_HYPOT, DYADIC_SQRT
};

/* One instance of a module. Its contents are private, but you may copy it as a whole. */
struct dyadic_model {
  union {
    unsigned char bytes[4096];
    int64_t alignment;
  } opaque;
};

/*
 * What a module takes in one transfer. As in the RTL, only the low WIDTH bits of a word count, or
 * the low PHASE_BITS of a frequency. So a word may be signed or unsigned.
 *
 *   Module          Input words                    Output words
 *   dyadic_fast     in_a, in_b                     out_a, out_b
 *   dyadic_axis     the low lane, the high lane    the low lane, the high lane
 *   dyadic_nco      the frequency, the phase       the cosine, the sine
 *   dyadic_rotate   x, y, the angle                x, y
 */
struct dyadic_model_input {
  int64_t words[3];
  int32_t function; /* in_function of dyadic_fast, or TID of dyadic_axis */
  int32_t bits;     /* in_bits of dyadic_fast, unless it has FIXED_FORMAT */
};

/* What the module gives for it. */
struct dyadic_model_output {
  int32_t words[2]; /* sign-extended from WIDTH bits */
  bool near_tie[2]; /* the flag of each word */
  bool clamped;     /* the operand was outside the function's domain */
};

/*
 * Both functions return NULL if they succeed, and otherwise a message that names the cause. The
 * message lies in the model, and lasts until the next call on it.
 */

/*
 * Makes the model of a module that has just been reset. The parameters are those of the Verilog,
 * with the same defaults, and spaces between them: "WIDTH=12 FAST=1 FUNCTIONS=0x2004". It refuses
 * what the RTL refuses.
 */
const char *dyadic_model_init(struct dyadic_model *model, const char *module,
                              const char *parameters);

/*
 * Gives an output for each of `count` inputs. An oscillator goes on from where the last call left
 * it. The call stops at a function or a format that is not built, since the RTL's result for those
 * is meaningless.
 */
const char *dyadic_model_run(struct dyadic_model *model, size_t count,
                             const struct dyadic_model_input *inputs,
                             struct dyadic_model_output *outputs);

#ifdef __cplusplus
}
#endif

#endif
