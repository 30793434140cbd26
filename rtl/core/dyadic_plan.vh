// What WIDTH, INTERVAL and FUNCTIONS make of the pipeline: its parts, their precision, which
// rtl/core/README.md derives, and their latency. Include this file inside a module, after
// dyadic_functions.vh and dyadic_schedule.vh.

/* verilator lint_off UNUSEDPARAM */
/* verilator lint_off VARHIDDEN */
function built(input [15:0] set);
  built = (FUNCTIONS[15:0] & set) != 0;
endfunction

// A last place of any level of the squarings moves the last cosine by at most 1.05 / pi of
// 2^-guard. This ratio is just above that.
localparam DRIFT_NUMERATOR = 42, DRIFT_DENOMINATOR = 125;
localparam LOW_LEVEL_PLACES = 10;  // the lowest levels drift more, by so many places in all

// Twice the last places that the squarings can lose: (2m + guard + 3) / 2 at level m.
function integer twice_lost(input integer guard);
  twice_lost = (WIDTH - 1) * (WIDTH + guard + 1) + 2 * LOW_LEVEL_PLACES;
endfunction

// The fewest guard bits that keep the error of the last cosine of the squarings below 2^-margin.
function integer square_guard(input integer margin);
  integer guard;
  begin
    guard = margin;
    while (DRIFT_NUMERATOR * twice_lost(guard) > (2 * DRIFT_DENOMINATOR) << (guard - margin))
      guard = guard + 1;
    square_guard = guard;
  end
endfunction
/* verilator lint_on VARHIDDEN */

localparam HAS_NESTED_ROOTS = built(SET_FORWARD);
localparam HAS_SQUARES = built(SET_INVERSE | SET_HYPOT);
localparam HAS_DIVIDER = built(SET_RATIO | SET_ARCTANGENT);
localparam HAS_ROOT = built(SET_SINUSOID | SET_TANGENT | SET_EXACT_ROOT);
localparam HAS_SQUARINGS = built(SET_INVERSE);

// Ratios magnify errors. Narrow words have so few operands that a wide window could flag over 5%.
localparam FINE = built(SET_RATIO) || WIDTH < 16;

// The nested roots are off by at most (WIDTH - 2.3) / 5.38 * 2^-ROOT_GUARD LSB, and the windows
// leave them 0.72/1024 LSB in a fine core and 2.77/128 in a lean one. Those numbers are in hundredths
// here, and the errors count 1/UNITS_PER_LSB.
localparam ROOT_ERROR_OFFSET = 230, ROOT_ERROR_DIVISOR = 538;
localparam FINE_ROOT_ALLOWANCE = 72, LEAN_ROOT_ALLOWANCE = 277 * (1024 / 128);
localparam UNITS_PER_LSB = 100 * 1024;
localparam UNGUARDED_ROOT_ERROR =
    (100 * WIDTH - ROOT_ERROR_OFFSET) * UNITS_PER_LSB / ROOT_ERROR_DIVISOR;
localparam ALLOWED_ROOT_ERROR = FINE ? FINE_ROOT_ALLOWANCE : LEAN_ROOT_ALLOWANCE;
localparam ROOT_GUARD = $clog2(UNGUARDED_ROOT_ERROR / ALLOWED_ROOT_ERROR + 1);

localparam SINUSOID_WINDOW = FINE ? 2 : 6;
localparam ROOT_BITS = WIDTH + (FINE ? 8 : 5);
localparam ROOT_LEAST_HEAD = WIDTH + (FINE ? 5 : 2);
localparam MARGIN = FINE ? 6 : 4;
localparam SQUARE_GUARD = square_guard(MARGIN);
localparam FRACTION_BITS = larger(built(~SET_INVERSE) ? 2 * ROOT_LEAST_HEAD : 0,
                                  HAS_SQUARINGS ? 2 * WIDTH + SQUARE_GUARD - 5 : 0);

// No loop is longer than this, so more clocks would save nothing.
localparam CLOCKS = larger(1, smaller(INTERVAL, 2 * WIDTH + 16));

// Steps between ticks. Unrolled, they are chained in one clock, to about the same delay: the
// divider and the squarers would need too many registers to keep up with single root steps.
localparam ROOT_GROUP = CLOCKS == 1 && (HAS_DIVIDER || HAS_SQUARES) ? 2 : CLOCKS;
localparam DIVIDE_GROUP = CLOCKS > 1 ? CLOCKS : 2;
localparam SQUARE_GROUP = CLOCKS > 1 ? CLOCKS : 5;

localparam ROOT_HEAD = root_head(ROOT_BITS, ROOT_LEAST_HEAD, CLOCKS);
localparam NESTED_TICKS =
    HAS_NESTED_ROOTS ? level_start(WIDTH - 1, WIDTH, ROOT_GUARD, CLOCKS, ROOT_GROUP) : 0;
localparam SQUARE_TICKS = HAS_SQUARES ? step_ticks(WIDTH, SQUARE_GROUP) : 0;
localparam FRONT_TICKS = larger(NESTED_TICKS, SQUARE_TICKS);
localparam FRACTION_TICKS = HAS_DIVIDER || HAS_SQUARES ? 1 : 0;
localparam DIVIDE_TICKS = HAS_DIVIDER ? step_ticks(FRACTION_BITS, DIVIDE_GROUP) : 0;
localparam ROOT_TICKS = HAS_ROOT ? root_ticks(ROOT_BITS, ROOT_HEAD, ROOT_GROUP) : 0;
localparam SQUARING_TICKS =
    HAS_SQUARINGS ? squaring_ticks(WIDTH - 1, SQUARE_GUARD, SQUARE_GROUP) : 0;
localparam BACK_TICKS = larger(ROOT_TICKS, SQUARING_TICKS);
localparam TICKS = 1 + FRONT_TICKS + FRACTION_TICKS + DIVIDE_TICKS + BACK_TICKS + 1;
/* verilator lint_on UNUSEDPARAM */
