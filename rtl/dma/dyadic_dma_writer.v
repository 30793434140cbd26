// The write channels of the AXI master, for three arrays. One burst's data follows another's with no
// gap. After `stop` the bursts that were begun are finished, with beats that write nothing.
`default_nettype none
`include "dyadic_dma.vh"

module dyadic_dma_writer #(
    parameter ADDRESS_BITS = 32
) (
    input wire clk,
    input wire rst,
    input wire stop,

    input wire [ADDRESS_BITS-1:`DYADIC_PAGE_LSB] window_base,
    input wire [            31:`DYADIC_PAGE_LSB] window_size,

    input  wire [                          `DYADIC_SINKS-1:0] request,
    input  wire [       `DYADIC_SINKS*`DYADIC_BURST_BITS-1:0] bursts,
    output wire [                          `DYADIC_SINKS-1:0] grant,
    input  wire [                          `DYADIC_SINKS-1:0] beat_valid,
    output wire [                          `DYADIC_SINKS-1:0] beat_take,
    input  wire [`DYADIC_SINKS*`DYADIC_STROBED_BEAT_BITS-1:0] beats,

    output wire outside,
    output wire failed,
    output wire idle,  // every burst has been answered

    output wire                    awvalid,
    input  wire                    awready,
    output wire [ADDRESS_BITS-1:0] awaddr,
    output wire [             7:0] awlen,
    output wire                    wvalid,
    input  wire                    wready,
    output wire [            63:0] wdata,
    output wire [             7:0] wstrb,
    output wire                    wlast,
    input  wire                    bvalid,
    input  wire [             1:0] bresp
);
  localparam BEAT_BITS = `DYADIC_STROBED_BEAT_BITS;

  // The burst whose beats are being sent, and the one after it. No array means no burst.
  reg [`DYADIC_SINKS-1:0] array_q, next_array_q;
  reg [`DYADIC_LENGTH_BITS-1:0] left_q, next_length_q;
  reg [3:0] unanswered_q;
  reg [BEAT_BITS-1:0] beat_q;
  reg wvalid_q, wlast_q;

  initial wvalid_q = 1'b0;

  wire issue, address_idle;
  wire [`DYADIC_SINKS-1:0] issue_array;
  wire [`DYADIC_LENGTH_BITS-1:0] issue_length;
  wire unused = &{1'b0, bresp[0]};

  dyadic_dma_address #(.ARRAYS(`DYADIC_SINKS), .ADDRESS_BITS(ADDRESS_BITS)) aw (
      .clk(clk), .rst(rst), .stop(stop), .window_base(window_base), .window_size(window_size),
      .request(request), .bursts(bursts), .grant(grant),
      .room(next_array_q == 0 && !unanswered_q[3]), .issue(issue), .issue_array(issue_array),
      .issue_length(issue_length), .outside(outside), .idle(address_idle),
      .valid(awvalid), .ready(awready), .address(awaddr), .length(awlen));

  wire send = (!wvalid_q || wready) && (array_q & (beat_valid | {3{stop}})) != 0;
  wire [BEAT_BITS-1:0] beat = array_q[0] ? beats[0+:BEAT_BITS]
      : array_q[1] ? beats[BEAT_BITS+:BEAT_BITS] : beats[2*BEAT_BITS+:BEAT_BITS];
  wire upper_strobe, lower_strobe;

  always @(posedge clk) begin
    wvalid_q <= send || wvalid_q && !wready;
    if (send)
      {beat_q, wlast_q, left_q} <= {stop ? {BEAT_BITS{1'b0}} : beat, left_q == 0, left_q - 4'd1};
    if (array_q == 0 || send && left_q == 0)
      {array_q, left_q, next_array_q} <= {next_array_q, next_length_q, 3'd0};
    if (issue) {next_array_q, next_length_q} <= {issue_array, issue_length};
    unanswered_q <= unanswered_q + {3'd0, issue} - {3'd0, bvalid};
    if (rst) {wvalid_q, wlast_q, beat_q, array_q, next_array_q, unanswered_q} <= 0;
  end

  assign beat_take = send && !stop ? array_q : 3'd0;
  assign failed = bvalid && bresp[1];
  assign idle = address_idle && unanswered_q == 0;
  assign wvalid = wvalid_q;
  assign {upper_strobe, lower_strobe, wdata} = beat_q;
  assign wstrb = {{4{upper_strobe}}, {4{lower_strobe}}};
  assign wlast = wlast_q;
endmodule

`default_nettype wire
