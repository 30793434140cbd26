// The arithmetic of a dyadic_fast that has only sin, cos and sincos, in one format. The place of
// the rounding is then known, so the chains' last constants can do it. Ready at tick TICKS.
`default_nettype none

module dyadic_fast_sinusoid #(
    parameter WIDTH = 8,
    parameter INTERVAL = 1,  // 1 or 2
    parameter FUNCTIONS = 16'h0007,
    parameter FULL_SCALE = 0,
    parameter EXACT = 0
) (
    input  wire                clk,
    input  wire                tick,
    input  wire [INTERVAL-1:0] running,
    input  wire [         3:0] in_function,
    input  wire [   WIDTH-1:0] in_angle,
    output wire [   WIDTH-1:0] out_a,
    output wire [   WIDTH-1:0] out_b,
    output wire [         1:0] out_near_tie
);
  localparam FIXED_FORMAT = 1;
  `include "dyadic_decode.vh"
  `include "dyadic_fast_plan.vh"

  localparam F = COSINE_PLACES, BELOW = F - VALUE_PLACES + 8;

  wire [3:0] code;
  wire [WIDTH-1:0] turn, unused_x, unused_y;
  wire [WIDTH-2:0] angle;
  wire [1:0] early_negative, negative, present;
  wire [2*F+3:0] sizes;
  wire [2*WIDTH-1:0] words;
  wire unused_clamped;

  dyadic_delay #(.BITS(WIDTH + 4), .TICKS(CALL_TICKS)) call (
      .clk(clk), .tick(tick), .early({in_function, in_angle}), .late({code, turn}));
  dyadic_operands #(.WIDTH(WIDTH), .FUNCTIONS(FUNCTIONS)) operands (
      .code(code), .bits(WIDTH[5:0]), .in_a(turn), .in_b({WIDTH{1'b0}}), .angle(angle),
      .x(unused_x), .y(unused_y), .negative_a(early_negative[0]), .negative_b(early_negative[1]),
      .clamped(unused_clamped));
  dyadic_fast_pair #(
      .WIDTH(WIDTH), .INTERVAL(INTERVAL), .HAS_SINE(HAS_SINE), .PLAN(CHAIN_PLAN), .PLACES(F),
      .OFFSET(ROUNDING << BELOW - 8), .LUT_INPUTS(LUT_INPUTS)
  ) pair (
      .clk(clk), .tick(tick), .running(running), .angle(angle), .cosine(sizes[0+:F+2]),
      .sine(sizes[F+2+:F+2]));
  dyadic_delay #(.BITS(2), .TICKS(PAIR_TICKS)) signs (
      .clk(clk), .tick(tick), .early(early_negative), .late(negative));
  dyadic_delay #(
      .TICKS(HAS_SINE != 0 && FUNCTIONS[15:0] != SET_SINCOS ? PAIR_TICKS : 0)
  ) has_second (
      .clk(clk), .tick(tick), .early(among(code, SET_SINCOS)), .late(present[1]));
  assign present[0] = 1'b1;

  genvar lane;
  generate
    for (lane = 0; lane < 2; lane = lane + 1) begin : g_lane
      wire [F+1:0] size =
          present[lane] ? sizes[lane*(F+2)+:F+2] : {{(F + 2 - BELOW) {1'b0}}, {BELOW{1'b1}}};
      wire [F+1:0] positive = {1'b0, size[F:0]};
      wire unused = &{1'b0, size, positive};
      reg [WIDTH-1:0] digits_q;
      reg negative_q, near_tie_q;

      // At full scale, +1 has no word. Its complement is the largest that there is.
      wire complemented = negative[lane] || FULL_SCALE != 0 && size[F+:2] == 2'b01;

      always @(posedge clk) begin
        if (tick) begin
          digits_q <= positive[BELOW+:WIDTH] ^ {WIDTH{complemented}};
          negative_q <= negative[lane];
          near_tie_q <= size[BELOW-1-:4] == 4'd0 && NEAR_TIE[size[BELOW-5-:4]];
        end
      end

      assign words[lane*WIDTH+:WIDTH] = digits_q + {{(WIDTH - 1) {1'b0}}, negative_q};
      assign out_near_tie[lane] = near_tie_q;
    end
  endgenerate

  assign {out_b, out_a} = words;
endmodule

`default_nettype wire
