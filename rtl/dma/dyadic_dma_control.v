// The registers that version 1.1 adds, on the word bus of dyadic_device.
//
// The window is set, read back, and then locked by DMA_ENABLE. Only a reset unlocks it, and not
// before the last burst has ended. An error stops the master until the next reset.
`default_nettype none
`include "dyadic_dma.vh"

module dyadic_dma_control #(
    parameter ADDRESS_BITS = 32
) (
    input wire clk,
    input wire rst,
    input wire clear,  // the reset pin or the RESET register

    input  wire        bus_valid,
    input  wire        bus_write,
    input  wire [13:0] bus_address,
    input  wire [31:0] bus_write_data,
    input  wire [ 3:0] bus_strobe,
    output wire [31:0] bus_read_data,  // zero at the addresses of version 1.0

    output wire                                   enabled,
    output wire                                   stop,
    output wire [ADDRESS_BITS-1:`DYADIC_PAGE_LSB] window_base,
    output wire [            31:`DYADIC_PAGE_LSB] window_size,
    output wire [                            7:0] submitted,

    input wire [                   7:0] completed,
    input wire [`DYADIC_COUNT_BITS-1:0] progress,
    input wire [                   3:0] errors,  // in the order of DMA_STATUS.ERRORS
    input wire                          idle,

    output wire irq
);
  `include "dyadic_registers.vh"

  localparam [63:0] REACHABLE = ~(~64'd0 << ADDRESS_BITS) & (~64'd0 << `DYADIC_PAGE_LSB);

  reg [63:0] base_q;
  reg [31:0] size_q, doorbell_q, status, read_data_q;
  reg [13:0] read_address_q;
  reg [3:0] errors_q;
  reg enabled_q, irq_q, reading_q;

  initial irq_q = 1'b0;

  wire [31:0] mask = {{8{bus_strobe[3]}}, {8{bus_strobe[2]}}, {8{bus_strobe[1]}}, {8{bus_strobe[0]}}};
  wire write = bus_valid && bus_write;
  wire unlocked = !enabled_q && idle;
  wire [7:0] seen = doorbell_q[DMA_DOORBELL_SEEN_LSB+:DMA_DOORBELL_SEEN_BITS];

  function [31:0] written(input [31:0] old, input [31:0] writable);
    written = (old & ~mask | bus_write_data & mask) & writable;
  endfunction

  always @(posedge clk) begin
    irq_q <= doorbell_q[DMA_DOORBELL_INTERRUPT_LSB] && (completed != seen || errors_q != 0);
    if (!stop) errors_q <= errors;
    if (write && enabled_q && bus_address == DMA_DOORBELL_ADDRESS)
      doorbell_q <= written(doorbell_q, ~(~32'd1 << DMA_DOORBELL_INTERRUPT_LSB));

    if (write && unlocked) begin
      case (bus_address)
        WINDOW_LOW_ADDRESS: base_q[31:0] <= written(base_q[31:0], REACHABLE[31:0]);
        WINDOW_HIGH_ADDRESS: base_q[63:32] <= written(base_q[63:32], REACHABLE[63:32]);
        WINDOW_SIZE_ADDRESS: size_q <= written(size_q, REACHABLE[31:0]);
        DMA_ENABLE_ADDRESS: enabled_q <= written(32'd0, 32'hff) == {24'd0, DMA_KEY_VALUE};
        default: ;
      endcase
    end

    if (clear || rst) {enabled_q, errors_q, doorbell_q, irq_q} <= 0;
    if (rst) {base_q, size_q} <= 0;
  end

  always @* begin
    status = 32'd0;
    status[DMA_STATUS_COMPLETED_LSB+:DMA_STATUS_COMPLETED_BITS] = completed;
    status[DMA_STATUS_SUBMITTED_LSB+:DMA_STATUS_SUBMITTED_BITS] = submitted;
    status[DMA_STATUS_ERRORS_LSB+:DMA_STATUS_ERRORS_BITS] = errors_q;
    status[DMA_STATUS_ENABLED_LSB] = enabled_q;
    status[DMA_STATUS_ACTIVE_LSB] = !idle;
  end

  always @(posedge clk) begin
    reading_q <= bus_valid && !bus_write;
    read_address_q <= bus_address;
    if (reading_q) begin
      case (read_address_q)
        DMA_STATUS_ADDRESS: read_data_q <= status;
        DMA_DOORBELL_ADDRESS: read_data_q <= doorbell_q;
        DMA_PROGRESS_ADDRESS: read_data_q <= {2'd0, progress};
        WINDOW_LOW_ADDRESS: read_data_q <= base_q[31:0];
        WINDOW_HIGH_ADDRESS: read_data_q <= base_q[63:32];
        WINDOW_SIZE_ADDRESS: read_data_q <= size_q;
        default: read_data_q <= 32'd0;
      endcase
    end
    if (rst) {reading_q, read_data_q} <= 0;
  end

  assign bus_read_data = read_data_q;
  assign enabled = enabled_q;
  assign stop = !enabled_q || clear || errors_q != 0;
  assign window_base = base_q[ADDRESS_BITS-1:`DYADIC_PAGE_LSB];
  assign window_size = size_q[31:`DYADIC_PAGE_LSB];
  assign submitted = doorbell_q[DMA_DOORBELL_SUBMITTED_LSB+:DMA_DOORBELL_SUBMITTED_BITS];
  assign irq = irq_q;
endmodule

`default_nettype wire
