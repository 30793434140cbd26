// Registers both ends of a core that answers its calls in order, and carries a side band past it.
//
//     in -> skid -+-> call ... result -+-> skid -> out
//                 '------> queue ------'
//
// The queue knows nothing of the core's latency. One that is too short costs rate, and nothing
// else.
`default_nettype none

module dyadic_stream_shell #(
    parameter CALL_BITS = 8,
    parameter RESULT_BITS = 8,
    parameter SIDE_BITS = 1,
    parameter DEPTH_BITS = 2  // the core may hold 2^DEPTH_BITS calls
) (
    input wire clk,
    input wire rst,

    input  wire                 in_valid,
    output wire                 in_ready,
    input  wire [CALL_BITS-1:0] in_call,
    input  wire [SIDE_BITS-1:0] in_side,

    output wire                 call_valid,
    input  wire                 call_ready,
    output wire [CALL_BITS-1:0] call,

    input  wire                   result_valid,
    output wire                   result_ready,
    input  wire [RESULT_BITS-1:0] result,

    output wire                   out_valid,
    input  wire                   out_ready,
    output wire [RESULT_BITS-1:0] out_result,
    output wire [  SIDE_BITS-1:0] out_side
);
  reg [DEPTH_BITS:0] held_q;

  wire [SIDE_BITS-1:0] call_side, result_side;
  wire waiting, side_valid, room_after;
  wire room = !held_q[DEPTH_BITS];
  wire called = call_valid && call_ready;
  wire answered = result_valid && result_ready;

  always @(posedge clk) begin
    if (called != answered) held_q <= held_q + {{DEPTH_BITS{answered}}, 1'b1};
    if (rst) held_q <= 0;
  end

  dyadic_skid #(.BITS(CALL_BITS + SIDE_BITS)) entry (
      .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready), .in({in_side, in_call}),
      .out_valid(waiting), .out_ready(call_ready && room), .out({call_side, call}));
  dyadic_fifo #(.BITS(SIDE_BITS), .DEPTH_BITS(DEPTH_BITS)) queue (
      .clk(clk), .rst(rst), .push(called), .in(call_side),
      .valid(side_valid), .pop(answered), .out(result_side));
  dyadic_skid #(.BITS(RESULT_BITS + SIDE_BITS)) leaving (
      .clk(clk), .rst(rst), .in_valid(result_valid && side_valid), .in_ready(room_after),
      .in({result_side, result}),
      .out_valid(out_valid), .out_ready(out_ready), .out({out_side, out_result}));

  assign call_valid = waiting && room;
  assign result_ready = room_after && side_valid;
endmodule

`default_nettype wire
