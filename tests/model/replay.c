// Reads the lines of dyadic_model_tb.v, and fails unless the model gives the same words and flags.
// Usage: replay CALLS MODULE PARAMETERS
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "dyadic_model.h"

int main(int count, char **arguments) {
  if (count != 4) return puts("usage: replay CALLS MODULE PARAMETERS"), 2;
  struct dyadic_model model;
  const char *refusal = dyadic_model_init(&model, arguments[2], arguments[3]);
  if (refusal) return puts(refusal), 1;

  const long calls = atol(arguments[1]);
  long flagged = 0;
  for (long call = 0; call < calls; call++) {
    struct dyadic_model_input in;
    struct dyadic_model_output out;
    int low, high, flags;
    if (scanf("%" SCNd32 "%" SCNd32 "%" SCNd64 "%" SCNd64 "%" SCNd64 " gives %d %d %d", &in.function,
              &in.bits, &in.words[0], &in.words[1], &in.words[2], &low, &high, &flags) != 8)
      return printf("result %ld of the RTL is missing or undefined\n", call), 1;
    if ((refusal = dyadic_model_run(&model, 1, &in, &out))) return puts(refusal), 1;
    const int modelled = out.clamped << 2 | out.near_tie[1] << 1 | out.near_tie[0];
    if (out.words[0] != low || out.words[1] != high || modelled != flags) {
      printf("function %d, bits %d, words %" PRId64 " %" PRId64 " %" PRId64
             ": the RTL gives %d %d %d, but the model %d %d %d\n",
             in.function, in.bits, in.words[0], in.words[1], in.words[2], low, high, flags,
             out.words[0], out.words[1], modelled);
      return 1;
    }
    flagged += out.near_tie[0] || out.near_tie[1];
  }
  printf("%ld results agree, and %ld of them are flagged\n", calls, flagged);
  return 0;
}
