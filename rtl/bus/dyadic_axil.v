// The device as an AXI4-Lite slave with a 64 KiB window. docs/registers.md is the host's guide.
`default_nettype none

module dyadic_axil #(
    parameter WIDTH = 32,  // the widest format, 8 to 32
    parameter INTERVAL = 40,  // most clocks between results; 1 is fully unrolled
    parameter FUNCTIONS = 16'hffff,  // bit n builds function n
    parameter COMPACT = 0,  // 1: the small core that works on one call at a time
    parameter BUFFER_WORDS = 1024,  // words in each buffer: a power of two, 64 to 4096
    parameter FAST = 0,  // 1: the fast core, which needs rtl/fast
    parameter FULL_SCALE = 0  // 1, with FAST: also the full-scale formats
) (
    input wire aclk,
    input wire aresetn,  // synchronous

    input  wire [15:0] s_axil_awaddr,
    input  wire [ 2:0] s_axil_awprot,
    input  wire        s_axil_awvalid,
    output wire        s_axil_awready,

    input  wire [31:0] s_axil_wdata,
    input  wire [ 3:0] s_axil_wstrb,
    input  wire        s_axil_wvalid,
    output wire        s_axil_wready,

    output wire [1:0] s_axil_bresp,
    output wire       s_axil_bvalid,
    input  wire       s_axil_bready,

    input  wire [15:0] s_axil_araddr,
    input  wire [ 2:0] s_axil_arprot,
    input  wire        s_axil_arvalid,
    output wire        s_axil_arready,

    output wire [31:0] s_axil_rdata,
    output wire [ 1:0] s_axil_rresp,
    output wire        s_axil_rvalid,
    input  wire        s_axil_rready,

    output wire irq  // level, active high
);
  wire bus_valid, bus_write;
  wire [13:0] bus_address;
  wire [31:0] bus_write_data;
  wire [3:0] bus_strobe;

  dyadic_axil_port port (
      .aclk(aclk), .aresetn(aresetn),
      .awaddr(s_axil_awaddr), .awprot(s_axil_awprot), .awvalid(s_axil_awvalid),
      .awready(s_axil_awready),
      .wdata(s_axil_wdata), .wstrb(s_axil_wstrb), .wvalid(s_axil_wvalid), .wready(s_axil_wready),
      .bresp(s_axil_bresp), .bvalid(s_axil_bvalid), .bready(s_axil_bready),
      .araddr(s_axil_araddr), .arprot(s_axil_arprot), .arvalid(s_axil_arvalid),
      .arready(s_axil_arready),
      .rresp(s_axil_rresp), .rvalid(s_axil_rvalid), .rready(s_axil_rready),
      .bus_valid(bus_valid), .bus_write(bus_write), .bus_address(bus_address),
      .bus_write_data(bus_write_data), .bus_strobe(bus_strobe));

  dyadic_device #(
      .WIDTH(WIDTH),
      .INTERVAL(INTERVAL),
      .FUNCTIONS(FUNCTIONS),
      .COMPACT(COMPACT),
      .BUFFER_WORDS(BUFFER_WORDS),
      .FAST(FAST),
      .FULL_SCALE(FULL_SCALE)
  ) device (
      .clk(aclk),
      .rst(!aresetn),
      .bus_valid(bus_valid),
      .bus_write(bus_write),
      .bus_address(bus_address),
      .bus_write_data(bus_write_data),
      .bus_strobe(bus_strobe),
      .bus_read_data(s_axil_rdata),
      .irq(irq)
  );
endmodule

`default_nettype wire
