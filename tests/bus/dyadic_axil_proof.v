// The AXI4-Lite rules for a slave, stated on the pins of dyadic_axil alone. The inputs are free,
// save that the master keeps its own rules. tests/bus/proof proves them by induction.
`default_nettype none

module dyadic_axil_proof (
    input wire aclk,
    input wire aresetn,
    input wire [15:0] awaddr, araddr,
    input wire [2:0] awprot, arprot,
    input wire [31:0] wdata,
    input wire [3:0] wstrb,
    input wire awvalid, wvalid, bready, arvalid, rready
);
  `include "dyadic_registers.vh"

  wire awready, wready, bvalid, arready, rvalid, unused_irq;
  wire [1:0] bresp, rresp;
  wire [31:0] rdata;

  dyadic_axil #(
      .WIDTH(8),
      .BUFFER_WORDS(64)
  ) slave (
      .aclk(aclk), .aresetn(aresetn), .irq(unused_irq),
      .s_axil_awaddr(awaddr), .s_axil_awprot(awprot),
      .s_axil_awvalid(awvalid), .s_axil_awready(awready),
      .s_axil_wdata(wdata), .s_axil_wstrb(wstrb), .s_axil_wvalid(wvalid), .s_axil_wready(wready),
      .s_axil_bresp(bresp), .s_axil_bvalid(bvalid), .s_axil_bready(bready),
      .s_axil_araddr(araddr), .s_axil_arprot(arprot),
      .s_axil_arvalid(arvalid), .s_axil_arready(arready),
      .s_axil_rdata(rdata), .s_axil_rresp(rresp), .s_axil_rvalid(rvalid), .s_axil_rready(rready)
  );

  // Requests taken and not yet answered.
  reg [2:0] addresses_q, data_q, reads_q;
  reg [13:0] read_address_q;

  // What was seen in the last clock.
  reg started_q = 1'b0;
  reg was_reset_q, aw_stalled_q, w_stalled_q, b_stalled_q, ar_stalled_q, r_stalled_q;
  reg write_owed_q, read_owed_q, read_refused_q;
  reg [18:0] aw_q, ar_q;
  reg [35:0] w_q;
  reg [31:0] rdata_q;

  wire write_owed = addresses_q != 0 && data_q != 0 && !bvalid;
  wire read_owed = reads_q != 0 && !rvalid;
  wire read_refused = reads_q == 0 && !arready;

  always @(posedge aclk) begin
    started_q <= 1'b1;
    was_reset_q <= !aresetn;
    addresses_q <= addresses_q + {2'd0, awvalid && awready} - {2'd0, bvalid && bready};
    data_q <= data_q + {2'd0, wvalid && wready} - {2'd0, bvalid && bready};
    reads_q <= reads_q + {2'd0, arvalid && arready} - {2'd0, rvalid && rready};
    if (!aresetn) {addresses_q, data_q, reads_q} <= 9'd0;
    if (arvalid && arready) read_address_q <= araddr[15:2];

    {aw_stalled_q, aw_q} <= {awvalid && !awready, awaddr, awprot};
    {w_stalled_q, w_q} <= {wvalid && !wready, wdata, wstrb};
    {ar_stalled_q, ar_q} <= {arvalid && !arready, araddr, arprot};
    {r_stalled_q, rdata_q} <= {rvalid && !rready, rdata};
    b_stalled_q <= bvalid && !bready;
    {write_owed_q, read_owed_q, read_refused_q} <= {write_owed, read_owed, read_refused};
  end

  always @* begin
    if (!started_q) assume (!aresetn);
    if (started_q && was_reset_q) assert (!bvalid && !rvalid);

    if (started_q && !was_reset_q) begin
      // The master holds a request until it is taken.
      if (aw_stalled_q && aresetn) assume (awvalid && {awaddr, awprot} == aw_q);
      if (w_stalled_q && aresetn) assume (wvalid && {wdata, wstrb} == w_q);
      if (ar_stalled_q && aresetn) assume (arvalid && {araddr, arprot} == ar_q);

      // The slave holds a response until it is taken.
      if (b_stalled_q) assert (bvalid);
      if (r_stalled_q) assert (rvalid && rdata == rdata_q);

      // Nothing hangs, at any address: no wait that is the slave's doing lasts two clocks.
      assert (!(write_owed && write_owed_q));
      assert (!(read_owed && read_owed_q));
      assert (!(read_refused && read_refused_q));
    end

    if (started_q) begin
      // A response follows the handshakes of its request, and is OKAY.
      if (bvalid) assert (addresses_q != 0 && data_q != 0 && bresp == 2'b00);
      if (rvalid) assert (reads_q == 1 && rresp == 2'b00);

      // No request is lost or answered twice, and AW and W never wait for each other.
      assert (addresses_q == {2'd0, bvalid} + {2'd0, !awready});
      assert (data_q == {2'd0, bvalid} + {2'd0, !wready});
      assert (reads_q == 0 || (reads_q == 1 && !arready));

      // The data answers this read and no earlier one.
      if (rvalid && read_address_q == IDENTITY_ADDRESS) assert (rdata == IDENTITY_VALUE);
      if (rvalid && &read_address_q) assert (rdata == 32'd0);
    end
  end
endmodule

`default_nettype wire
