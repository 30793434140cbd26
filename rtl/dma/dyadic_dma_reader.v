// The read channels of the AXI master, for two arrays. Bursts return in order, and are always taken.
`default_nettype none
`include "dyadic_dma.vh"

module dyadic_dma_reader #(
    parameter ADDRESS_BITS = 32
) (
    input wire clk,
    input wire rst,
    input wire stop,

    input wire [ADDRESS_BITS-1:`DYADIC_PAGE_LSB] window_base,
    input wire [            31:`DYADIC_PAGE_LSB] window_size,

    input  wire [                   `DYADIC_SOURCES-1:0] request,
    input  wire [`DYADIC_SOURCES*`DYADIC_BURST_BITS-1:0] bursts,
    output wire [                   `DYADIC_SOURCES-1:0] grant,
    output wire [                   `DYADIC_SOURCES-1:0] beat_valid,

    output wire outside,
    output wire failed,
    output wire idle,

    output wire                    arvalid,
    input  wire                    arready,
    output wire [ADDRESS_BITS-1:0] araddr,
    output wire [             7:0] arlen,
    input  wire                    rvalid,
    input  wire                    rlast,
    input  wire [             1:0] rresp
);
  reg [7:0] arrays_q;  // whose each burst in flight is
  reg [3:0] issued_q, returned_q;

  wire issue, address_idle;
  wire [`DYADIC_SOURCES-1:0] issue_array;
  wire [`DYADIC_LENGTH_BITS-1:0] issue_length;
  wire [3:0] in_flight = issued_q - returned_q;
  wire unused = &{1'b0, issue_array[0], issue_length, rresp[0]};

  dyadic_dma_address #(.ARRAYS(`DYADIC_SOURCES), .ADDRESS_BITS(ADDRESS_BITS)) ar (
      .clk(clk), .rst(rst), .stop(stop), .window_base(window_base), .window_size(window_size),
      .request(request), .bursts(bursts), .grant(grant),
      .room(!in_flight[3]), .issue(issue), .issue_array(issue_array), .issue_length(issue_length),
      .outside(outside), .idle(address_idle),
      .valid(arvalid), .ready(arready), .address(araddr), .length(arlen));

  always @(posedge clk) begin
    if (issue) arrays_q[issued_q[2:0]] <= issue_array[1];
    if (issue) issued_q <= issued_q + 1'b1;
    if (rvalid && rlast) returned_q <= returned_q + 1'b1;
    if (rst) {issued_q, returned_q} <= 0;
  end

  assign beat_valid = rvalid ? 2'b01 << arrays_q[returned_q[2:0]] : 2'b00;
  assign failed = rvalid && rresp[1];
  assign idle = address_idle && in_flight == 0;
endmodule

`default_nettype wire
