// A tuned CORDIC, for `dyadic bench cores` to measure our cores against. It is no part of the
// product. It has dyadic_core's ports, stream control and contract, for one function in one format,
// and gives a result every clock.
`default_nettype none

module cordic_core #(
    parameter WIDTH = 16,           // 16 to 32
    parameter FUNCTIONS = 16'h0004  // sincos or atan2 alone
) (
    input  wire             clk,
    input  wire             rst,

    input  wire             in_valid,
    output wire             in_ready,
    input  wire [      3:0] in_function,  // ignored
    input  wire [      5:0] in_bits,      // ignored
    input  wire [WIDTH-1:0] in_a,
    input  wire [WIDTH-1:0] in_b,

    output wire             out_valid,
    input  wire             out_ready,
    output wire [WIDTH-1:0] out_a,
    output wire [WIDTH-1:0] out_b,
    output wire [      1:0] out_near_tie,
    output wire             out_clamped
);
  `include "dyadic_functions.vh"
  `include "cordic_plan.vh"

  localparam SINCOS = FUNCTIONS[15:0] == SET_SINCOS;

  wire tick, running;
  wire [2*WIDTH+1:0] result;
  wire unused = &{1'b0, in_function, in_bits, in_b, running};

  dyadic_flow #(.BITS(2 * WIDTH + 2), .TICKS(SINCOS ? SINCOS_TICKS : ATAN2_TICKS)) flow (
      .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready), .tick(tick),
      .running(running), .result(result), .out_valid(out_valid),
      .out_ready(out_ready), .out({out_near_tie, out_b, out_a}));

  generate
    if (WIDTH < 16 || WIDTH > 32) begin : g_bad_width
      cordic_error_WIDTH_must_be_16_to_32 stop ();
    end else if (SINCOS) begin : g_sincos
      cordic_sincos #(.WIDTH(WIDTH)) sincos (
          .clk(clk), .tick(tick), .angle(in_a),
          .sine(result[WIDTH-1:0]), .cosine(result[WIDTH+:WIDTH]), .near_tie(result[2*WIDTH+:2]));
    end else if (FUNCTIONS[15:0] == SET_ATAN2) begin : g_atan2
      cordic_atan2 #(.WIDTH(WIDTH)) atan2 (
          .clk(clk), .tick(tick), .y(in_a), .x(in_b),
          .angle(result[WIDTH-1:0]), .near_tie(result[2*WIDTH]));
      assign {result[2*WIDTH+1], result[WIDTH+:WIDTH]} = {(WIDTH + 1) {1'b0}};
    end else begin : g_bad_functions
      cordic_error_FUNCTIONS_must_be_sincos_or_atan2_alone stop ();
    end
  endgenerate

  assign out_clamped = 1'b0;
endmodule

`default_nettype wire
