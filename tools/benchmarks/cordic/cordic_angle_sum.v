// Adds up the turns of cordic_atan2, and rounds the angle. The sign of step i comes i - 4 ticks after
// the fold's results, or a tick later in the division. The angle is ATAN2_GROUPS ticks after the last.
//
// One-bit directions are cheaper to delay than a running sum. So the sum starts at the end, with
// the smallest turns, and takes four steps at a time from a lookup table a bit.
`default_nettype none

module cordic_angle_sum #(
    parameter WIDTH = 16
) (
    input  wire             clk,
    input  wire             tick,
    input  wire [      2:0] eighths,
    input  wire [WIDTH+4:2] signs,  // 1 for plus
    output wire [WIDTH-1:0] angle,
    output wire             near_tie
);
  `include "cordic_plan.vh"

  localparam LAST = ATAN2_LAST, GROUPS = ATAN2_GROUPS, GUARD = ATAN2_ANGLE_GUARD;
  localparam BITS = WIDTH + GUARD;  // of a turn
  localparam LATEST = LAST - 3 + GROUPS;

  // An angle is its eighths, plus or minus each step. It is counted from all
  // minuses, so that the parts are positive and the last ones short. The start also holds the
  // rounding half and the window, which leaves near-ties with the smallest fractions.
  localparam real ALL_STEPS = 0.4942408480740856 - 1.0 / 2.0 ** LAST;  // the sum of atan(2^-i)
  localparam real START = 1.0 - ALL_STEPS / TURN + (0.5 + WINDOW / 128.0) / 2.0 ** WIDTH;

  wire [2:0] late_eighths;

  dyadic_delay #(.BITS(3), .TICKS(LATEST)) eighths_delay (
      .clk(clk), .tick(tick), .early(eighths), .late(late_eighths));

  wire [BITS-1:0] sums[0:GROUPS]  /* verilator split_var */;
  assign sums[GROUPS] = {BITS{1'b0}};

  genvar group, i;
  generate
    for (group = 0; group < GROUPS; group = group + 1) begin : g_group
      localparam FIRST = 4 * group + 2;
      localparam SIZE = group == 0 ? BITS : BITS - FIRST;
      wire [SIZE-1:0] parts[0:15];
      wire [3:0] plus;
      wire unused = &{1'b0, sums[group+1]};
      reg [SIZE-1:0] sum_q;

      for (i = 0; i < 4; i = i + 1) begin : g_direction
        if (FIRST + i <= LAST) begin : g_taken
          localparam STEP = FIRST + i;
          localparam READY = STEP < 4 ? 0 : STEP <= ATAN2_LAST_TURN ? STEP - 4 : STEP - 3;

          dyadic_delay #(.TICKS(LATEST - 1 - group - READY)) delay (
              .clk(clk), .tick(tick), .early(signs[STEP]), .late(plus[i]));
        end else begin : g_beyond
          assign plus[i] = 1'b0;
        end
      end

      for (i = 0; i < 16; i = i + 1) begin : g_part
        localparam real STEPS = (i & 1) * $atan(1.0 / 2.0 ** FIRST)
            + (i >> 1 & 1) * $atan(0.5 / 2.0 ** FIRST)
            + (i >> 2 & 1) * $atan(0.25 / 2.0 ** FIRST)
            + (i >> 3) * $atan(0.125 / 2.0 ** FIRST);
        /* verilator lint_off REALCVT */
        localparam [SIZE-1:0] PART = (2 * STEPS / TURN + (group == 0 ? START : 0.0)) * 2.0 ** BITS;
        /* verilator lint_on REALCVT */
        assign parts[i] = PART;
      end

      always @(posedge clk) if (tick) sum_q <= sums[group+1][SIZE-1:0] + parts[plus];
      assign sums[group] = {{(BITS - SIZE) {1'b0}}, sum_q};
    end
  endgenerate

  wire [6:0] fraction = sums[0][GUARD-1-:7];
  wire unused_guard = &{1'b0, sums[0]};

  assign angle = sums[0][BITS-1:GUARD] + {late_eighths, {(WIDTH - 3) {1'b0}}};
  assign near_tie = fraction[6:3] == 0 && fraction[2:0] < 2 * WINDOW;
endmodule

`default_nettype wire
