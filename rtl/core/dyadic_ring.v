// Delays a word by TICKS ticks, in a RAM whose places are written and read in turn. No operand
// reaches an address, so it holds nothing but the words that are passing through.
`default_nettype none

module dyadic_ring #(
    parameter BITS = 8,
    parameter TICKS = 8  // at least 3
) (
    input  wire            clk,
    input  wire            tick,
    input  wire [BITS-1:0] early,
    output reg  [BITS-1:0] late
);
  // A block RAM's output is slow, so the last tick is a register of its own.
  localparam integer PLACES = TICKS - 1, LAST = PLACES - 1;
  localparam ADDRESS_BITS = $clog2(PLACES);

  (* no_rw_check *) reg [BITS-1:0] words_q[0:PLACES-1];
  reg [BITS-1:0] oldest_q;
  reg [ADDRESS_BITS-1:0] read_q, write_q;

  // They count down, with the read a place ahead, and need no reset.
  initial begin
    read_q  = 0;
    write_q = 1;
  end

  always @(posedge clk) begin
    if (tick) begin
      read_q <= read_q == 0 ? LAST[ADDRESS_BITS-1:0] : read_q - 1'b1;
      write_q <= read_q;
      words_q[write_q] <= early;
      oldest_q <= words_q[read_q];
      late <= oldest_q;
    end
  end
endmodule

`default_nettype wire
