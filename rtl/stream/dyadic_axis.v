// Any of the three cores behind AXI4-Stream. docs/streams.md is its datasheet.
//
// TDATA has two lanes of whole bytes, each with a word in its low bits. Pairs have the order of I
// and Q: x, then y; the cosine, then the sine. A lone word is in the low lane. TID is the function.
`default_nettype none

module dyadic_axis #(
    parameter WIDTH = 16,            // the format, 8 to 32 bits
    parameter INTERVAL = 1,          // these five choose the core, as in dyadic_axil
    parameter FUNCTIONS = 16'hffff,
    parameter COMPACT = 0,
    parameter FAST = 0,
    parameter FULL_SCALE = 0,
    parameter USER_BITS = 1,
    parameter EXACT = 0,             // these two are as in dyadic_fast
    parameter LOOPED = 0
) (
    input wire aclk,
    input wire aresetn,  // synchronous

    input  wire [16*((WIDTH+7)/8)-1:0] s_axis_tdata,
    input  wire [                 3:0] s_axis_tid,
    input  wire [       USER_BITS-1:0] s_axis_tuser,
    input  wire                        s_axis_tlast,
    input  wire                        s_axis_tvalid,
    output wire                        s_axis_tready,

    output wire [16*((WIDTH+7)/8)-1:0] m_axis_tdata,
    output wire [                 3:0] m_axis_tid,
    output wire [       USER_BITS+2:0] m_axis_tuser,  // clamped, each lane's near-tie, the user's
    output wire                        m_axis_tlast,
    output wire                        m_axis_tvalid,
    input  wire                        m_axis_tready
);
  `include "dyadic_decode.vh"

  localparam LANE = 8 * ((WIDTH + 7) / 8);
  localparam integer FORMAT = FULL_SCALE != 0 ? 31 + WIDTH : WIDTH;

  // More than each core holds. The queue is at most one small RAM.
  localparam CALLS = LOOPED != 0 ? 2 : COMPACT != 0 ? 4
      : FAST != 0 ? 16 * WIDTH : WIDTH * WIDTH / INTERVAL + 8 * WIDTH;

  generate
    if (USER_BITS < 1) begin : g_bad_user_bits
      dyadic_error_USER_BITS_must_be_at_least_1 stop ();
    end
  endgenerate

  function [LANE-1:0] extended(input [WIDTH-1:0] word);
    extended = {{(LANE - WIDTH + 1) {word[WIDTH-1]}}, word[WIDTH-2:0]};
  endfunction

  wire [WIDTH-1:0] low = s_axis_tdata[0+:WIDTH], high = s_axis_tdata[LANE+:WIDTH];
  wire unused = &{1'b0, s_axis_tdata};
  wire [WIDTH-1:0] in_a, in_b, out_a, out_b, first, second;
  wire [3:0] code;
  wire [1:0] near_tie, flags;
  wire in_valid, in_ready, out_valid, out_ready, clamped;

  dyadic_stream_shell #(
      .CALL_BITS(2 * WIDTH + 4), .RESULT_BITS(2 * WIDTH + 3), .SIDE_BITS(USER_BITS + 5),
      .DEPTH_BITS($clog2(CALLS))
  ) shell (
      .clk(aclk), .rst(!aresetn), .in_valid(s_axis_tvalid), .in_ready(s_axis_tready),
      .in_call({s_axis_tid, among(s_axis_tid, SET_ATAN2 | SET_HYPOT) ? high : low, low}),
      .in_side({s_axis_tid, s_axis_tlast, s_axis_tuser}),
      .call_valid(in_valid), .call_ready(in_ready), .call({code, in_a, in_b}),
      .result_valid(out_valid), .result_ready(out_ready),
      .result({clamped, near_tie, out_b, out_a}), .out_valid(m_axis_tvalid),
      .out_ready(m_axis_tready), .out_result({m_axis_tuser[USER_BITS+2], flags, second, first}),
      .out_side({m_axis_tid, m_axis_tlast, m_axis_tuser[USER_BITS-1:0]}));

  dyadic_any_core #(
      .WIDTH(WIDTH), .INTERVAL(INTERVAL), .FUNCTIONS(FUNCTIONS), .COMPACT(COMPACT), .FAST(FAST),
      .FULL_SCALE(FULL_SCALE), .FIXED_FORMAT(1), .EXACT(EXACT), .LOOPED(LOOPED)
  ) core (
      .clk(aclk), .rst(!aresetn), .in_valid(in_valid), .in_ready(in_ready), .in_function(code),
      .in_bits(FORMAT[5:0]), .in_a(in_a), .in_b(in_b),
      .out_valid(out_valid), .out_ready(out_ready), .out_a(out_a), .out_b(out_b),
      .out_near_tie(near_tie), .out_clamped(clamped));

  wire pair = among(m_axis_tid, SET_SINCOS);
  assign m_axis_tdata =
      pair ? {extended(first), extended(second)} : {{LANE{1'b0}}, extended(first)};
  assign m_axis_tuser[USER_BITS+:2] = pair ? {flags[0], flags[1]} : {1'b0, flags[0]};
endmodule

`default_nettype wire
