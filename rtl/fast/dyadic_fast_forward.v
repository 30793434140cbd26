// The functions of an angle, without their signs. With c = |cos| and s = |sin| of `angle`:
//
//     sin cos sincos   c, and s          sinsq cossq   (1 + cos(2 angle)) / 2
//     tan cot          c / s             tansq cotsq   that, over its complement
//
// Values are signed, with two integer bits. All is ready at tick FORWARD_TICKS.
`default_nettype none

module dyadic_fast_forward #(
    parameter WIDTH = 8,
    parameter INTERVAL = 1,
    parameter FUNCTIONS = 16'hffff,
    parameter FIXED_FORMAT = 0,
    parameter FULL_SCALE = 0
) (
    input  wire                clk,
    input  wire                tick,
    input  wire [INTERVAL-1:0] running,
    input  wire [         3:0] code,
    input  wire [         5:0] bits,
    input  wire [   WIDTH-2:0] angle,
    output wire [   WIDTH+8:0] value,
    output wire [   WIDTH+8:0] co_value,
    output wire [   WIDTH+7:0] ratio,
    output wire [   WIDTH+7:0] ratio_window
);
  localparam EXACT = 0;
  `include "dyadic_decode.vh"
  `include "dyadic_fast_plan.vh"

  localparam F = COSINE_PLACES;
  localparam [15:0] SET_SQUARED = SET_SINUSOID_SQUARED | SET_TANGENT_SQUARED;

  // The error can take a cosine just outside [0, 1), where 1 is 0.111...
  function [F-1:0] limited(input [F+1:0] cosine);
    limited = cosine[F+1] ? {F{1'b0}} : cosine[F-1:0] | {F{cosine[F]}};
  endfunction

  wire [F+1:0] c, s, first, second;
  wire [3:0] pair_code;
  wire doubled_left;
  wire unused = &{1'b0, bits, pair_code, doubled_left, first, second};

  dyadic_fast_pair #(
      .WIDTH(WIDTH), .INTERVAL(INTERVAL), .HAS_SINE(HAS_SINE), .PLAN(CHAIN_PLAN),
      .PLACES(F), .LUT_INPUTS(LUT_INPUTS)
  ) pair (
      .clk(clk), .tick(tick), .running(running),
      .angle(among(code, SET_SQUARED) ? angle << 1 : angle), .cosine(c), .sine(s));
  dyadic_delay #(.BITS(5), .TICKS(PAIR_TICKS)) call (
      .clk(clk), .tick(tick), .early({code, ^angle[WIDTH-2-:2]}), .late({pair_code, doubled_left}));

  generate
    if (LIMITED) begin : g_limited
      wire [F-1:0] cosine = limited(c);
      wire [F-1:0] squared = {1'b1, cosine[F-1:1]} ^ {F{doubled_left}};

      dyadic_delay #(.BITS(2 * F)) hold (
          .clk(clk), .tick(tick),
          .early(among(pair_code, SET_SQUARED) ? {squared, ~squared} : {cosine, limited(s)}),
          .late({first[F-1:0], second[F-1:0]}));
      assign {first[F+:2], second[F+:2]} = 4'd0;
    end else begin : g_as_they_are
      dyadic_delay #(.BITS(2 * F + 4)) hold (
          .clk(clk), .tick(tick), .early({c, s}), .late({first, second}));
    end

    if (HAS_RATIO) begin : g_ratio
      wire [5:0] late_bits;
      dyadic_delay #(.BITS(6), .TICKS(FIXED_FORMAT != 0 ? 0 : PAIR_TICKS + 1)) format (
          .clk(clk), .tick(tick), .early(bits), .late(late_bits));
      dyadic_fast_ratio #(
          .WIDTH(WIDTH), .INTERVAL(INTERVAL), .ACCURACY(VALUE_ACCURACY), .PLACES(F),
          .RESTORING(!LARGE), .LUT_INPUTS(LUT_INPUTS)
      ) divide (
          .clk(clk), .tick(tick), .running(running), .bits(late_bits),
          .numerator(first[F-1:0]), .denominator(second[F-1:0]), .size(ratio),
          .window(ratio_window));
    end else begin : g_no_ratio
      assign {ratio, ratio_window} = {(2 * WIDTH + 16) {1'b0}};
    end
  endgenerate

  dyadic_delay #(.BITS(2 * WIDTH + 18), .TICKS(RATIO_TICKS)) value_delay (
      .clk(clk), .tick(tick), .early({first[F+1-:WIDTH+9], second[F+1-:WIDTH+9]}),
      .late({value, co_value}));
endmodule

`default_nettype wire
