// The device's registers, its interrupt line and the word bus's read path.
//
// Every field that can be written lies in its register's lowest byte.
`default_nettype none

module dyadic_control #(
    parameter [127:0] DESCRIPTION = 128'd0,  // IDENTITY, VERSION, CAPABILITIES, GEOMETRY
    parameter HALF_BITS = 9
) (
    input wire clk,
    input wire rst,

    input  wire        bus_valid,
    input  wire        bus_write,
    input  wire [13:0] bus_address,
    input  wire [ 7:0] bus_write_byte,
    input  wire        bus_byte_strobe,
    output wire [31:0] bus_read_data,

    input wire        results_selected,  // bus_address lies in the result buffer
    input wire [31:0] result_read_data,  // one clock after the address

    output wire                 clear,
    output wire [          3:0] submitted,
    input  wire [          3:0] completed,
    input  wire [HALF_BITS-1:0] progress,
    input  wire                 refused,
    input  wire                 busy,

    output wire irq
);
  `include "dyadic_registers.vh"

  localparam [31:0] IDENTITY = DESCRIPTION[3*32+:32], VERSION = DESCRIPTION[2*32+:32];
  localparam [31:0] CAPABILITIES = DESCRIPTION[32+:32], GEOMETRY = DESCRIPTION[0+:32];

  reg clear_q, claimed_q, irq_q, irq_enable_q;
  reg [3:0] submitted_q, seen_q;
  reg [31:0] clocks_q, busy_clocks_q;

  initial irq_q = 1'b0;  // before the first clock of reset, too

  wire write = bus_valid && bus_write && bus_byte_strobe;
  wire soft_reset = write && bus_address == RESET_ADDRESS
      && bus_write_byte[RESET_KEY_LSB+:RESET_KEY_BITS] == RESET_KEY_VALUE;

  always @(posedge clk) begin
    clear_q <= rst || soft_reset;
    claimed_q <= !rst && (claimed_q || soft_reset);
    irq_q <= irq_enable_q && completed != seen_q;
    clocks_q <= clocks_q + 1'b1;
    if (busy) busy_clocks_q <= busy_clocks_q + 1'b1;

    if (clear_q) begin
      submitted_q <= 4'd0;
      seen_q <= 4'd0;
      irq_enable_q <= 1'b0;
      clocks_q <= 32'd0;
      busy_clocks_q <= 32'd0;
    end
    if (clear_q || rst) irq_q <= 1'b0;

    // After the clearing, so that a write in the clock after a reset counts.
    if (write && bus_address == DOORBELL_ADDRESS)
      submitted_q <= bus_write_byte[DOORBELL_SUBMITTED_LSB+:DOORBELL_SUBMITTED_BITS];
    if (write && bus_address == INTERRUPT_ADDRESS) begin
      seen_q <= bus_write_byte[INTERRUPT_SEEN_LSB+:INTERRUPT_SEEN_BITS];
      irq_enable_q <= bus_write_byte[INTERRUPT_ENABLE_LSB];
    end
  end

  // A read takes two clocks: one to decode the address, as the buffer looks its word up, and one
  // to choose the data.
  reg reading_q, from_results_q;
  reg [15:0] from_register_q;
  reg [31:0] status, doorbell, interrupt_control, read_data_q;

  function [31:0] when(input selected, input [31:0] value);
    when = {32{selected}} & value;
  endfunction

  always @* begin
    status = 32'd0;
    status[STATUS_COMPLETED_LSB+:STATUS_COMPLETED_BITS] = completed;
    status[STATUS_SUBMITTED_LSB+:STATUS_SUBMITTED_BITS] = submitted_q;
    status[STATUS_REFUSED_LSB] = refused;
    status[STATUS_CLAIMED_LSB] = claimed_q;
    status[STATUS_PROGRESS_LSB+:HALF_BITS] = progress;
    doorbell = 32'd0;
    doorbell[DOORBELL_SUBMITTED_LSB+:DOORBELL_SUBMITTED_BITS] = submitted_q;
    interrupt_control = 32'd0;
    interrupt_control[INTERRUPT_SEEN_LSB+:INTERRUPT_SEEN_BITS] = seen_q;
    interrupt_control[INTERRUPT_ENABLE_LSB] = irq_enable_q;
  end

  // Synthesis does not know that a block RAM's output comes late. With this wire kept, that output
  // passes through one lookup table only.
  (* keep *) wire [31:0] register_data;
  assign register_data = when(from_register_q[IDENTITY_ADDRESS[3:0]], IDENTITY)
      | when(from_register_q[VERSION_ADDRESS[3:0]], VERSION)
      | when(from_register_q[CAPABILITIES_ADDRESS[3:0]], CAPABILITIES)
      | when(from_register_q[GEOMETRY_ADDRESS[3:0]], GEOMETRY)
      | when(from_register_q[STATUS_ADDRESS[3:0]], status)
      | when(from_register_q[DOORBELL_ADDRESS[3:0]], doorbell)
      | when(from_register_q[INTERRUPT_ADDRESS[3:0]], interrupt_control)
      | when(from_register_q[CLOCKS_ADDRESS[3:0]], clocks_q)
      | when(from_register_q[BUSY_ADDRESS[3:0]], busy_clocks_q);

  always @(posedge clk) begin
    reading_q <= bus_valid && !bus_write;
    from_results_q <= results_selected;
    from_register_q <= {15'd0, bus_address[13:4] == 10'd0} << bus_address[3:0];
    if (reading_q) read_data_q <= when(from_results_q, result_read_data) | register_data;
    if (rst) begin
      reading_q   <= 1'b0;
      read_data_q <= 32'd0;
    end
  end

  assign bus_read_data = read_data_q;
  assign clear = clear_q;
  assign submitted = submitted_q;
  assign irq = irq_q;
endmodule

`default_nettype wire
