// CORDIC's rotation: step i turns (x, y) by +-atan(2^-i) towards the angle that is left.
// Ready at tick SINCOS_TICKS.
//
// A term costs one adder, with an XOR for its sign, and the angle narrows as it shrinks. The
// first four steps could end at only 16 points of a quadrant, so a lookup table a bit replaces them.
`default_nettype none

module cordic_sincos #(
    parameter WIDTH = 16
) (
    input  wire             clk,
    input  wire             tick,
    input  wire [WIDTH-1:0] angle,
    output wire [WIDTH-1:0] sine,
    output wire [WIDTH-1:0] cosine,
    output wire [      1:0] near_tie
);
  `include "cordic_plan.vh"

  localparam FIRST = SINCOS_FIRST, LAST = SINCOS_LAST, GUARD = SINCOS_GUARD;
  localparam BITS = WIDTH + GUARD;  // of x and y, two of them before the point
  localparam TURN_BITS = BITS + 1;
  localparam real RADIUS = 0.9993494242051766;  // the product of cos(atan(2^-i)) from step 5 on

  wire [BITS-1:0] start_sines[0:15];
  wire [BITS-1:0] xs[FIRST:LAST+1]  /* verilator split_var */;
  wire [BITS-1:0] ys[FIRST:LAST+1]  /* verilator split_var */;
  wire [TURN_BITS-FIRST-1:0] rests[FIRST:LAST+1]  /* verilator split_var */;

  // The start is the middle of the angle's 64th of a turn.
  wire lower_half = angle[WIDTH-1], odd_quadrant = angle[WIDTH-2];
  reg [3:0] point_q;
  reg x_negative_q, y_negative_q;
  reg [WIDTH-7:0] offset_q;
  reg [BITS-1:0] start_x_q, start_y_q;

  always @(posedge clk) begin
    if (tick) begin
      point_q <= angle[WIDTH-3-:4] ^ {4{odd_quadrant}};
      {x_negative_q, y_negative_q} <= {lower_half ^ odd_quadrant, lower_half};
      offset_q <= {!angle[WIDTH-7], angle[WIDTH-8:0]};
      start_x_q <= start_sines[~point_q] ^ {BITS{x_negative_q}};
      start_y_q <= start_sines[point_q] ^ {BITS{y_negative_q}};
    end
  end

  assign xs[FIRST] = start_x_q;
  assign ys[FIRST] = start_y_q;
  assign rests[FIRST] = {offset_q[WIDTH-7], offset_q, {(TURN_BITS - WIDTH) {1'b0}}};

  genvar i;
  generate
    for (i = 0; i < 16; i = i + 1) begin : g_point
      // Rounded down, so that the complement is the negative, rounded down too.
      /* verilator lint_off REALCVT */
      localparam [BITS-1:0] SINE = RADIUS * $sin(TURN * (i + 0.5) / 64) * 2.0 ** (BITS - 2) - 0.5;
      /* verilator lint_on REALCVT */
      assign start_sines[i] = SINE;
    end

    // The angle runs a clock ahead of x and y, so a direction has a register to itself.
    for (i = FIRST; i <= LAST; i = i + 1) begin : g_step
      localparam SIZE = TURN_BITS - i;
      /* verilator lint_off REALCVT */
      localparam [SIZE-2:0] STEP = $atan(1.0 / 2.0 ** i) / TURN * 2.0 ** TURN_BITS;
      /* verilator lint_on REALCVT */
      // A term is short by half a unit on average, whatever its sign. Every other step adds one.
      localparam CARRY = i % 2 == 1;

      wire [SIZE-1:0] rest = rests[i][SIZE-1:0];
      wire [BITS-1:0] x_term = $signed(xs[i]) >>> i;
      wire [BITS-1:0] y_term = $signed(ys[i]) >>> i;
      wire unused = &{1'b0, rests[i], rests[i+1]};
      reg [SIZE-2:0] rest_q;
      wire [BITS-1:0] x = xs[i], y = ys[i];
      wire [BITS-1:0] next_x, next_y;
      reg back_q;

      always @(posedge clk) begin
        if (tick) begin
          back_q <= rest[SIZE-1];
          rest_q <= rest[SIZE-2:0] + (rest[SIZE-1] ? STEP : -STEP);
        end
      end

      dyadic_fast_add #(.BITS(BITS), .CARRY(CARRY)) turn_x (
          .clk(clk), .tick(tick), .left(x), .right(y_term ^ {BITS{!back_q}}), .sum(next_x));
      dyadic_fast_add #(.BITS(BITS), .CARRY(CARRY)) turn_y (
          .clk(clk), .tick(tick), .left(y), .right(x_term ^ {BITS{back_q}}), .sum(next_y));
      assign xs[i+1] = next_x;
      assign ys[i+1] = next_y;
      assign rests[i+1] = {{(i - FIRST + 1) {1'b0}}, rest_q};
    end
  endgenerate

  // The word, then its flag. Adding the window too leaves near-ties with the smallest fractions.
  function [WIDTH:0] rounded(input [WIDTH+6:0] value);
    reg [WIDTH+6:0] sum;
    begin
      sum = value + {{WIDTH{1'b0}}, 7'd64 + WINDOW[6:0]};
      rounded = {sum[WIDTH+6:7], sum[6:3] == 0 && sum[2:0] < 2 * WINDOW};
    end
  endfunction

  assign {sine, near_tie[0]} = rounded(ys[LAST+1][BITS-1-:WIDTH+7]);
  assign {cosine, near_tie[1]} = rounded(xs[LAST+1][BITS-1-:WIDTH+7]);
  wire unused_guard = &{1'b0, xs[LAST+1], ys[LAST+1]};
endmodule

`default_nettype wire
