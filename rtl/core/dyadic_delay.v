// Delays a word by TICKS ticks of the pipeline; with TICKS = 0 it is a wire.
`default_nettype none

module dyadic_delay #(
    parameter BITS = 1,
    parameter TICKS = 1
) (
    input  wire            clk,
    input  wire            tick,
    input  wire [BITS-1:0] early,
    output wire [BITS-1:0] late
);
  `include "dyadic_family.vh"

  // A smaller line would not pay for a ring's counter.
  localparam IN_RAM = DELAYS_IN_RAM && TICKS >= 8 && BITS * TICKS >= 128;

  generate
    if (TICKS == 0) begin : g_wire
      wire unused = &{1'b0, clk, tick};
      assign late = early;
    end
    if (TICKS == 1) begin : g_register
      reg [BITS-1:0] word_q;
      always @(posedge clk) if (tick) word_q <= early;
      assign late = word_q;
    end
    if (IN_RAM) begin : g_ring
      dyadic_ring #(.BITS(BITS), .TICKS(TICKS)) ring (
          .clk(clk), .tick(tick), .early(early), .late(late));
    end
    if (TICKS > 1 && !IN_RAM) begin : g_line
      reg [TICKS*BITS-1:0] line_q;
      always @(posedge clk) if (tick) line_q <= {line_q[(TICKS-1)*BITS-1:0], early};
      assign late = line_q[TICKS*BITS-1-:BITS];
    end
  endgenerate
endmodule

`default_nettype wire
