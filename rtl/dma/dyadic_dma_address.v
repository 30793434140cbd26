// One AXI address channel, shared by several arrays. No burst outside the window gets past it.
`default_nettype none
`include "dyadic_dma.vh"

module dyadic_dma_address #(
    parameter ARRAYS = 2,
    parameter ADDRESS_BITS = 32
) (
    input wire clk,
    input wire rst,
    input wire stop,  // starts nothing more, but holds an address that is on offer

    input wire [ADDRESS_BITS-1:`DYADIC_PAGE_LSB] window_base,
    input wire [            31:`DYADIC_PAGE_LSB] window_size,

    input  wire [                   ARRAYS-1:0] request,
    input  wire [ARRAYS*`DYADIC_BURST_BITS-1:0] bursts,
    output wire [                   ARRAYS-1:0] grant,

    input  wire                           room,
    output wire                           issue,  // the burst goes on offer in the next clock
    output wire [             ARRAYS-1:0] issue_array,
    output wire [`DYADIC_LENGTH_BITS-1:0] issue_length,
    output wire                           outside,
    output wire                           idle,

    output wire                    valid,
    input  wire                    ready,
    output wire [ADDRESS_BITS-1:0] address,
    output wire [             7:0] length
);
  localparam BURST_BITS = `DYADIC_BURST_BITS;

  reg [ARRAYS-1:0] chosen_q;
  reg [BURST_BITS-1:0] burst_d, burst_q;
  reg [ADDRESS_BITS-1:`DYADIC_BEAT_LSB] address_q;
  reg [`DYADIC_LENGTH_BITS-1:0] length_q;
  reg valid_q;

  initial valid_q = 1'b0;

  wire [31:`DYADIC_BEAT_LSB] offset = burst_q[BURST_BITS-1:`DYADIC_LENGTH_BITS];
  wire [ADDRESS_BITS:`DYADIC_PAGE_LSB] page =
      {1'b0, window_base} + {{(ADDRESS_BITS - 31) {1'b0}}, offset[31:`DYADIC_PAGE_LSB]};
  wire in_window = offset[31:`DYADIC_PAGE_LSB] < window_size && !page[ADDRESS_BITS]
      && issue_length <= ~offset[`DYADIC_BEAT_IN_BLOCK];
  wire waiting = chosen_q != 0 && !stop;

  // The lowest array goes first. It cannot starve the others, which hold up the core.
  assign grant = chosen_q == 0 && !stop ? request & ~(request - 1'b1) : {ARRAYS{1'b0}};

  integer array;
  always @* begin
    burst_d = 0;
    for (array = 0; array < ARRAYS; array = array + 1)
      burst_d = burst_d | bursts[BURST_BITS*array+:BURST_BITS] & {BURST_BITS{grant[array]}};
  end

  always @(posedge clk) begin
    if (chosen_q == 0) {chosen_q, burst_q} <= {grant, burst_d};
    if (issue)
      {address_q, length_q} <=
          {page[ADDRESS_BITS-1:`DYADIC_PAGE_LSB], offset[`DYADIC_BEAT_IN_PAGE], issue_length};
    valid_q <= issue || valid_q && !ready;
    if (issue || stop || rst) chosen_q <= 0;
    if (rst) {valid_q, address_q, length_q} <= 0;
  end

  assign issue = waiting && in_window && room && !valid_q;
  assign issue_array = chosen_q;
  assign issue_length = burst_q[`DYADIC_LENGTH_BITS-1:0];
  assign outside = waiting && !in_window;
  assign idle = chosen_q == 0 && !valid_q;
  assign valid = valid_q;
  assign address = {address_q, {`DYADIC_BEAT_LSB{1'b0}}};
  assign length = {4'd0, length_q};
endmodule

`default_nettype wire
