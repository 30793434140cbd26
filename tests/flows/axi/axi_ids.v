// The ID signals that the DMA master lacks, tied off as docs/dma.md says.
`default_nettype none

module axi_ids (
    output wire [3:0] m_axi_awid,
    output wire [3:0] m_axi_arid,
    input  wire [3:0] m_axi_bid,
    input  wire [3:0] m_axi_rid
);
  assign {m_axi_awid, m_axi_arid} = 8'd0;
  wire unused = &{1'b0, m_axi_bid, m_axi_rid};
endmodule

`default_nettype wire
