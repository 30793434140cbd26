// |cos| and |sin| of an angle, as two cosines. They are even, so no angle is ever negated.
//
// `angle` counts 2^-WIDTH turns. The results are signed, count 2^-PLACES, and have OFFSET added.
// They come through a choice and not from a register, after pair_steps() clocks, which INTERVAL = 2
// rounds up to whole ticks. PLAN is from dyadic_fast_constants.vh.
`default_nettype none

module dyadic_fast_pair #(
    parameter WIDTH = 8,
    parameter INTERVAL = 1,  // 1 or 2
    parameter LUT_INPUTS = 4,
    parameter HAS_SINE = 1,
    parameter PLAN = {8'd14, 28'h0000011, 28'h5000223, 36'd0},
    parameter PLACES = 14,  // at least pair_places()
    parameter [63:0] OFFSET = 0
) (
    input  wire                clk,
    input  wire                tick,
    input  wire [INTERVAL-1:0] running,
    input  wire [   WIDTH-2:0] angle,
    output wire [  PLACES+1:0] cosine,
    output wire [  PLACES+1:0] sine
);
  `include "dyadic_schedule.vh"
  `include "dyadic_fast_trees.vh"
  `include "dyadic_fast_chain.vh"

  localparam [0:0] BOTH = HAS_SINE != 0 && INTERVAL == 1;
  localparam N = pair_places(PLAN, BOTH);
  localparam STEPS = pair_steps(PLAN, BOTH, LUT_INPUTS), ANGLE_TICKS = angle_ticks(PLAN, BOTH);
  localparam [63:0] CHAIN_OFFSET = OFFSET >> PLACES - N;

  // t is the angle from the nearest axis, or for a whole chain from the x axis, in quarter turns.
  localparam T_BITS = BOTH ? WIDTH - 2 : WIDTH - 1, SQUARE_BITS = BOTH ? N - 2 : N;

  wire step = tick || running[INTERVAL-1];
  wire [T_BITS-1:0] t;
  wire [SQUARE_BITS-1:0] square;
  wire [N+1:0] first, c, s;
  wire unused = &{1'b0, running};

  // Rounded down, the square needs no bit for its largest value.
  dyadic_fast_square #(
      .OPERAND_BITS(T_BITS), .PLACES(SQUARE_BITS), .BITS(SQUARE_BITS), .CENTRED(0),
      .LUT_INPUTS(LUT_INPUTS)
  ) square_of_angle (
      .clk(clk), .tick(step), .operand(t), .addend({SQUARE_BITS{1'b0}}), .result(square));
  dyadic_fast_chain #(
      .CHOICE(BOTH ? near_choice(PLAN) : whole_choice(PLAN)), .PLACES(N), .SQUARE_BITS(SQUARE_BITS),
      .OFFSET(CHAIN_OFFSET), .LUT_INPUTS(LUT_INPUTS), .TICKS(STEPS - ANGLE_TICKS)
  ) near_or_whole (
      .clk(clk), .tick(step), .square(square), .addend({(N + 2) {1'b0}}), .cosine(first));

  generate
    if (BOTH) begin : g_side_by_side
      wire [N+1:0] distance, second;
      wire swapped;

      assign t = angle[WIDTH-3:0];
      dyadic_fast_distance #(
          .T_BITS(T_BITS), .PLACES(N), .SLOPE(distance_slope(chain_of(far_choice(PLAN)))),
          .LUT_INPUTS(LUT_INPUTS), .TICKS(ANGLE_TICKS)
      ) from_diagonal (.clk(clk), .tick(tick), .t(t), .result(distance));
      dyadic_fast_chain #(
          .CHOICE(far_choice(PLAN)), .PLACES(N), .SQUARE_BITS(SQUARE_BITS), .OFFSET(CHAIN_OFFSET),
          .LUT_INPUTS(LUT_INPUTS), .TICKS(STEPS - ANGLE_TICKS)
      ) far (.clk(clk), .tick(tick), .square(square), .addend(distance), .cosine(second));
      dyadic_delay #(.TICKS(STEPS)) swap_delay (
          .clk(clk), .tick(tick), .early(^angle[WIDTH-2-:2]), .late(swapped));
      assign {c, s} = swapped ? {second, first} : {first, second};
    end else if (INTERVAL == 2) begin : g_in_turn
      // The chain takes the sine's angle in the clock after a tick, and the cosine's at the next.
      dyadic_delay #(.BITS(T_BITS), .TICKS(STEPS % 2)) even_out (
          .clk(clk), .tick(step), .early({angle[WIDTH-2] ^ running[1], angle[WIDTH-3:0]}),
          .late(t));
      dyadic_delay #(.BITS(N + 2)) hold (.clk(clk), .tick(step), .early(first), .late(s));
      assign c = first;
    end else begin : g_cosine_alone
      assign {t, c, s} = {angle, first, {(N + 2) {1'b0}}};
    end
  endgenerate

  assign {cosine, sine} = {c, {(PLACES - N) {1'b0}}, s, {(PLACES - N) {1'b0}}};
endmodule

`default_nettype wire
