// Picks a call's result from the root, the value or the angle of its quotient, with the error
// bound that rtl/core/README.md derives for it, and rounds it. Ready at tick 1.
`default_nettype none

module dyadic_result #(
    parameter WIDTH = 32,
    parameter FUNCTIONS = 16'hffff,
    parameter SINUSOID_WINDOW = 2  // error bound of sines, cosines and their squares, in 1/256 LSB
) (
    input  wire             clk,
    input  wire             tick,
    input  wire [      3:0] code,
    input  wire [      5:0] bits,
    input  wire             negative_a,
    input  wire             negative_b,
    input  wire             overflow,
    input  wire [WIDTH+7:0] quotient,
    input  wire [WIDTH+7:0] root,     // of the quotient
    input  wire [WIDTH+7:0] co_root,  // of one minus the quotient
    input  wire [WIDTH-1:1] gray,
    input  wire [WIDTH-1:1] gray_near_tie,
    output wire [WIDTH-1:0] a,
    output wire [WIDTH-1:0] b,
    output wire [      1:0] near_tie
);
  `include "dyadic_decode.vh"

  localparam SIZE = WIDTH + 8;
  localparam RANGE = (WIDTH - 1) / 2;  // the widest ratio is below 2^RANGE
  localparam [SIZE-1:0] WINDOW = {{WIDTH{1'b0}}, SINUSOID_WINDOW[7:0]};

  function [WIDTH:0] binary(input [WIDTH:0] gray_code);
    integer span;
    begin
      binary = gray_code;
      for (span = 1; span <= WIDTH; span = span * 2) binary = binary ^ binary >> span;
    end
  endfunction

  // The signs of y and x are the first two bits of the whole angle's Gray code.
  wire [WIDTH:0] angle = binary({negative_a, negative_b, gray});
  wire [WIDTH-1:1] rounding_bit = {2'b01, {(WIDTH - 3) {1'b0}}} >> (bits - 6'd3);

  wire inverse = among(code, SET_INVERSE);
  wire [SIZE-1:0] size_d = inverse ? {angle, 7'd0}
      : among(code, SET_SINUSOID) ? root >> 2
      : among(code, SET_SINUSOID_SQUARED) ? quotient >> 2
      : overflow ? {SIZE{1'b1}} : among(code, SET_TANGENT_SQUARED) ? quotient : root;

  reg [SIZE-1:0] size_q, co_size_q;
  reg [3:0] code_q;
  reg [5:0] bits_q;
  reg negative_a_q, negative_b_q, overflow_q, angle_near_tie_q;

  always @(posedge clk) begin
    if (tick) begin
      {code_q, bits_q, overflow_q} <= {code, bits, overflow};
      {size_q, negative_a_q} <= {size_d, negative_a && !inverse};
      {co_size_q, negative_b_q} <= {co_root >> 2, negative_b};
      angle_near_tie_q <= inverse && (gray_near_tie & rounding_bit) != 0;
    end
  end

  // The error of a ratio grows with the ratio.
  wire [SIZE-1:0] growth = among(code_q, SET_TANGENT) ? size_q >> (SIZE - RANGE)
      : size_q >> (SIZE - 1 - (RANGE + 1) / 2);
  wire [SIZE-1:0] window = among(code_q, SET_SINUSOID | SET_SINUSOID_SQUARED) ? WINDOW
      : among(code_q, SET_RATIO) && !overflow_q ? WINDOW + growth : {SIZE{1'b0}};

  wire [WIDTH-1:0] cosine;
  wire a_near_tie, cosine_near_tie;
  wire [WIDTH-1:0] format = ~({WIDTH{1'b1}} >> bits_q);

  dyadic_round #(.WIDTH(WIDTH)) round_a (
      .clk(clk), .tick(tick), .format(format), .size(size_q), .negative(negative_a_q),
      .saturating(among(code_q, SET_RATIO | SET_HYPOT)), .window(window),
      .word(a), .near_tie(a_near_tie));
  dyadic_round #(.WIDTH(WIDTH)) round_b (
      .clk(clk), .tick(tick), .format(format), .size(co_size_q), .negative(negative_b_q),
      .saturating(1'b0), .window(WINDOW), .word(cosine), .near_tie(cosine_near_tie));

  wire pair = among(code_q, SET_SINCOS);
  assign b = pair ? cosine : {WIDTH{1'b0}};
  assign near_tie = {pair && cosine_near_tie, a_near_tie || angle_near_tie_q};
endmodule

`default_nettype wire
