// The modules' parameters and ports. Their arithmetic is in internal/.
#include "dyadic_model.h"

#include <assert.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "internal/fast.h"
#include "internal/rotate.h"

// The modules are bits, so that a parameter can name all those that have it.
enum module { NO_MODULE = 0, FAST = 1, AXIS = 2, NCO = 4, ROTATE = 8 };

struct parameters {
  struct fast_build core;
  int phase_bits, user_bits, fast, compact;
};

// What lies in a struct dyadic_model.
struct instance {
  enum module module;
  struct parameters parameters;
  struct fast_model core;
  struct pair rotator;
  uint64_t sum;  // of an oscillator's frequencies
  char message[256];
};
static_assert(sizeof(struct instance) <= sizeof(struct dyadic_model), "a model must hold all this");

#define REFUSE(self, ...) \
  (snprintf((self)->message, sizeof((self)->message), __VA_ARGS__), (self)->message)

// ---- Parameters

static enum module module_named(const char *name) {
  return strcmp(name, "dyadic_fast") == 0     ? FAST
         : strcmp(name, "dyadic_axis") == 0   ? AXIS
         : strcmp(name, "dyadic_nco") == 0    ? NCO
         : strcmp(name, "dyadic_rotate") == 0 ? ROTATE
                                              : NO_MODULE;
}

// The defaults, and what a stream block fixes in the core inside it.
static struct parameters defaults_of(enum module module) {
  return (struct parameters){.core = {.width = module == FAST ? 32 : 16,
                                      .interval = 1,
                                      .functions = module == NCO ? 1 << DYADIC_SINCOS : 0xffff,
                                      .fixed_format = module != FAST,
                                      .full_scale = module == NCO,
                                      .exact = 0,
                                      .looped = 0},
                             .phase_bits = 48,
                             .user_bits = 1,
                             .fast = module != AXIS,
                             .compact = 0};
}

// Returns NULL if the module has no such parameter.
static int *parameter_named(struct instance *self, enum module module, const char *name,
                            size_t length) {
  struct parameters *all = &self->parameters;
  const struct {
    const char *name;
    int *value, modules;
  } known[] = {{"WIDTH", &all->core.width, FAST | AXIS | NCO | ROTATE},
               {"INTERVAL", &all->core.interval, FAST | AXIS | NCO},
               {"FUNCTIONS", &all->core.functions, FAST | AXIS},
               {"FIXED_FORMAT", &all->core.fixed_format, FAST},
               {"FULL_SCALE", &all->core.full_scale, FAST | AXIS},
               {"EXACT", &all->core.exact, FAST | AXIS | NCO},
               {"LOOPED", &all->core.looped, FAST | AXIS | NCO},
               {"PHASE_BITS", &all->phase_bits, NCO},
               {"USER_BITS", &all->user_bits, AXIS | NCO | ROTATE},
               {"FAST", &all->fast, AXIS},
               {"COMPACT", &all->compact, AXIS}};
  for (size_t i = 0; i < sizeof known / sizeof *known; i++) {
    if ((known[i].modules & module) != 0 && strlen(known[i].name) == length &&
        strncmp(known[i].name, name, length) == 0)
      return known[i].value;
  }
  return NULL;
}

// Reads one NAME=VALUE of `length` characters.
static const char *set_parameter(struct instance *self, const char *module, const char *text,
                                 size_t length) {
  const size_t name_length = strcspn(text, "= ");
  int *parameter = parameter_named(self, module_named(module), text, name_length);
  if (!parameter) return REFUSE(self, "%s has no parameter '%.*s'", module, (int)name_length, text);
  if (name_length + 1 < length) {
    const char *digits = text + name_length + 1;
    char *end;
    const long long value = strtoll(digits, &end, strncmp(digits, "0x", 2) == 0 ? 16 : 10);
    *parameter = (int)value;
    if (end == text + length && value >= INT_MIN && value <= INT_MAX) return NULL;
  }
  return REFUSE(self, "'%.*s' must be NAME=VALUE, with a 32-bit integer such as 12 or 0x2004",
                (int)length, text);
}

// Returns NULL, or why the RTL refuses the parameters, in its own words.
static const char *configure(struct instance *self, enum module module) {
  const struct parameters all = self->parameters;
  if (all.fast != 1) return "FAST must be 1, since only the fast core has a model";
  if (all.compact != 0 && all.compact != 1) return "COMPACT must be 0 or 1";
  if (all.compact) return "FAST must be 0 with COMPACT";
  if (all.user_bits < 1) return "USER_BITS must be at least 1";
  if (module == AXIS && all.core.full_scale != 0 && all.core.full_scale != 1)
    return "FULL_SCALE must be 0, or with FAST, 1";
  // The rotator has no such core, but takes the same widths.
  const char *refusal = fast_configure(&self->core, all.core);
  if (refusal) return refusal;
  if (all.phase_bits < all.core.width || all.phase_bits > 64 || all.phase_bits % 8 != 0)
    return "PHASE_BITS must be a multiple of 8, from WIDTH to 64";
  if (module == ROTATE) self->rotator = rotator_of(all.core.width);
  return NULL;
}

