// The design that the manual's FilterTest drives: a gain, and a crossing of one beat at a time.
module filter (
    input  logic in_clk, out_clk, rstn,

    input  logic [15:0] s_axis_tdata,
    input  logic s_axis_tvalid, m_axis_tready,
    output logic s_axis_tready, m_axis_tvalid,
    output logic [15:0] m_axis_tdata,

    input  logic [2:0] s_axil_awaddr,
    input  logic [31:0] s_axil_wdata,
    input  logic s_axil_awvalid, s_axil_wvalid, s_axil_bready,
    output logic s_axil_awready, s_axil_wready, s_axil_bvalid
);
  logic [31:0] gain;
  logic sent, taken;

  assign s_axil_awready = s_axil_awvalid && s_axil_wvalid && !s_axil_bvalid;
  assign s_axil_wready = s_axil_awready;
  assign s_axis_tready = sent == taken;
  assign m_axis_tvalid = rstn && sent != taken;

  always_ff @(posedge in_clk) begin
    s_axil_bvalid <= s_axil_awready || s_axil_bvalid && !s_axil_bready;
    if (s_axil_awready && s_axil_awaddr == 4) gain <= s_axil_wdata;
    if (s_axis_tvalid && s_axis_tready) {sent, m_axis_tdata} <= {!sent, 16'(s_axis_tdata * gain)};
    if (!rstn) {s_axil_bvalid, sent, gain} <= 1;
  end

  always_ff @(posedge out_clk) taken <= rstn && taken ^ (m_axis_tvalid && m_axis_tready);
endmodule
