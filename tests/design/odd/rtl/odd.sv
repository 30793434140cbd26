// Ports, names and files of many kinds, in one design, since each build is slow.
// verilator lint_off SYMRSVDWORD
module odd__top (
    input  logic ACLK, ARESETN, out_clk, rstn, clear, first_word, clk_en,
    output logic [31:0] in_clocks, out_clocks, out_resets,

    input  logic [31:0] S_AXIS_TDATA,
    input  logic [3:0] S_AXIS_TKEEP, S_AXIS_TSTRB,
    input  logic [2:0] S_AXIS_TDEST,
    input  logic S_AXIS_TVALID, m_axis_tready,
    output logic S_AXIS_TREADY, m_axis_tvalid,
    output logic [31:0] m_axis_tdata,
    output logic [3:0] m_axis_tkeep, strobes,
    output logic [2:0] m_axis_tdest,

    input  logic [7:0] lanes_tdata[2],
    input  logic lanes_tvalid[2],
    output logic [7:0] sum_tdata,
    output logic sum_tvalid,

    input  logic [7:0] s_axil_awaddr, s_axil_araddr,
    input  logic [31:0] s_axil_wdata,
    input  logic [3:0] s_axil_wstrb,
    input  logic s_axil_awvalid, s_axil_wvalid, s_axil_bready, s_axil_arvalid, s_axil_rready,
    output logic s_axil_awready, s_axil_wready, s_axil_bvalid, s_axil_arready, s_axil_rvalid,
    output logic [1:0] s_axil_bresp, s_axil_rresp,
    output logic [31:0] s_axil_rdata,

    input  logic [99:0] wide,
    output logic [99:0] wide_inverted, wide_stored,
    input  logic [69:0] taps[1:2],
    input  logic [2:0][3:0] down[3:-1],
    output logic [69:0] tap_difference,
    output logic [11:0] grid[2:1][3],
    input  logic [7:0] a__b, switch, cost$, \x.y ,
    output logic [31:0] Names__Joined,
    inout  wire [3:0] pad,
    output logic [7:0] from_file
);
  `include "imports.svh"

  logic [31:0] gain;
  a_types::beat_t beat;
  assign {m_axis_tdata, m_axis_tkeep, strobes, m_axis_tdest} = beat;
  crossing #($bits(beat)) fifo (
      .in_clk(ACLK), .in_reset(!ARESETN), .in_valid(S_AXIS_TVALID), .in_ready(S_AXIS_TREADY),
      .in({S_AXIS_TDATA * gain, S_AXIS_TKEEP, S_AXIS_TSTRB, S_AXIS_TDEST}),
      .out_clk, .out_reset(!rstn), .out_valid(m_axis_tvalid), .out_ready(m_axis_tready), .out(beat));

  always_ff @(posedge ACLK) in_clocks <= clear ? 0 : in_clocks + 1;
  always_ff @(posedge out_clk) out_clocks <= !rstn ? 0 : out_clocks + 1;
  initial out_resets = 0;
  always @(posedge out_clk) out_resets <= out_resets + 32'(!rstn);

  assign sum_tvalid = lanes_tvalid[0] && lanes_tvalid[1];
  assign sum_tdata = lanes_tdata[0] - lanes_tdata[1];

  // The address of a write is taken first, and its word a clock later.
  logic [7:0] address;
  assign s_axil_awready = !s_axil_wready && !s_axil_bvalid;
  assign s_axil_arready = !s_axil_rvalid && s_axil_araddr != SILENT;
  always_ff @(posedge ACLK) begin
    if (s_axil_bready) s_axil_bvalid <= 0;
    if (s_axil_rready) s_axil_rvalid <= 0;
    if (s_axil_awvalid && s_axil_awready) {address, s_axil_wready} <= {s_axil_awaddr, 1'b1};
    if (s_axil_wvalid && s_axil_wready) begin
      {s_axil_wready, s_axil_bvalid, s_axil_bresp} <= {2'b01, address == GAIN ? 2'd0 : 2'd2};
      for (int i = 0; i < 4; i++) if (s_axil_wstrb[i]) gain[8*i+:8] <= s_axil_wdata[8*i+:8];
    end
    if (s_axil_arvalid && s_axil_arready) begin
      {s_axil_rvalid, s_axil_rdata, s_axil_rresp} <= {1'b1, gain, s_axil_araddr == GAIN ? 2'd0 : 2'd3};
    end
    if (!ARESETN) {s_axil_wready, s_axil_bvalid, s_axil_rvalid, gain} <= 1;
  end

  assign wide_inverted = ~wide;
  always_ff @(posedge ACLK) wide_stored <= wide;
  assign tap_difference = taps[2] - taps[1];
  always_comb foreach (grid[row, column]) grid[row][column] = down[column-1] + 12'(100 * row);
  assign Names__Joined = {a__b, switch, cost$, \x.y };
  assign pad = clk_en ? 4'h5 : 'z;

  logic [7:0] memory[2];
  initial $readmemh(`MEMORY_FILE, memory);
  initial $readmemb("", memory);  // as where a parameter for the name is left empty
  assign from_file = memory[1];
endmodule