const char *dyadic_model_init(struct dyadic_model *model, const char *module,
                              const char *parameters) {
  struct instance *self = (struct instance *)memset(model, 0, sizeof *model);
  const enum module named = module_named(module);
  if (named == NO_MODULE) {
    return REFUSE(self,
                  "there is no model of '%s', but of dyadic_fast, dyadic_axis, dyadic_nco and "
                  "dyadic_rotate",
                  module);
  }
  self->parameters = defaults_of(named);
  for (const char *text = parameters ? parameters : ""; *(text += strspn(text, " ")) != '\0';) {
    const size_t length = strcspn(text, " ");
    if (set_parameter(self, module, text, length)) return self->message;
    text += length;
  }
  const char *refusal = configure(self, named);
  if (refusal) return REFUSE(self, "%s: %s", module, refusal);
  self->module = named;
  return NULL;
}

// ---- Ports

static void put(struct dyadic_model_output *output, int lane, struct fast_word result, int spare) {
  output->words[lane] = (int32_t)shifted(result.word, spare);
  output->near_tie[lane] = result.near_tie;
}

// A narrower format lies in the top bits of the ports. A stream has x and the cosine in its low
// lane, where the core has y and the sine first.
static const char *run_core(struct instance *self, struct dyadic_model_input input,
                            struct dyadic_model_output *output) {
  const struct fast_build build = self->core.build;
  if (input.function < 0 || input.function > DYADIC_SQRT ||
      (build.functions >> input.function & 1) == 0) {
    return REFUSE(self, "FUNCTIONS=0x%04x does not build function %d", (unsigned)build.functions,
                  (int)input.function);
  }
  const bool full_scale = build.full_scale && (build.fixed_format || input.bits > 32);
  const int bits = build.fixed_format ? build.width : full_scale ? input.bits - 31 : input.bits;
  if (bits < 8 || bits > build.width) {
    return REFUSE(self, "in_bits must be 8 to %d%s, not %d", build.width,
                  build.full_scale ? ", or 32 + n for a Qn of so many bits" : "", (int)input.bits);
  }

  const enum dyadic_function f = (enum dyadic_function)input.function;
  const bool is_stream = self->module != FAST, takes_two = f == DYADIC_ATAN2 || f == DYADIC_HYPOT;
  const int spare = build.width - bits, operand = is_stream && takes_two;
  const int64_t a = signed_word(input.words[operand] >> spare, bits);
  const int64_t b = signed_word(input.words[1 - operand] >> spare, bits);
  const int64_t one = bit(bits - 2 + full_scale);
  struct fast_call call = {f, bits, full_scale, a, b, false};
  if (f == DYADIC_ASIN || f == DYADIC_ACOS) call.a = a > one ? one : a < -one ? -one : a;
  if (f == DYADIC_SQRT && a < 0) call.a = 0;
  output->clamped = call.a != a;

  const int words = f == DYADIC_SINCOS ? 2 : 1;
  for (int word = 0; word < words; word++) {
    call.second = word == 1;
    put(output, is_stream ? words - 1 - word : word,
        fast_word_of(&self->core, call, fast_estimate_of(&self->core, call)), spare);
  }
  return NULL;
}

// Returns the call that an oscillator makes of its core.
static struct dyadic_model_input advance(struct instance *self, struct dyadic_model_input input) {
  const int width = self->parameters.core.width;
  const uint64_t angle =
      (self->sum >> (self->parameters.phase_bits - width)) + (uint64_t)input.words[1];
  self->sum += (uint64_t)input.words[0];
  return (struct dyadic_model_input){{(int64_t)(angle & mask(width)), 0, 0}, DYADIC_SINCOS, 0};
}

static void run_rotator(const struct pair *rotator, struct dyadic_model_input input,
                        struct dyadic_model_output *output) {
  struct fast_word turned[2];
  for (int i = 0; i < 3; i++) input.words[i] = signed_word(input.words[i], rotator->width);
  rotate(rotator, input.words[0], input.words[1], input.words[2], turned);
  for (int lane = 0; lane < 2; lane++) put(output, lane, turned[lane], 0);
}

const char *dyadic_model_run(struct dyadic_model *model, size_t count,
                             const struct dyadic_model_input *inputs,
                             struct dyadic_model_output *outputs) {
  struct instance *self = (struct instance *)model;
  if (self->module == NO_MODULE) return REFUSE(self, "dyadic_model_init has not made this model");
  for (size_t i = 0; i < count; i++) {
    memset(&outputs[i], 0, sizeof outputs[i]);
    if (self->module == ROTATE) {
      run_rotator(&self->rotator, inputs[i], &outputs[i]);
    } else if (run_core(self, self->module == NCO ? advance(self, inputs[i]) : inputs[i],
                        &outputs[i])) {
      return self->message;
    }
  }
  return NULL;
}
