// One of the three cores, chosen by a parameter. They have the same streams and the same contract.
`default_nettype none

module dyadic_any_core #(
    parameter WIDTH = 32,
    parameter INTERVAL = 40,  // the compact core ignores it
    parameter FUNCTIONS = 16'hffff,
    parameter COMPACT = 0,
    parameter FAST = 0,
    parameter FULL_SCALE = 0,
    parameter FIXED_FORMAT = 0,  // 1 promises that in_bits is always the widest format
    parameter EXACT = 0,
    parameter LOOPED = 0
) (
    input wire clk,
    input wire rst,

    input  wire             in_valid,
    output wire             in_ready,
    input  wire [      3:0] in_function,
    input  wire [      5:0] in_bits,
    input  wire [WIDTH-1:0] in_a,
    input  wire [WIDTH-1:0] in_b,

    output wire             out_valid,
    input  wire             out_ready,
    output wire [WIDTH-1:0] out_a,
    output wire [WIDTH-1:0] out_b,
    output wire [      1:0] out_near_tie,
    output wire             out_clamped
);
  generate
    if (COMPACT != 0 && COMPACT != 1) begin : g_bad_compact
      dyadic_error_COMPACT_must_be_0_or_1 stop ();
    end
    if (FAST != 0 && FAST != 1) begin : g_bad_fast
      dyadic_error_FAST_must_be_0_or_1 stop ();
    end
    if (FAST != 0 && COMPACT != 0) begin : g_two_cores
      dyadic_error_FAST_must_be_0_with_COMPACT stop ();
    end
    if (FULL_SCALE != 0 && (FULL_SCALE != 1 || FAST == 0)) begin : g_bad_full_scale
      dyadic_error_FULL_SCALE_must_be_0_or_with_FAST_1 stop ();
    end
    if (EXACT != 0 && FAST == 0) begin : g_bad_exact
      dyadic_error_EXACT_must_be_0_or_with_FAST_1 stop ();
    end
    if (LOOPED != 0 && FAST == 0) begin : g_bad_looped
      dyadic_error_LOOPED_must_be_0_or_with_FAST_1 stop ();
    end

    if (COMPACT != 0) begin : g_compact
      dyadic_compact #(
          .WIDTH(WIDTH),
          .FUNCTIONS(FUNCTIONS)
      ) core (
          .clk(clk), .rst(rst),
          .in_valid(in_valid), .in_ready(in_ready), .in_function(in_function), .in_bits(in_bits),
          .in_a(in_a), .in_b(in_b),
          .out_valid(out_valid), .out_ready(out_ready), .out_a(out_a), .out_b(out_b),
          .out_near_tie(out_near_tie), .out_clamped(out_clamped)
      );
    end else if (FAST != 0) begin : g_fast
      dyadic_fast #(
          .FULL_SCALE(FULL_SCALE),
          .EXACT(EXACT),
          .LOOPED(LOOPED),
          .WIDTH(WIDTH),
          .INTERVAL(INTERVAL),
          .FIXED_FORMAT(FIXED_FORMAT),
          .FUNCTIONS(FUNCTIONS)
      ) core (
          .clk(clk), .rst(rst),
          .in_valid(in_valid), .in_ready(in_ready), .in_function(in_function), .in_bits(in_bits),
          .in_a(in_a), .in_b(in_b),
          .out_valid(out_valid), .out_ready(out_ready), .out_a(out_a), .out_b(out_b),
          .out_near_tie(out_near_tie), .out_clamped(out_clamped)
      );
    end else begin : g_pipelined
      dyadic_core #(
          .WIDTH(WIDTH),
          .INTERVAL(INTERVAL),
          .FIXED_FORMAT(FIXED_FORMAT),
          .FUNCTIONS(FUNCTIONS)
      ) core (
          .clk(clk), .rst(rst),
          .in_valid(in_valid), .in_ready(in_ready), .in_function(in_function), .in_bits(in_bits),
          .in_a(in_a), .in_b(in_b),
          .out_valid(out_valid), .out_ready(out_ready), .out_a(out_a), .out_b(out_b),
          .out_near_tie(out_near_tie), .out_clamped(out_clamped)
      );
    end
  endgenerate
endmodule

`default_nettype wire
