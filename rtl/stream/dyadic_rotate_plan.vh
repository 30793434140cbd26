// The precision and latency of dyadic_rotate. Include this file inside a module.
//
// A result is flagged within 5/256 LSB of a tie, and its error is below that:
//
//   - Errors of e in c and s move it by (x + c) ec + (y - s) es. With |(x, y)| <= sqrt(2), that is at
//     most 3.42 e. Here e is 1.5 * 2^-(WIDTH + 8), and at most a sixth more for the sign: 3/256 LSB.
//   - Each of its four squares is within 7 last places, and one of those is 1/16 of 1/256 LSB:
//     1.75/256 LSB.

`include "dyadic_family.vh"
`include "dyadic_schedule.vh"
`include "dyadic_fast_trees.vh"
`include "dyadic_fast_chain.vh"

/* verilator lint_off UNUSEDPARAM */
localparam WINDOW = 5;
localparam [PLAN_BITS-1:0] CHAIN_PLAN = graded_plan(WIDTH + 8);
localparam PLACES = WIDTH + 12;
localparam LUT_INPUTS = WIDTH > 20 ? LARGE_LUT_INPUTS : 4;

localparam COSINE_PLACES = larger(pair_places(CHAIN_PLAN, 1), WIDTH + 10);
localparam PAIR_TICKS = pair_steps(CHAIN_PLAN, 1, LUT_INPUTS);
localparam SQUARE_TICKS = square_ticks(PLACES, 0);
localparam TICKS = PAIR_TICKS + 2 + SQUARE_TICKS + 3;
/* verilator lint_on UNUSEDPARAM */
