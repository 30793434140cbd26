// An oscillator, a mixer that turns its tone, and a detector of the phase that is left.
//
//     dyadic_nco -> tone -> dyadic_rotate -> mixed -> dyadic_axis (atan2) -> phase
`default_nettype none

module downconverter (
    input wire aclk,
    input wire aresetn,

    input  wire [47:0] s_axis_tdata,  // the mixer's angle, above the oscillator's frequency
    input  wire        s_axis_tlast,
    input  wire        s_axis_tvalid,
    output wire        s_axis_tready,

    output wire [31:0] m_axis_tdata,  // the phase is in the low half
    output wire [ 3:0] m_axis_tuser,
    output wire        m_axis_tlast,
    output wire        m_axis_tvalid,
    input  wire        m_axis_tready
);
  localparam [3:0] ATAN2 = 4'd13;

  wire [31:0] tone_tdata, mixed_tdata;
  wire [17:0] tone_tuser;  // the angle rides along, below the flags
  wire [2:0] mixed_tuser;
  wire [3:0] code;
  wire tone_tlast, tone_tvalid, tone_tready, mixed_tlast, mixed_tvalid, mixed_tready;
  wire unused = &{1'b0, tone_tuser, mixed_tuser, code};

  dyadic_nco #(.WIDTH(16), .PHASE_BITS(32), .USER_BITS(16)) oscillator (
      .aclk(aclk), .aresetn(aresetn),
      .s_axis_tdata({16'd0, s_axis_tdata[31:0]}), .s_axis_tuser(s_axis_tdata[47:32]),
      .s_axis_tlast(s_axis_tlast), .s_axis_tvalid(s_axis_tvalid), .s_axis_tready(s_axis_tready),
      .m_axis_tdata(tone_tdata), .m_axis_tuser(tone_tuser),
      .m_axis_tlast(tone_tlast), .m_axis_tvalid(tone_tvalid), .m_axis_tready(tone_tready));

  dyadic_rotate #(.WIDTH(16)) mixer (
      .aclk(aclk), .aresetn(aresetn),
      .s_axis_tdata({tone_tuser[15:0], tone_tdata}), .s_axis_tuser(1'b0),
      .s_axis_tlast(tone_tlast), .s_axis_tvalid(tone_tvalid), .s_axis_tready(tone_tready),
      .m_axis_tdata(mixed_tdata), .m_axis_tuser(mixed_tuser),
      .m_axis_tlast(mixed_tlast), .m_axis_tvalid(mixed_tvalid), .m_axis_tready(mixed_tready));

  dyadic_axis #(.WIDTH(16), .FAST(1), .FUNCTIONS(16'd1 << ATAN2)) detector (
      .aclk(aclk), .aresetn(aresetn),
      .s_axis_tdata(mixed_tdata), .s_axis_tid(ATAN2), .s_axis_tuser(1'b0),
      .s_axis_tlast(mixed_tlast), .s_axis_tvalid(mixed_tvalid), .s_axis_tready(mixed_tready),
      .m_axis_tdata(m_axis_tdata), .m_axis_tid(code), .m_axis_tuser(m_axis_tuser),
      .m_axis_tlast(m_axis_tlast), .m_axis_tvalid(m_axis_tvalid), .m_axis_tready(m_axis_tready));
endmodule

`default_nettype wire
