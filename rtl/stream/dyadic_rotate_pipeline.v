// Turns (x, y) by an angle whose cosine and sine are c and s. A product is three squares,
// 2ab = (a + b)^2 - a^2 - b^2, and c^2 + s^2 = 1. So the four products take six:
//
//     2 (x c - y s) = (x + c)^2 + (y - s)^2 - (x^2 + y^2) - 1
//     2 (y c + x s) = (y + c)^2 + (x + s)^2 - (x^2 + y^2) - 1
//
// x and y are taken to lie in [-1, 1). The results are rounded once, and ready at tick TICKS.
`default_nettype none

module dyadic_rotate_pipeline #(
    parameter WIDTH = 8
) (
    input  wire               clk,
    input  wire               tick,
    input  wire [  WIDTH-1:0] angle,
    input  wire [2*WIDTH-1:0] point,   // y, above x
    output wire [2*WIDTH-1:0] turned,
    output wire [        1:0] near_tie
);
  `include "dyadic_rotate_plan.vh"

  localparam F = COSINE_PLACES;
  localparam BITS = PLACES + 1;  // half a result lies in (-1, 1)

  // Gives a size its sign. The error can take it just outside [0, 1), where 1 is 0.111...
  function [F:0] signed_form(input [F+1:0] size, input negative);
    signed_form = {1'b0, size[F+1] ? {F{1'b0}} : size[F-1:0] | {F{size[F]}}} ^ {(F + 1) {negative}};
  endfunction

  wire [F+1:0] cosine_size, sine_size;
  wire [F:0] c, s;
  wire [1:0] quadrant;
  wire [2*WIDTH-1:0] late_point;

  dyadic_fast_pair #(.WIDTH(WIDTH), .PLAN(CHAIN_PLAN), .PLACES(F), .LUT_INPUTS(LUT_INPUTS)) pair (
      .clk(clk), .tick(tick), .running(1'b0), .angle(angle[WIDTH-2:0]),
      .cosine(cosine_size), .sine(sine_size));
  dyadic_delay #(.BITS(2), .TICKS(PAIR_TICKS)) quadrant_delay (
      .clk(clk), .tick(tick), .early(angle[WIDTH-1-:2]), .late(quadrant));
  dyadic_delay #(.BITS(2 * WIDTH), .TICKS(PAIR_TICKS + 1)) point_delay (
      .clk(clk), .tick(tick), .early(point), .late(late_point));
  dyadic_delay #(.BITS(2 * F + 2)) signs (
      .clk(clk), .tick(tick), .late({c, s}),
      .early({signed_form(cosine_size, ^quadrant), signed_form(sine_size, quadrant[1])}));

  // Each square is of a half: of x + c, y - s, x; and of y + c, x + s, y.
  wire [BITS-1:0] squares[0:5];
  reg [BITS-1:0] common_q;

  always @(posedge clk) if (tick) common_q <= squares[2] + squares[5];

  genvar lane, term;
  generate
    for (lane = 0; lane < 2; lane = lane + 1) begin : g_lane
      for (term = 0; term < 3; term = term + 1) begin : g_square
        wire [WIDTH-1:0] word = late_point[WIDTH*(term==1?1-lane : lane)+:WIDTH];
        wire [F:0] addend = term == 0 ? c : term == 2 ? {(F + 1) {1'b0}} : lane == 0 ? ~s : s;
        reg [F+1:0] half_q;

        always @(posedge clk)
          if (tick) half_q <= {word[WIDTH-1], word, {(F + 1 - WIDTH) {1'b0}}} + {addend[F], addend};

        dyadic_fast_square #(
            .OPERAND_BITS(F + 2), .PLACES(PLACES), .LUT_INPUTS(LUT_INPUTS)
        ) square (
            .clk(clk), .tick(tick), .operand(half_q), .addend({BITS{1'b0}}),
            .result(squares[3*lane+term]));
      end

      reg [BITS-1:0] own_q, result_q;
      reg [WIDTH+7:0] size_q;
      reg negative_q;

      // Taking 1/4 off touches only the top three bits.
      wire [BITS-1:0] half = {result_q[BITS-1-:3] - 3'd1, result_q[BITS-4:0]};
      wire unused = &{1'b0, half};

      always @(posedge clk) begin
        if (tick) begin
          own_q <= squares[3*lane] + squares[3*lane+1];
          result_q <= own_q - common_q;
          negative_q <= half[BITS-1];
          size_q <= half[BITS-2-:WIDTH+8] ^ {(WIDTH + 8) {half[BITS-1]}};
        end
      end

      dyadic_round #(.WIDTH(WIDTH)) round (
          .clk(clk), .tick(tick), .format({WIDTH{1'b1}}), .size(size_q), .negative(negative_q),
          .saturating(1'b1), .window({{WIDTH{1'b0}}, WINDOW[7:0]}),
          .word(turned[WIDTH*lane+:WIDTH]), .near_tie(near_tie[lane]));
    end
  endgenerate
endmodule

`default_nettype wire
