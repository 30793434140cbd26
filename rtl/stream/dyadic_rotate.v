// Turns a point anticlockwise by an angle, with no gain to correct, at a result every clock.
// docs/streams.md is its datasheet. TDATA has lanes of whole bytes, each with a word in its low
// bits.
`default_nettype none

module dyadic_rotate #(
    parameter WIDTH = 16,  // of the angle and the coordinates, 8 to 32 bits
    parameter USER_BITS = 1
) (
    input wire aclk,
    input wire aresetn,  // synchronous

    input  wire [24*((WIDTH+7)/8)-1:0] s_axis_tdata,  // from the lowest lane: x, y, the angle
    input  wire [       USER_BITS-1:0] s_axis_tuser,
    input  wire                        s_axis_tlast,
    input  wire                        s_axis_tvalid,
    output wire                        s_axis_tready,

    output wire [16*((WIDTH+7)/8)-1:0] m_axis_tdata,  // x, y
    output wire [       USER_BITS+1:0] m_axis_tuser,  // their near-ties, above the user's bits
    output wire                        m_axis_tlast,
    output wire                        m_axis_tvalid,
    input  wire                        m_axis_tready
);
  `include "dyadic_rotate_plan.vh"

  localparam LANE = 8 * ((WIDTH + 7) / 8);

  generate
    if (WIDTH < 8 || WIDTH > 32) begin : g_bad_width
      dyadic_error_WIDTH_must_be_8_to_32 stop ();
    end
    if (USER_BITS < 1) begin : g_bad_user_bits
      dyadic_error_USER_BITS_must_be_at_least_1 stop ();
    end
  endgenerate

  wire in_valid, in_ready, out_valid, out_ready, tick, running;
  wire [WIDTH-1:0] angle, x, y;
  wire [2*WIDTH-1:0] point;
  wire [2*WIDTH+1:0] result, out;
  wire unused = &{1'b0, s_axis_tdata, running};

  dyadic_stream_shell #(
      .CALL_BITS(3 * WIDTH), .RESULT_BITS(2 * WIDTH + 2), .SIDE_BITS(USER_BITS + 1),
      .DEPTH_BITS($clog2(TICKS + 3))
  ) shell (
      .clk(aclk), .rst(!aresetn), .in_valid(s_axis_tvalid), .in_ready(s_axis_tready),
      .in_call({s_axis_tdata[2*LANE+:WIDTH], s_axis_tdata[LANE+:WIDTH], s_axis_tdata[0+:WIDTH]}),
      .in_side({s_axis_tlast, s_axis_tuser}),
      .call_valid(in_valid), .call_ready(in_ready), .call({angle, point}),
      .result_valid(out_valid), .result_ready(out_ready), .result(out),
      .out_valid(m_axis_tvalid), .out_ready(m_axis_tready),
      .out_result({m_axis_tuser[USER_BITS+:2], y, x}),
      .out_side({m_axis_tlast, m_axis_tuser[USER_BITS-1:0]}));
  dyadic_flow #(.BITS(2 * WIDTH + 2), .TICKS(TICKS)) flow (
      .clk(aclk), .rst(!aresetn), .in_valid(in_valid), .in_ready(in_ready), .tick(tick),
      .running(running), .result(result), .out_valid(out_valid),
      .out_ready(out_ready), .out(out));
  dyadic_rotate_pipeline #(.WIDTH(WIDTH)) pipeline (
      .clk(aclk), .tick(tick), .angle(angle), .point(point),
      .turned(result[2*WIDTH-1:0]), .near_tie(result[2*WIDTH+:2]));

  assign m_axis_tdata = {{(LANE - WIDTH + 1) {y[WIDTH-1]}}, y[WIDTH-2:0],
                         {(LANE - WIDTH + 1) {x[WIDTH-1]}}, x[WIDTH-2:0]};
endmodule

`default_nettype wire
