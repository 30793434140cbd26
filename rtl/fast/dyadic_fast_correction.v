// What the angle atan(t / 8) has beyond a short multiple of t. In turns,
//
//     atan(t / 8) = (325/256) t / 64 + t w / 2^13
//
// w is a chain of squares, with a fitted constant c for each of its one to three levels:
//
//     s = t^2 + c0        m = -(215/256) s
//     w = m + (c1 - s + (c2 + m)^2 / 128)^2 / 128
//
// `t` is a signed fraction, followed by a 1. The result is 2 t w = (w + t/2)^2 - (w - t/2)^2, a
// signed fraction, ready at tick correction_ticks(). `late_t` is ready three ticks before it.
`default_nettype none

module dyadic_fast_correction #(
    parameter PLACES = 12,
    parameter LEVELS = 1,
    parameter LUT_INPUTS = 4
) (
    input  wire            clk,
    input  wire            tick,
    input  wire [PLACES:0] t,
    output wire [PLACES:0] late_t,
    output wire [PLACES:0] correction
);
  `include "dyadic_schedule.vh"
  `include "dyadic_fast_trees.vh"
  `include "dyadic_fast_arctan.vh"

  localparam BITS = level_places(PLACES, 0);
  localparam W_TICKS = square_ticks(PLACES, 1) + level_ticks(PLACES, LEVELS, 0);

  // The constant also makes up for the mean of what the square's rows drop.
  localparam integer DROPPED = square_rows(PLACES) + 1;
  localparam signed [63:0] START =
      to_places(arctan_constant(LEVELS, 0) + (64'sd1 <<< 47 - PLACES) * DROPPED, PLACES);

  wire [PLACES:0] s;

  dyadic_fast_square #(
      .OPERAND_BITS(PLACES + 2), .PLACES(PLACES), .HAS_ADDEND(1), .CENTRED(0),
      .LUT_INPUTS(LUT_INPUTS)
  ) square_of_t (
      .clk(clk), .tick(tick), .operand({t, 1'b1}), .addend(START[PLACES:0]), .result(s));

  // -215/256 is (1/8 - 1) + (1/32 + 1/256). The second sum has the sign of s, which needs no adder.
  wire signed [BITS:0] wide_s = {s, 2'b00}, least = wide_s >>> 8;
  wire [BITS-5:0] small_part = {1'b0, wide_s[BITS-1:5]} + {1'b0, least[BITS-6:0]};
  wire unused_signs = &{1'b0, least};
  reg [BITS:0] large_q, m_q;
  reg [BITS-4:0] small_q;

  always @(posedge clk) begin
    if (tick) begin
      large_q <= (wide_s >>> 3) - wide_s;
      small_q <= {s[PLACES], small_part};
      m_q <= large_q - ~{{4{small_q[BITS-4]}}, small_q};
    end
  end

  // The result of each level, a signed fraction in the top bits. The innermost is the first ready.
  wire [BITS:0] levels[0:LEVELS-1]  /* verilator split_var */;

  genvar level;
  generate
    for (level = 0; level < LEVELS; level = level + 1) begin : g_level
      localparam N = level_places(PLACES, level);
      localparam READY = level == 1 ? 1 : level == 0 ? 2 : 3;
      wire [N:0] linear, result;

      if (level == 0) begin : g_outermost
        assign linear = m_q;
      end else begin : g_inner
        // The term is rounded down, which the constant makes up for.
        localparam signed [63:0] CONSTANT =
            to_places(arctan_constant(LEVELS, level) + (64'sd1 <<< 47 - N), N);
        dyadic_delay #(.BITS(N + 1)) shifted (
            .clk(clk), .tick(tick), .late(linear),
            .early(CONSTANT[N:0] + (level == 1 ? ~s[PLACES-:N+1] : m_q[BITS-:N+1])));
      end

      if (level == LEVELS - 1) begin : g_innermost
        assign result = linear;
      end else begin : g_squaring
        localparam INNER_READY = level_ticks(PLACES, LEVELS, level + 1);
        wire [N-6:0] inner;
        wire [N:0] late_linear;

        dyadic_delay #(.BITS(N - 5), .TICKS(larger(0, READY - INNER_READY))) inner_delay (
            .clk(clk), .tick(tick), .early(levels[level+1][BITS-:N-5]), .late(inner));
        dyadic_delay #(.BITS(N + 1), .TICKS(larger(0, INNER_READY - READY))) linear_delay (
            .clk(clk), .tick(tick), .early(linear), .late(late_linear));
        dyadic_fast_square #(
            .OPERAND_BITS(N - 5), .PLACES(N - 7), .BITS(N + 1), .HAS_ADDEND(1),
            .LUT_INPUTS(LUT_INPUTS)
        ) square_of_inner (
            .clk(clk), .tick(tick), .operand(inner), .addend(late_linear), .result(result));
      end

      assign levels[level] = {result, {(BITS - N) {1'b0}}};
      wire unused = &{1'b0, levels[level]};
    end
  endgenerate

  wire [PLACES:0] held_t, sum_squared, gap_squared;
  wire [BITS:0] half_t = {held_t[PLACES], held_t, 1'b1};
  reg [BITS:0] sum_q, gap_q;

  dyadic_delay #(.BITS(PLACES + 1), .TICKS(W_TICKS)) t_to_w (
      .clk(clk), .tick(tick), .early(t), .late(held_t));
  dyadic_delay #(.BITS(PLACES + 1), .TICKS(square_ticks(PLACES, 0) - 1)) t_onwards (
      .clk(clk), .tick(tick), .early(held_t), .late(late_t));

  always @(posedge clk) if (tick) {sum_q, gap_q} <= {levels[0] + half_t, levels[0] - half_t};

  // Both squares are rounded down, so the means of their errors cancel.
  dyadic_fast_square #(
      .OPERAND_BITS(BITS + 1), .PLACES(PLACES), .CENTRED(0), .LUT_INPUTS(LUT_INPUTS)
  ) square_of_sum (
      .clk(clk), .tick(tick), .operand(sum_q), .addend({(PLACES + 1) {1'b0}}),
      .result(sum_squared));
  dyadic_fast_square #(
      .OPERAND_BITS(BITS + 1), .PLACES(PLACES), .CENTRED(0), .LUT_INPUTS(LUT_INPUTS)
  ) square_of_gap (
      .clk(clk), .tick(tick), .operand(gap_q), .addend({(PLACES + 1) {1'b0}}),
      .result(gap_squared));
  dyadic_delay #(.BITS(PLACES + 1)) difference (
      .clk(clk), .tick(tick), .early(sum_squared - gap_squared), .late(correction));
endmodule

`default_nettype wire
