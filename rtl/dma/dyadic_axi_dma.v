// dyadic_axil with an AXI4 master, which reads operands from memory and writes results there.
// docs/dma.md is the host's guide.
//
//     s_axil -> registers and buffers -.        .-> buffers
//                                      +- core -+
//     m_axi  -> reader -> jobs --------'        '-> jobs -> writer -> m_axi
//
// The core serves the buffers after a reset, and the jobs in memory after DMA_ENABLE.
`default_nettype none
`include "dyadic_dma.vh"

module dyadic_axi_dma #(
    parameter WIDTH = 32,  // these seven are dyadic_axil's
    parameter INTERVAL = 40,
    parameter FUNCTIONS = 16'hffff,
    parameter COMPACT = 0,
    parameter BUFFER_WORDS = 1024,
    parameter FAST = 0,
    parameter FULL_SCALE = 0,
    parameter ADDRESS_BITS = 32,  // of the master, 32 to 64
    parameter [3:0] CACHE = 4'b1111,  // AxCACHE; a coherent port needs it cacheable
    parameter [2:0] PROT = 3'b000  // AxPROT
) (
    input wire aclk,
    input wire aresetn,  // synchronous; it must also reset the far side of m_axi

    input  wire [15:0] s_axil_awaddr,
    input  wire [ 2:0] s_axil_awprot,
    input  wire        s_axil_awvalid,
    output wire        s_axil_awready,
    input  wire [31:0] s_axil_wdata,
    input  wire [ 3:0] s_axil_wstrb,
    input  wire        s_axil_wvalid,
    output wire        s_axil_wready,
    output wire [ 1:0] s_axil_bresp,
    output wire        s_axil_bvalid,
    input  wire        s_axil_bready,
    input  wire [15:0] s_axil_araddr,
    input  wire [ 2:0] s_axil_arprot,
    input  wire        s_axil_arvalid,
    output wire        s_axil_arready,
    output wire [31:0] s_axil_rdata,
    output wire [ 1:0] s_axil_rresp,
    output wire        s_axil_rvalid,
    input  wire        s_axil_rready,

    output wire [ADDRESS_BITS-1:0] m_axi_awaddr,
    output wire [             7:0] m_axi_awlen,
    output wire [             2:0] m_axi_awsize,
    output wire [             1:0] m_axi_awburst,
    output wire [             3:0] m_axi_awcache,
    output wire [             2:0] m_axi_awprot,
    output wire                    m_axi_awvalid,
    input  wire                    m_axi_awready,
    output wire [            63:0] m_axi_wdata,
    output wire [             7:0] m_axi_wstrb,
    output wire                    m_axi_wlast,
    output wire                    m_axi_wvalid,
    input  wire                    m_axi_wready,
    input  wire [             1:0] m_axi_bresp,
    input  wire                    m_axi_bvalid,
    output wire                    m_axi_bready,
    output wire [ADDRESS_BITS-1:0] m_axi_araddr,
    output wire [             7:0] m_axi_arlen,
    output wire [             2:0] m_axi_arsize,
    output wire [             1:0] m_axi_arburst,
    output wire [             3:0] m_axi_arcache,
    output wire [             2:0] m_axi_arprot,
    output wire                    m_axi_arvalid,
    input  wire                    m_axi_arready,
    input  wire [            63:0] m_axi_rdata,
    input  wire [             1:0] m_axi_rresp,
    input  wire                    m_axi_rlast,
    input  wire                    m_axi_rvalid,
    output wire                    m_axi_rready,

    output wire irq  // level, active high
);
  localparam [2:0] EIGHT_BYTES = 3'd3;
  localparam [1:0] INCREMENTING = 2'b01;

  generate
    if (ADDRESS_BITS < 32 || ADDRESS_BITS > 64) begin : g_bad_address_bits
      dyadic_error_ADDRESS_BITS_must_be_32_to_64 stop ();
    end
  endgenerate

  wire rst = !aresetn;
  wire bus_valid, bus_write, clear, buffers_irq, dma_irq;
  wire [13:0] bus_address;
  wire [31:0] bus_write_data, buffers_read_data, dma_read_data;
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

  assign s_axil_rdata = buffers_read_data | dma_read_data;
  assign irq = buffers_irq || dma_irq;

  // The core, and its two users: the buffers, and the jobs in memory.
  wire enabled, in_ready, out_valid, out_clamped;
  wire buffers_valid, buffers_ready, jobs_valid, jobs_ready;
  wire [3:0] buffers_function, jobs_function;
  wire [5:0] buffers_bits, jobs_bits;
  wire [WIDTH-1:0] buffers_a, buffers_b, jobs_a, jobs_b, out_a, out_b;
  wire [1:0] out_near_tie;
  reg was_enabled_q;

  // Enabling empties the core of the buffers' calls.
  always @(posedge aclk) was_enabled_q <= enabled;

  dyadic_any_core #(
      .WIDTH(WIDTH), .INTERVAL(INTERVAL), .FUNCTIONS(FUNCTIONS), .COMPACT(COMPACT), .FAST(FAST),
      .FULL_SCALE(FULL_SCALE)
  ) core (
      .clk(aclk), .rst(clear || enabled && !was_enabled_q),
      .in_valid(enabled ? jobs_valid : buffers_valid), .in_ready(in_ready),
      .in_function(enabled ? jobs_function : buffers_function),
      .in_bits(enabled ? jobs_bits : buffers_bits),
      .in_a(enabled ? jobs_a : buffers_a), .in_b(enabled ? jobs_b : buffers_b),
      .out_valid(out_valid), .out_ready(enabled ? jobs_ready : buffers_ready),
      .out_a(out_a), .out_b(out_b), .out_near_tie(out_near_tie), .out_clamped(out_clamped));

  dyadic_buffered #(
      .WIDTH(WIDTH), .INTERVAL(INTERVAL), .FUNCTIONS(FUNCTIONS), .COMPACT(COMPACT),
      .BUFFER_WORDS(BUFFER_WORDS), .FAST(FAST), .FULL_SCALE(FULL_SCALE), .DMA(1)
  ) buffers (
      .clk(aclk), .rst(rst), .clear(clear), .irq(buffers_irq),
      .bus_valid(bus_valid), .bus_write(bus_write), .bus_address(bus_address),
      .bus_write_data(bus_write_data), .bus_strobe(bus_strobe), .bus_read_data(buffers_read_data),
      .in_valid(buffers_valid), .in_ready(in_ready && !enabled), .in_function(buffers_function),
      .in_bits(buffers_bits), .in_a(buffers_a), .in_b(buffers_b),
      .out_valid(out_valid && !enabled), .out_ready(buffers_ready), .out_a(out_a), .out_b(out_b),
      .out_near_tie(out_near_tie), .out_clamped(out_clamped));

  // The master.
  wire stop, refused, read_outside, read_failed, read_idle, write_outside, write_failed, write_idle;
  wire [ADDRESS_BITS-1:`DYADIC_PAGE_LSB] window_base;
  wire [31:`DYADIC_PAGE_LSB] window_size;
  wire [7:0] submitted, completed;
  wire [`DYADIC_COUNT_BITS-1:0] progress;
  wire [`DYADIC_SOURCES-1:0] read_request, read_grant, read_beat_valid;
  wire [`DYADIC_SINKS-1:0] write_request, write_grant, write_beat_valid, write_beat_take;
  wire [`DYADIC_SOURCES*`DYADIC_BURST_BITS-1:0] read_bursts;
  wire [`DYADIC_SINKS*`DYADIC_BURST_BITS-1:0] write_bursts;
  wire [`DYADIC_SINKS*`DYADIC_STROBED_BEAT_BITS-1:0] write_beats;

  dyadic_dma_control #(.ADDRESS_BITS(ADDRESS_BITS)) control (
      .clk(aclk), .rst(rst), .clear(clear), .irq(dma_irq),
      .bus_valid(bus_valid), .bus_write(bus_write), .bus_address(bus_address),
      .bus_write_data(bus_write_data), .bus_strobe(bus_strobe), .bus_read_data(dma_read_data),
      .enabled(enabled), .stop(stop), .window_base(window_base), .window_size(window_size),
      .submitted(submitted), .completed(completed), .progress(progress),
      .errors({refused, read_outside || write_outside, write_failed, read_failed}),
      .idle(read_idle && write_idle));

  dyadic_dma_jobs #(.WIDTH(WIDTH), .FUNCTIONS(FUNCTIONS[15:0]), .FULL_SCALE(FULL_SCALE)) jobs (
      .clk(aclk), .clear(clear), .stop(stop),
      .submitted(submitted), .completed(completed), .progress(progress), .refused(refused),
      .read_request(read_request), .read_bursts(read_bursts), .read_grant(read_grant),
      .read_beat_valid(read_beat_valid), .read_beat(m_axi_rdata),
      .write_request(write_request), .write_bursts(write_bursts), .write_grant(write_grant),
      .write_beat_valid(write_beat_valid), .write_beat_take(write_beat_take),
      .write_beats(write_beats), .write_idle(write_idle),
      .in_valid(jobs_valid), .in_ready(in_ready), .in_function(jobs_function),
      .in_bits(jobs_bits), .in_a(jobs_a), .in_b(jobs_b),
      .out_valid(out_valid), .out_ready(jobs_ready), .out_a(out_a), .out_b(out_b),
      .out_near_tie(out_near_tie), .out_clamped(out_clamped));

  dyadic_dma_reader #(.ADDRESS_BITS(ADDRESS_BITS)) reader (
      .clk(aclk), .rst(rst), .stop(stop), .window_base(window_base), .window_size(window_size),
      .request(read_request), .bursts(read_bursts), .grant(read_grant),
      .beat_valid(read_beat_valid), .outside(read_outside), .failed(read_failed), .idle(read_idle),
      .arvalid(m_axi_arvalid), .arready(m_axi_arready), .araddr(m_axi_araddr), .arlen(m_axi_arlen),
      .rvalid(m_axi_rvalid), .rlast(m_axi_rlast), .rresp(m_axi_rresp));

  dyadic_dma_writer #(.ADDRESS_BITS(ADDRESS_BITS)) writer (
      .clk(aclk), .rst(rst), .stop(stop), .window_base(window_base), .window_size(window_size),
      .request(write_request), .bursts(write_bursts), .grant(write_grant),
      .beat_valid(write_beat_valid), .beat_take(write_beat_take), .beats(write_beats),
      .outside(write_outside), .failed(write_failed), .idle(write_idle),
      .awvalid(m_axi_awvalid), .awready(m_axi_awready), .awaddr(m_axi_awaddr), .awlen(m_axi_awlen),
      .wvalid(m_axi_wvalid), .wready(m_axi_wready), .wdata(m_axi_wdata), .wstrb(m_axi_wstrb),
      .wlast(m_axi_wlast), .bvalid(m_axi_bvalid), .bresp(m_axi_bresp));

  assign {m_axi_awsize, m_axi_awburst, m_axi_awcache, m_axi_awprot} =
      {EIGHT_BYTES, INCREMENTING, CACHE, PROT};
  assign {m_axi_arsize, m_axi_arburst, m_axi_arcache, m_axi_arprot} =
      {EIGHT_BYTES, INCREMENTING, CACHE, PROT};
  assign {m_axi_bready, m_axi_rready} = 2'b11;
endmodule

`default_nettype wire
