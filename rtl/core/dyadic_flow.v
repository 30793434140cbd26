// The stream control of a pipeline, with the register that holds its result. Only results are let
// in, so no output is ever undefined.
//
// `tick` enables thousands of registers. On ECP5 and Gowin its wire alone takes most of a clock, so
// there it comes straight from a register, and a skid stage catches the extra result.
`default_nettype none

module dyadic_flow #(
    parameter BITS = 8,
    parameter INTERVAL = 1,  // these two are as in dyadic_pacer
    parameter TICKS = 4
) (
    input  wire                clk,
    input  wire                rst,
    input  wire                in_valid,
    output wire                in_ready,
    output wire                tick,
    output wire [INTERVAL-1:0] running,
    input  wire [    BITS-1:0] result,
    output wire                out_valid,
    input  wire                out_ready,
    output wire [    BITS-1:0] out
);
  `include "dyadic_family.vh"

  generate
    if (ECP5_OR_GOWIN && INTERVAL == 1) begin : g_skid
      reg [TICKS-1:0] occupied_q;

      initial occupied_q = {TICKS{1'b0}};

      always @(posedge clk) begin
        if (rst) occupied_q <= {TICKS{1'b0}};
        else if (tick) occupied_q <= {occupied_q[TICKS-2:0], in_valid};
      end

      dyadic_skid #(.BITS(BITS), .CLEARED(1)) skid (
          .clk(clk), .rst(rst), .in_valid(occupied_q[TICKS-1]), .in_ready(tick), .in(result),
          .out_valid(out_valid), .out_ready(out_ready), .out(out));
      assign {in_ready, running} = {tick && !rst, 1'b0};
    end else begin : g_paced
      wire finished;

      dyadic_pacer #(.INTERVAL(INTERVAL), .TICKS(TICKS)) pacer (
          .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready),
          .out_valid(out_valid), .out_ready(out_ready),
          .tick(tick), .running(running), .finished(finished));
      dyadic_delay #(.BITS(BITS)) hold (
          .clk(clk), .tick(tick), .early(finished ? result : {BITS{1'b0}}), .late(out));
    end
  endgenerate
endmodule

`default_nettype wire
