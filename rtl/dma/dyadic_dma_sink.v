// Turns a stream of 32-bit words into an array in memory. It asks for a burst only when it holds all
// of it, so a slow core never keeps the write data channel waiting.
`default_nettype none
`include "dyadic_dma.vh"

module dyadic_dma_sink (
    input wire clk,
    input wire rst,

    input  wire                       start,
    input  wire [31:`DYADIC_WORD_LSB] offset,
    input  wire                       finish,   // held from after the last word until `drained`
    output wire                       drained,  // every word is in a burst that was granted

    output wire        ready,
    input  wire        put,
    input  wire [31:0] word,

    output wire                          request,
    output wire [`DYADIC_BURST_BITS-1:0] burst,
    input  wire                          grant,

    output wire                                 beat_valid,
    input  wire                                 beat_take,
    output wire [`DYADIC_STROBED_BEAT_BITS-1:0] beat
);
  localparam DEPTH_BITS = 6;

  reg [31:`DYADIC_BEAT_LSB] address_q;
  reg [31:0] lower_q;
  reg [DEPTH_BITS:0] held_q, unclaimed_q;
  reg upper_q, has_lower_q, ready_q;

  wire push = put && upper_q || finish && has_lower_q;
  wire [`DYADIC_LENGTH_BITS-1:0] longest = ~address_q[`DYADIC_BEAT_IN_BLOCK];
  wire whole = unclaimed_q > {3'd0, longest};
  wire [`DYADIC_LENGTH_BITS-1:0] length = whole ? longest : unclaimed_q[`DYADIC_LENGTH_BITS-1:0] - 1'b1;

  always @(posedge clk) begin
    if (put) upper_q <= !upper_q;
    if (put && !upper_q) {has_lower_q, lower_q} <= {1'b1, word};
    if (push) has_lower_q <= 1'b0;
    if (grant) address_q <= {address_q[31:`DYADIC_BLOCK_LSB] + 1'b1, 4'd0};
    held_q <= held_q + {6'd0, push} - {6'd0, beat_take};
    unclaimed_q <= unclaimed_q + {6'd0, push} + (grant ? {3'b111, ~length} : 7'd0);
    ready_q <= held_q < (1 << DEPTH_BITS) - 2;

    if (start) {address_q, upper_q} <= offset;
    // `request` depends on the address even before the first start.
    if (rst) {address_q, held_q, unclaimed_q, has_lower_q, lower_q} <= 0;
  end

  dyadic_fifo #(.BITS(`DYADIC_STROBED_BEAT_BITS), .DEPTH_BITS(DEPTH_BITS)) beats (
      .clk(clk), .rst(rst), .push(push), .in({put, has_lower_q, put ? word : 32'd0, lower_q}),
      .valid(beat_valid), .pop(beat_take), .out(beat));

  assign ready = ready_q;
  assign request = whole || finish && !has_lower_q && unclaimed_q != 0;
  assign burst = {address_q, length};
  assign drained = !has_lower_q && unclaimed_q == 0;
endmodule

`default_nettype wire
