// An oscillator: a phase accumulator, and the fast core's full-scale cosine and sine.
//
//     angle(n) = top WIDTH bits of sum(n) + phase(n)        sum(n + 1) = sum(n) + frequency(n)
//
// Each beat in gives one beat out. To run freely, tie s_axis_tvalid high.
`default_nettype none

module dyadic_nco #(
    parameter WIDTH = 16,       // of the angle and the values, 8 to 32 bits
    parameter PHASE_BITS = 48,  // of the accumulator: a multiple of 8, from WIDTH to 64
    parameter INTERVAL = 1,     // 2 halves the rate, and nearly the area
    parameter USER_BITS = 1,
    parameter EXACT = 0,        // 1 rounds every word correctly, for a WIDTH of up to 18
    parameter LOOPED = 0        // 1 is small and slow, and ignores INTERVAL
) (
    input wire aclk,
    input wire aresetn,  // synchronous; clears the sum

    input  wire [PHASE_BITS+8*((WIDTH+7)/8)-1:0] s_axis_tdata,  // the phase, above the frequency
    input  wire [                 USER_BITS-1:0] s_axis_tuser,
    input  wire                                  s_axis_tlast,
    input  wire                                  s_axis_tvalid,
    output wire                                  s_axis_tready,

    output wire [16*((WIDTH+7)/8)-1:0] m_axis_tdata,  // the sine, above the cosine
    output wire [       USER_BITS+1:0] m_axis_tuser,  // their near-ties, above the user's bits
    output wire                        m_axis_tlast,
    output wire                        m_axis_tvalid,
    input  wire                        m_axis_tready
);
  `include "dyadic_functions.vh"

  localparam PAIR_BITS = 16 * ((WIDTH + 7) / 8);

  generate
    if (PHASE_BITS < WIDTH || PHASE_BITS > 64 || PHASE_BITS % 8 != 0) begin : g_bad_phase_bits
      dyadic_error_PHASE_BITS_must_be_a_multiple_of_8_from_WIDTH_to_64 stop ();
    end
  endgenerate

  reg [PHASE_BITS-1:0] sum_q;

  always @(posedge aclk) begin
    if (s_axis_tvalid && s_axis_tready) sum_q <= sum_q + s_axis_tdata[PHASE_BITS-1:0];
    if (!aresetn) sum_q <= {PHASE_BITS{1'b0}};
  end

  wire [WIDTH-1:0] angle = sum_q[PHASE_BITS-1-:WIDTH] + s_axis_tdata[PHASE_BITS+:WIDTH];
  wire [3:0] code;
  wire clamped;
  wire unused = &{1'b0, code, clamped, s_axis_tdata};

  dyadic_axis #(
      .WIDTH(WIDTH), .INTERVAL(INTERVAL), .FUNCTIONS(SET_SINCOS), .FAST(1), .FULL_SCALE(1),
      .USER_BITS(USER_BITS), .EXACT(EXACT), .LOOPED(LOOPED)
  ) sincos (
      .aclk(aclk), .aresetn(aresetn),
      .s_axis_tdata({{(PAIR_BITS - WIDTH) {1'b0}}, angle}), .s_axis_tid(FUNCTION_SINCOS),
      .s_axis_tuser(s_axis_tuser), .s_axis_tlast(s_axis_tlast),
      .s_axis_tvalid(s_axis_tvalid), .s_axis_tready(s_axis_tready),
      .m_axis_tdata(m_axis_tdata), .m_axis_tid(code), .m_axis_tuser({clamped, m_axis_tuser}),
      .m_axis_tlast(m_axis_tlast), .m_axis_tvalid(m_axis_tvalid), .m_axis_tready(m_axis_tready));
endmodule

`default_nettype wire
