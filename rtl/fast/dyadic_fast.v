// The fast core: cosines by repeated squaring, and angles by a division and a few squares, at a
// result every clock. It has the streams and the contract of dyadic_core. docs/rtl.md is its
// datasheet.
`default_nettype none

module dyadic_fast #(
    parameter WIDTH = 32,            // the widest format, 8 to 32 bits
    parameter INTERVAL = 1,          // clocks between results; more than 2 counts as 2
    parameter FUNCTIONS = 16'hffff,  // bit n builds function n of dyadic_functions.vh
    parameter FIXED_FORMAT = 0,      // 1 ignores in_bits and takes the widest format that is built
    parameter FULL_SCALE = 0,        // 1 also builds the full-scale formats, Q7 to Q(WIDTH - 1)
    parameter EXACT = 0,             // 1 never flags: sinusoids in one format of up to 18 bits
    parameter LOOPED = 0             // 1 is small and slow: sinusoids in one format
) (
    input  wire             clk,
    input  wire             rst,  // synchronous; empties the core

    input  wire             in_valid,
    output wire             in_ready,
    input  wire [      3:0] in_function,
    input  wire [      5:0] in_bits,  // 8 to WIDTH, or 32 + n for Qn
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
  `include "dyadic_fast_plan.vh"
  `include "dyadic_parameters.vh"

  generate
    if (EXACT != 0 && EXACT != 1) begin : g_bad_exact
      dyadic_error_EXACT_must_be_0_or_1 stop ();
    end else if (EXACT != 0 && (!ONLY_SINUSOIDS || WIDTH > 18)) begin : g_inexact
      dyadic_error_EXACT_must_have_only_sin_cos_sincos_in_one_fixed_format_of_up_to_18_bits stop ();
    end else if (LOOPED != 0 && LOOPED != 1) begin : g_bad_looped
      dyadic_error_LOOPED_must_be_0_or_1 stop ();
    end else if (LOOPED != 0 && !ONLY_SINUSOIDS) begin : g_no_loop
      dyadic_error_LOOPED_must_have_only_sin_cos_and_sincos_in_one_fixed_format stop ();
    end else if (WIDTH < 8 || WIDTH > 32 || INTERVAL < 1) begin : g_refused_above
      assign out_valid = 1'b0;
    end else if (LOOPED != 0) begin : g_looped
      wire unused = &{1'b0, in_bits, in_b};

      dyadic_fast_looped #(
          .WIDTH(WIDTH), .FUNCTIONS(FUNCTIONS), .FULL_SCALE(FULL_SCALE), .EXACT(EXACT)
      ) looped (
          .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready), .in_function(in_function),
          .in_angle(in_a), .out_valid(out_valid), .out_ready(out_ready), .out_a(out_a),
          .out_b(out_b), .out_near_tie(out_near_tie));
      assign out_clamped = 1'b0;
    end else begin : g_paced
      wire tick;
      wire [CLOCKS-1:0] running;
      wire [2*WIDTH+2:0] result, out;

      dyadic_flow #(.BITS(2 * WIDTH + 3), .INTERVAL(CLOCKS), .TICKS(TICKS)) flow (
          .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready), .tick(tick),
          .running(running), .result(result), .out_valid(out_valid), .out_ready(out_ready),
          .out(out));

      if (ONLY_SINUSOIDS) begin : g_sinusoid
        wire unused = &{1'b0, in_bits, in_b};

        dyadic_fast_sinusoid #(
            .WIDTH(WIDTH), .INTERVAL(CLOCKS), .FUNCTIONS(FUNCTIONS), .FULL_SCALE(FULL_SCALE),
            .EXACT(EXACT)
        ) sinusoid (
            .clk(clk), .tick(tick), .running(running), .in_function(in_function), .in_angle(in_a),
            .out_a(result[WIDTH-1:0]), .out_b(result[2*WIDTH-1:WIDTH]),
            .out_near_tie(result[2*WIDTH+:2]));
        assign result[2*WIDTH+2] = 1'b0;
      end else begin : g_pipeline
        dyadic_fast_pipeline #(
            .WIDTH(WIDTH), .INTERVAL(CLOCKS), .FUNCTIONS(FUNCTIONS), .FIXED_FORMAT(FIXED_FORMAT),
            .FULL_SCALE(FULL_SCALE)
        ) pipeline (
            .clk(clk), .tick(tick), .running(running),
            .in_function(in_function), .in_bits(in_bits), .in_a(in_a), .in_b(in_b),
            .out_a(result[WIDTH-1:0]), .out_b(result[2*WIDTH-1:WIDTH]),
            .out_near_tie(result[2*WIDTH+:2]), .out_clamped(result[2*WIDTH+2]));
      end

      assign {out_clamped, out_near_tie, out_b, out_a} = out;
    end
  endgenerate
endmodule

`default_nettype wire
