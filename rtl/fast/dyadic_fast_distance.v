// SLOPE * (1/2 - |t|). With it a far chain needs no square of its own, as (1 - |t|)^2 is t^2 + 1 -
// 2 |t|.
//
// `t` is a signed fraction. `result` counts 2^-PLACES, wraps at 4, and is ready at tick TICKS.
`default_nettype none

module dyadic_fast_distance #(
    parameter T_BITS = 6,
    parameter PLACES = 14,
    parameter SLOPE = 24'h220000,  // with 20 places, and no digit of -1
    parameter LUT_INPUTS = 4,
    parameter TICKS = 2  // at least 1 + $clog2(copies())
) (
    input  wire              clk,
    input  wire              tick,
    input  wire [T_BITS-1:0] t,
    output wire [PLACES+1:0] result
);
  `include "dyadic_family.vh"
  `include "dyadic_schedule.vh"
  `include "dyadic_fast_trees.vh"
  `include "dyadic_fast_chain.vh"

  localparam BITS = PLACES + 2, COPIES = copies(SLOPE, PLACES);

  // The distance is t + 1/2, negated if t is not negative. Only on the iCE40 does a complement
  // after the adder fit in the adder's own lookup tables.
  localparam COMPLEMENT_FIRST = LUT_INPUTS == 6 || ECP5_OR_GOWIN;
  wire [T_BITS-1:0] raised = {!t[T_BITS-1], t[T_BITS-2:0]}, negate = {T_BITS{!t[T_BITS-1]}};
  wire [T_BITS-1:0] complement, distance;
  wire [COPIES*BITS-1:0] terms;
  wire carry;

  // Where the complement takes lookup tables of its own, it gets one of the ticks to spare.
  localparam WAIT_TICKS = TICKS - $clog2(COPIES);
  localparam COMPLEMENT_TICKS = ECP5_OR_GOWIN && WAIT_TICKS > 1 ? 1 : 0;

  dyadic_delay #(.BITS(T_BITS + 1), .TICKS(COMPLEMENT_TICKS)) complement_hold (
      .clk(clk), .tick(tick), .early({raised ^ negate, negate[0]}), .late({complement, carry}));
  dyadic_delay #(.BITS(T_BITS), .TICKS(WAIT_TICKS - COMPLEMENT_TICKS)) hold (
      .clk(clk), .tick(tick), .late(distance),
      .early(COMPLEMENT_FIRST ? complement + {{(T_BITS - 1) {1'b0}}, carry}
                              : raised + negate ^ negate));
  dyadic_fast_copies #(.WORD_BITS(PLACES), .SLOPE(SLOPE), .COPIES(COPIES), .BITS(BITS)) slope (
      .word({distance, {(PLACES - T_BITS) {1'b0}}}), .terms(terms));
  dyadic_fast_sum #(
      .BITS(BITS), .TERMS(COPIES), .SIZES(copy_sizes(SLOPE, PLACES)), .CENTRED(0)
  ) tree (
      .clk(clk), .tick(tick), .terms(terms), .sum(result));
endmodule

`default_nettype wire
