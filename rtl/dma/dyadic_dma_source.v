// Turns an array in memory into a stream of 32-bit words. It asks for a burst only when it has room
// for all of it, so the read data channel never waits.
`default_nettype none
`include "dyadic_dma.vh"

module dyadic_dma_source (
    input wire clk,
    input wire rst,

    input wire                          start,   // the last array must have been taken whole
    input wire [   31:`DYADIC_WORD_LSB] offset,
    input wire [`DYADIC_COUNT_BITS-1:0] words,   // at least 1

    output wire                          request,
    output wire [`DYADIC_BURST_BITS-1:0] burst,
    input  wire                          grant,

    input wire        beat_valid,
    input wire [63:0] beat,

    output wire        valid,
    input  wire        take,
    output wire [31:0] word
);
  localparam DEPTH_BITS = 7, COUNT_BITS = `DYADIC_COUNT_BITS, LENGTH_BITS = `DYADIC_LENGTH_BITS;

  reg [31:`DYADIC_BEAT_LSB] address_q;
  reg [COUNT_BITS-1:0] after_q;  // beats still to ask for, less one
  reg [DEPTH_BITS:0] reserved_q;
  reg asking_q, upper_q;

  wire [63:0] pair;
  wire pop = take && upper_q;
  wire [LENGTH_BITS-1:0] longest = ~address_q[`DYADIC_BEAT_IN_BLOCK];
  wire last = after_q[COUNT_BITS-1:LENGTH_BITS] == 0 && after_q[LENGTH_BITS-1:0] <= longest;
  wire [LENGTH_BITS-1:0] length = last ? after_q[LENGTH_BITS-1:0] : longest;
  wire [COUNT_BITS-1:0] last_word = words - {{(COUNT_BITS - 1) {1'b0}}, !offset[`DYADIC_WORD_LSB]};

  always @(posedge clk) begin
    if (grant) begin
      address_q <= {address_q[31:`DYADIC_BLOCK_LSB] + 1'b1, 4'd0};
      after_q <= after_q + {{(COUNT_BITS - LENGTH_BITS) {1'b1}}, ~length};
      asking_q <= !last;
    end
    reserved_q <= reserved_q + (grant ? {4'd0, length} + 8'd1 : 8'd0) - {7'd0, pop};
    if (take) upper_q <= !upper_q;

    if (start) {address_q, upper_q, after_q, asking_q} <= {offset, last_word >> 1, 1'b1};
    if (start || rst) reserved_q <= 0;
    if (rst) asking_q <= 1'b0;
  end

  // A start also drops the unused half of the last array's last beat.
  dyadic_fifo #(.BITS(64), .DEPTH_BITS(DEPTH_BITS)) beats (
      .clk(clk), .rst(rst || start), .push(beat_valid), .in(beat),
      .valid(valid), .pop(pop), .out(pair));

  assign request = asking_q && reserved_q <= (1 << DEPTH_BITS) - (1 << LENGTH_BITS);
  assign burst = {address_q, length};
  assign word = upper_q ? pair[63:32] : pair[31:0];
endmodule

`default_nettype wire
