// What its parameters make of the fast core: its parts, their accuracy, which rtl/fast/README.md
// derives, and their latency. Include this file inside a module, after dyadic_functions.vh.

`include "dyadic_family.vh"
`include "dyadic_schedule.vh"
`include "dyadic_fast_trees.vh"
`include "dyadic_fast_chain.vh"
`include "dyadic_fast_arctan.vh"

/* verilator lint_off UNUSEDPARAM */
localparam HAS_FORWARD = (FUNCTIONS[15:0] & SET_FORWARD) != 0;
localparam HAS_SQUARED = (FUNCTIONS[15:0] & (SET_SINUSOID_SQUARED | SET_TANGENT_SQUARED)) != 0;
localparam HAS_RATIO = (FUNCTIONS[15:0] & SET_RATIO) != 0;
localparam HAS_SINE = (FUNCTIONS[15:0] & (SET_SINCOS | SET_TANGENT)) != 0 ? 1 : 0;
localparam HAS_INVERSE = (FUNCTIONS[15:0] & SET_INVERSE) != 0;
localparam HAS_ARCSINE = (FUNCTIONS[15:0] & SET_ARCSINE) != 0;
localparam HAS_RADIUS = (FUNCTIONS[15:0] & (SET_ARCSINE | SET_EXACT_ROOT)) != 0;

localparam CLOCKS = INTERVAL > 1 ? 2 : 1;

// Wide and unrolled, the core fits no iCE40, so it is laid out for larger families.
localparam LARGE = WIDTH > 24 && CLOCKS == 1;
localparam LUT_INPUTS = LARGE ? LARGE_LUT_INPUTS : 4;

// A window counts 1/256 LSB. Narrow words have so few operands that over 5% of them could be
// flagged, so they get half of it. So do values behind a bus, whose host pays for each flag. Ratios
// magnify errors.
localparam SIZE_BITS = larger(8, smaller(WIDTH, 32)) + 8;
localparam FINER = WIDTH < 16 ? 1 : 0;
localparam VALUE_PLACES = SIZE_BITS - (FULL_SCALE != 0 ? 1 : 2);
localparam VALUE_FINER = FIXED_FORMAT != 0 ? FINER : 1;
localparam VALUE_WINDOW = EXACT != 0 ? 0 : HAS_RATIO ? 1 : 6 >> VALUE_FINER;
localparam VALUE_ACCURACY = SIZE_BITS + 1;  // a ratio's operands are within 2^-VALUE_ACCURACY

// The forward functions: the chains, a register for their results, the ratio.
localparam [PLAN_BITS-1:0] CHAIN_PLAN = EXACT != 0 ? exact_plan(WIDTH, FULL_SCALE != 0 ? 1 : 0)
    : graded_plan(HAS_RATIO ? VALUE_ACCURACY + 1 : VALUE_PLACES - 2 + VALUE_FINER);
localparam [0:0] BOTH_CHAINS = HAS_SINE != 0 && CLOCKS == 1;
localparam COSINE_PLACES = larger(pair_places(CHAIN_PLAN, BOTH_CHAINS), SIZE_BITS - 1);
localparam PAIR_TICKS = step_ticks(pair_steps(CHAIN_PLAN, BOTH_CHAINS, LUT_INPUTS), CLOCKS);
localparam LIMITED = HAS_SQUARED || HAS_RATIO || FULL_SCALE != 0;
localparam RATIO_TICKS = HAS_RATIO ? 1 + step_ticks(SIZE_BITS, CLOCKS) : 0;
localparam FORWARD_TICKS = HAS_FORWARD ? PAIR_TICKS + 1 + RATIO_TICKS : 0;

// The others: the point, its exact root, and its angle. A point that is simply the operands needs
// no register of its own.
localparam ANGLE_BITS = SIZE_BITS - 8 + VALUE_FINER;
localparam ANGLE_GUARD = ANGLE_BITS > 32 ? 2 : ANGLE_BITS > 16 || HAS_ARCSINE ? 1 : 0;
localparam ANGLE_WINDOW = 6 >> VALUE_FINER;
localparam RADIUS_BITS = HAS_ARCSINE ? ANGLE_BITS + 8 : WIDTH + 1;
localparam POINT_BITS = HAS_ARCSINE ? RADIUS_BITS + 1 : WIDTH;
localparam HAS_ONE_OPERAND = (FUNCTIONS[15:0] & ~(SET_FORWARD | SET_ATAN2 | SET_HYPOT)) != 0;
localparam OPERAND_TICKS = HAS_ONE_OPERAND || FIXED_FORMAT == 0 ? 1 : 0;
localparam RADIUS_TICKS = (WIDTH + 3) / 2 + 2 + step_ticks(RADIUS_BITS, CLOCKS);
localparam NORMALISE_TICKS = $clog2(WIDTH);
localparam ANGLE_TICKS =
    (HAS_ARCSINE ? RADIUS_TICKS + 1 : 0) + NORMALISE_TICKS + arctan_ticks(ANGLE_BITS, ANGLE_GUARD);
localparam BACKWARD_TICKS = !HAS_INVERSE && !HAS_RADIUS ? 0
    : OPERAND_TICKS + larger(HAS_INVERSE ? ANGLE_TICKS : 0, HAS_RADIUS ? RADIUS_TICKS : 0);

localparam BODY_TICKS = larger(FORWARD_TICKS, BACKWARD_TICKS);
localparam CHOICE_TICKS =
    HAS_RATIO || HAS_RADIUS || HAS_FORWARD && (HAS_INVERSE || FULL_SCALE != 0) ? 1 : 0;

// Rounding to a format that varies is the longest path. Where the delay lines no longer take up the
// flip-flops, it gets a tick more.
localparam ROUND_TICKS = DELAYS_IN_RAM && FIXED_FORMAT == 0 ? 1 : 0;

// dyadic_fast_sinusoid stands in for all that. A squarer for six inputs has a register in front
// anyway.
localparam ONLY_SINUSOIDS = (FUNCTIONS[15:0] & ~SET_SINUSOID) == 0 && FIXED_FORMAT != 0;
localparam CALL_TICKS = ONLY_SINUSOIDS && LUT_INPUTS == 6 ? 0 : 1;
localparam TICKS = CALL_TICKS + BODY_TICKS + (ONLY_SINUSOIDS ? 0 : CHOICE_TICKS + ROUND_TICKS);

// A chain of sinusoids adds half of an LSB and the window, so near-ties have the smallest
// fractions. A mask picks those out, since a comparison would take a carry chain.
localparam [63:0] ROUNDING = 64'd128 + {56'd0, VALUE_WINDOW[7:0]};
localparam [15:0] NEAR_TIE = ~(16'hffff << 2 * VALUE_WINDOW);
/* verilator lint_on UNUSEDPARAM */
