// The trigonometry core, with valid/ready streams. docs/rtl.md is its datasheet.
//
// A call gives its result in order, rounded to in_bits. A word whose out_near_tie bit is low is
// correctly rounded. Words are left-aligned: the bits below in_bits are ignored, and return as 0.
`default_nettype none

module dyadic_core #(
    parameter WIDTH = 32,            // the widest format, 8 to 32 bits
    parameter INTERVAL = 40,         // the most clocks between results; 1 is fully unrolled
    parameter FUNCTIONS = 16'hffff,  // bit n builds function n of dyadic_functions.vh
    parameter FIXED_FORMAT = 0       // 1 ignores in_bits and takes it to be WIDTH
) (
    input  wire             clk,
    input  wire             rst,  // synchronous; empties the core

    input  wire             in_valid,
    output wire             in_ready,
    input  wire [      3:0] in_function,
    input  wire [      5:0] in_bits,  // 8 to WIDTH
    input  wire [WIDTH-1:0] in_a,     // the operand, or y
    input  wire [WIDTH-1:0] in_b,     // x of atan2 and hypot

    output wire             out_valid,
    input  wire             out_ready,
    output wire [WIDTH-1:0] out_a,         // the result, or the sine
    output wire [WIDTH-1:0] out_b,         // the cosine of sincos; otherwise 0
    output wire [      1:0] out_near_tie,  // bit 0 for out_a, bit 1 for out_b
    output wire             out_clamped    // the operand was outside the function's domain
);
  `include "dyadic_functions.vh"
  `include "dyadic_schedule.vh"
  `include "dyadic_plan.vh"
  `include "dyadic_parameters.vh"

  wire tick;
  wire [CLOCKS-1:0] running;
  wire [2*WIDTH+2:0] result, out;

  dyadic_flow #(.BITS(2 * WIDTH + 3), .INTERVAL(CLOCKS), .TICKS(TICKS)) flow (
      .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready), .tick(tick),
      .running(running), .result(result), .out_valid(out_valid), .out_ready(out_ready), .out(out));

  generate
    if (WIDTH >= 8 && WIDTH <= 32 && INTERVAL >= 1) begin : g_buildable
      dyadic_pipeline #(
          .WIDTH(WIDTH), .INTERVAL(CLOCKS), .FUNCTIONS(FUNCTIONS), .FIXED_FORMAT(FIXED_FORMAT)
      ) pipeline (
          .clk(clk), .tick(tick), .running(running),
          .in_function(in_function), .in_bits(in_bits), .in_a(in_a), .in_b(in_b),
          .out_a(result[WIDTH-1:0]), .out_b(result[2*WIDTH-1:WIDTH]),
          .out_near_tie(result[2*WIDTH+:2]), .out_clamped(result[2*WIDTH+2]));
    end
  endgenerate

  assign {out_clamped, out_near_tie, out_b, out_a} = out;
endmodule

`default_nettype wire
