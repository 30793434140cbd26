// The exact root of a call: sqrt(x^2 + y^2) for hypot, sqrt(x) for sqrt, and for asin and acos the
// other side of the triangle, sqrt(1 - x^2).
//
// x and y are signed. They and `root` are fractions in which a value of 1 is 1/4, or 1/2 at full
// scale. The root is rounded down, and ready at tick (WIDTH + 3) / 2 + 2 + step_ticks(BITS).
`default_nettype none

module dyadic_fast_radius #(
    parameter WIDTH = 8,
    parameter INTERVAL = 1,
    parameter FUNCTIONS = 16'hffff,
    parameter BITS = WIDTH + 1,  // more than WIDTH
    parameter LUT_INPUTS = 4     // 6 only if INTERVAL is 1
) (
    input  wire                clk,
    input  wire                tick,
    input  wire [INTERVAL-1:0] running,
    input  wire [         3:0] in_code,
    input  wire                in_full_scale,
    input  wire [   WIDTH-1:0] in_x,
    input  wire [   WIDTH-1:0] in_y,
    output wire [    BITS-1:0] root
);
  `include "dyadic_decode.vh"

  wire [3:0] code;
  wire full_scale;
  wire [WIDTH-1:0] x;
  wire [2*WIDTH-1:0] x_squared, y_squared, left, right;

  dyadic_delay #(.BITS(WIDTH + 5), .TICKS((WIDTH + 3) / 2)) call (
      .clk(clk), .tick(tick), .early({in_code, in_full_scale, in_x}), .late({code, full_scale, x}));
  dyadic_fast_exact_square #(.BITS(WIDTH), .LUT_INPUTS(LUT_INPUTS)) square_of_x (
      .clk(clk), .tick(tick), .operand(in_x), .square(x_squared));
  dyadic_fast_exact_square #(.BITS(WIDTH), .LUT_INPUTS(LUT_INPUTS)) square_of_y (
      .clk(clk), .tick(tick), .operand(in_y), .square(y_squared));

  // The last 1 turns the complement of x^2 into its negative.
  wire [2*WIDTH-1:0] one_squared =
      {1'b0, full_scale, 1'b0, !full_scale, {(2 * WIDTH - 5) {1'b0}}, 1'b1};
  wire [2*WIDTH-1:0] x_times_one = {x, {WIDTH{1'b0}}} >> (full_scale ? 1 : 2);

  dyadic_delay #(.BITS(4 * WIDTH)) terms (
      .clk(clk), .tick(tick),
      .early(among(code, SET_HYPOT) ? {x_squared, y_squared}
           : among(code, SET_SQRT) ? {x_times_one, {(2 * WIDTH) {1'b0}}}
           : {~x_squared, one_squared}),
      .late({left, right}));

  generate
    if (LUT_INPUTS == 6) begin : g_non_restoring
      wire unused = &{1'b0, running};
      reg [2*WIDTH-1:0] radicand_q;

      always @(posedge clk) if (tick) radicand_q <= left + right;
      dyadic_fast_root #(.BITS(BITS), .PAIRS(WIDTH)) root_of_sum (
          .clk(clk), .tick(tick), .radicand(radicand_q), .root(root));
    end else begin : g_restoring
      wire [BITS-1:0] early;

      dyadic_root #(
          .BITS(BITS), .HEAD(BITS), .KEPT(2 * WIDTH + 1), .INTERVAL(INTERVAL), .GROUP(INTERVAL)
      ) root_of_sum (
          .clk(clk), .tick(tick), .running(running),
          .radicand({left + right, {(2 * (BITS - WIDTH)) {1'b0}}}), .complement(1'b0), .zeros(1'b1),
          .root(early));
      dyadic_delay #(.BITS(BITS)) hold (.clk(clk), .tick(tick), .early(early), .late(root));
    end
  endgenerate
endmodule

`default_nettype wire
