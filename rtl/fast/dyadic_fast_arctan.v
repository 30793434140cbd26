// The angle of a point, by one division and a few squares:
//
//     fold the point to (u, v)   -   t = 8 v / u   -   add the fold's turns to atan(t / 8)
//
// The correction needs only the leading digits of t, so it overlaps the rest of the division.
// x and y are signed, and one fills its word. `angle` is a fraction of a turn, rounded down from a
// value within 6 of its last places, and ready at tick arctan_ticks().
`default_nettype none

module dyadic_fast_arctan #(
    parameter POINT_BITS = 16,
    parameter BITS = 16,  // 9 to 33
    parameter GUARD = 0,  // extra places, which the plan chooses to keep the error within its bound
    parameter LUT_INPUTS = 4
) (
    input  wire                  clk,
    input  wire                  tick,
    input  wire [POINT_BITS-1:0] x,
    input  wire [POINT_BITS-1:0] y,
    output wire [      BITS+7:0] angle
);
  `include "dyadic_schedule.vh"
  `include "dyadic_fast_trees.vh"
  `include "dyadic_fast_arctan.vh"

  localparam PLACES = arctan_places(BITS, GUARD);
  localparam LEVELS = arctan_levels(BITS);
  localparam DIVISOR_BITS = PLACES + 13;
  localparam DIGITS = BITS + 3, HEAD = PLACES + 1, TAIL = DIGITS - HEAD;
  localparam SUM = PLACES + 14;  // places of a turn

  // From the fold to the first of the three additions that are ready with the correction.
  localparam WAIT = HEAD + correction_ticks(PLACES, LEVELS) - 3;

  wire [POINT_BITS+6:0] u;
  wire [POINT_BITS+3:0] v;
  wire reflected;
  wire [2:0] early_eighths, eighths;
  wire [1:0] early_plus, plus;

  dyadic_fast_fold #(.BITS(POINT_BITS)) fold (
      .clk(clk), .tick(tick), .x(x), .y(y), .u(u), .v(v), .reflected(reflected),
      .eighths(early_eighths), .plus(early_plus));

  // What `turns` below stands for is negative, and borrows an eighth, unless both signs are plus.
  dyadic_delay #(.BITS(5), .TICKS(WAIT + 1)) turns_delay (
      .clk(clk), .tick(tick), .early({early_eighths - {2'b00, ~&early_plus}, early_plus}),
      .late({eighths, plus}));

  wire [POINT_BITS+DIVISOR_BITS+6:0] divisor = {u, {DIVISOR_BITS{1'b0}}};
  wire [POINT_BITS+DIVISOR_BITS+3:0] dividend = {v, {DIVISOR_BITS{1'b0}}};
  wire [DIGITS-1:0] digits, t;
  wire [HEAD-1:0] head;
  wire [PLACES:0] correction;

  dyadic_fast_divide #(.BITS(DIVISOR_BITS), .DIGITS(DIGITS), .LUT_INPUTS(LUT_INPUTS)) divide (
      .clk(clk), .tick(tick), .dividend(dividend[POINT_BITS+4+:DIVISOR_BITS]),
      .divisor(divisor[POINT_BITS+7+:DIVISOR_BITS]), .negate(reflected), .quotient(digits));
  dyadic_align #(
      .BITS(HEAD), .STEPS(HEAD), .HEAD(0), .INTERVAL(1), .GROUP(1), .TICKS(HEAD)
  ) align_head (.clk(clk), .tick(tick), .early(digits[TAIL+:HEAD]), .late(head));
  dyadic_align #(
      .BITS(TAIL), .STEPS(TAIL), .HEAD(0), .INTERVAL(1), .GROUP(1), .TICKS(WAIT - HEAD)
  ) align_tail (.clk(clk), .tick(tick), .early(digits[0+:TAIL]), .late(t[0+:TAIL]));
  dyadic_fast_correction #(.PLACES(PLACES), .LEVELS(LEVELS), .LUT_INPUTS(LUT_INPUTS)) correct (
      .clk(clk), .tick(tick), .t(head), .late_t(t[TAIL+:HEAD]), .correction(correction));

  // atan(1/4) and atan(1/8) in turns, with 48 places.
  localparam signed [63:0] QUARTER = 64'sh09fb_385b_5ee4, EIGHTH = 64'sh0511_11d4_1dde;

  // t is taken with 1 added, and without the 1 that follows it; the sums drop half a place.
  localparam signed [63:0] BIAS =
      (64'sd325 <<< 34 >>> BITS + 3) - (64'sd325 <<< 34) + (64'sd1 <<< 47 - SUM);
  localparam signed [63:0] BOTH_PLUS = to_places(BIAS + QUARTER + EIGHTH, SUM);
  localparam signed [63:0] FIRST_PLUS = to_places(BIAS + QUARTER - EIGHTH, SUM);
  localparam signed [63:0] SECOND_PLUS = to_places(BIAS - QUARTER + EIGHTH, SUM);
  localparam signed [63:0] NO_PLUS = to_places(BIAS - QUARTER - EIGHTH, SUM);

  wire [SUM-4:0] turns = plus[1] ? (plus[0] ? BOTH_PLUS[SUM-4:0] : FIRST_PLUS[SUM-4:0])
                                 : (plus[0] ? SECOND_PLUS[SUM-4:0] : NO_PLUS[SUM-4:0]);

  // 325/256 is (1 + 1/4) (1 + 1/64).
  wire [SUM-5:0] sixty_fourth = {1'b0, !t[DIGITS-1], t[DIGITS-2:0], {(GUARD + 2) {1'b0}}};
  reg [SUM-5:0] five_quarters_q, linear_q;
  reg [SUM-1:0] turns_q, rough_q, angle_q;

  always @(posedge clk) begin
    if (tick) begin
      five_quarters_q <= sixty_fourth + (sixty_fourth >> 2);
      linear_q <= five_quarters_q + (five_quarters_q >> 6);
      turns_q <= {eighths, turns};
      rough_q <= turns_q + {4'd0, linear_q};
      angle_q <= rough_q + {{13{correction[PLACES]}}, correction};
    end
  end

  assign angle = angle_q[SUM-1-:BITS+8];
  wire unused = &{1'b0, divisor, dividend, angle_q};
endmodule

`default_nettype wire
