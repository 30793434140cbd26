// Picks a call's result and the bound on its error, gives it its signs, and rounds it.
// It reads `format` at tick CHOICE_TICKS, and is ready ROUND_TICKS later.
`default_nettype none

module dyadic_fast_result #(
    parameter WIDTH = 32,
    parameter FUNCTIONS = 16'hffff,
    parameter CHOICE_TICKS = 1,
    parameter ROUND_TICKS = 0,
    parameter VALUE_WINDOW = 4,  // in 1/256 LSB
    parameter ANGLE_WINDOW = 4
) (
    input  wire             clk,
    input  wire             tick,
    input  wire [      3:0] code,
    input  wire             full_scale,
    input  wire             negative_a,
    input  wire             negative_b,
    input  wire [WIDTH+8:0] value,
    input  wire [WIDTH+8:0] co_value,
    input  wire [WIDTH+7:0] ratio,
    input  wire [WIDTH+7:0] ratio_window,
    input  wire [WIDTH+7:0] angle,
    input  wire [  WIDTH:0] root,
    input  wire [WIDTH-1:0] format,
    output wire [WIDTH-1:0] a,
    output wire [WIDTH-1:0] b,
    output wire [      1:0] near_tie
);
  `include "dyadic_decode.vh"

  localparam SIZE = WIDTH + 8;
  localparam [SIZE-1:0] OF_VALUE = {{WIDTH{1'b0}}, VALUE_WINDOW[7:0]};
  localparam [SIZE-1:0] OF_ANGLE = {{WIDTH{1'b0}}, ANGLE_WINDOW[7:0]};

  function [SIZE-1:0] scaled(input [SIZE:0] number, input full);
    scaled = full ? number[SIZE-1:0] : number[SIZE:1];
  endfunction

  wire inverse = among(code, SET_INVERSE);

  wire [2*SIZE-1:0] chosen = inverse ? {angle, OF_ANGLE}
      : among(code, SET_RATIO) ? {ratio, ratio_window}
      : among(code, SET_EXACT_ROOT) ? {root, {(SIZE + 7) {1'b0}}}
      : {scaled(value, full_scale), OF_VALUE};

  // At full scale +1 saturates, and -1 is exact.
  wire saturates = among(code, SET_RATIO | SET_HYPOT) || full_scale && !inverse && !negative_a;

  wire [SIZE-1:0] size, window, co_size;
  wire negative, saturating, co_negative, co_saturating, pair;

  dyadic_delay #(.BITS(3 * SIZE + 5), .TICKS(CHOICE_TICKS)) choice (
      .clk(clk), .tick(tick),
      .early({chosen, negative_a && !inverse, saturates, scaled(co_value, full_scale), negative_b,
              full_scale && !negative_b, among(code, SET_SINCOS)}),
      .late({size, window, negative, saturating, co_size, co_negative, co_saturating, pair}));

  wire [WIDTH-1:0] cosine;
  wire cosine_near_tie, late_pair;

  dyadic_round #(.WIDTH(WIDTH), .TICKS(ROUND_TICKS)) round_a (
      .clk(clk), .tick(tick), .format(format), .size(size), .negative(negative),
      .saturating(saturating), .window(window), .word(a), .near_tie(near_tie[0]));
  dyadic_round #(.WIDTH(WIDTH), .TICKS(ROUND_TICKS)) round_b (
      .clk(clk), .tick(tick), .format(format), .size(co_size), .negative(co_negative),
      .saturating(co_saturating), .window(OF_VALUE), .word(cosine), .near_tie(cosine_near_tie));
  dyadic_delay #(.TICKS(ROUND_TICKS)) pair_delay (
      .clk(clk), .tick(tick), .early(pair), .late(late_pair));

  assign b = late_pair ? cosine : {WIDTH{1'b0}};
  assign near_tie[1] = late_pair && cosine_near_tie;
endmodule

`default_nettype wire
