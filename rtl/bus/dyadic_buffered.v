// All of dyadic_device but its core: the registers, and the jobs that go through the two buffers.
//
//   bus -> operand buffer -> feeder -> (core) -> collector -> result buffer -> bus
`default_nettype none

module dyadic_buffered #(
    parameter WIDTH = 32,  // these six are dyadic_device's
    parameter INTERVAL = 40,
    parameter FUNCTIONS = 16'hffff,
    parameter COMPACT = 0,
    parameter BUFFER_WORDS = 1024,
    parameter FAST = 0,
    parameter FULL_SCALE = 0,
    parameter DMA = 0  // 1: says that the registers of version 1.1 are there too
) (
    input wire clk,
    input wire rst,

    input  wire        bus_valid,
    input  wire        bus_write,
    input  wire [13:0] bus_address,     // in words
    input  wire [31:0] bus_write_data,
    input  wire [ 3:0] bus_strobe,
    output wire [31:0] bus_read_data,

    output wire irq,
    output wire clear,  // the reset pin or the RESET register

    output wire             in_valid,
    input  wire             in_ready,
    output wire [      3:0] in_function,
    output wire [      5:0] in_bits,
    output wire [WIDTH-1:0] in_a,
    output wire [WIDTH-1:0] in_b,

    input  wire             out_valid,
    output wire             out_ready,
    input  wire [WIDTH-1:0] out_a,
    input  wire [WIDTH-1:0] out_b,
    input  wire [      1:0] out_near_tie,
    input  wire             out_clamped
);
  `include "dyadic_registers.vh"

  localparam BUFFER_BITS = $clog2(BUFFER_WORDS);
  localparam HALF_BITS = BUFFER_BITS - 1;

  generate
    if (BUFFER_WORDS < 64 || BUFFER_WORDS > 4096 || BUFFER_WORDS != 1 << BUFFER_BITS)
    begin : g_bad_buffer_words
      dyadic_error_BUFFER_WORDS_must_be_a_power_of_two_from_64_to_4096 stop ();
    end
    if (COMPACT == 0 && INTERVAL > 65535) begin : g_bad_interval
      dyadic_error_INTERVAL_must_be_at_most_65535 stop ();
    end
  endgenerate

  localparam [31:0] VERSION = {16'd0, VERSION_MAJOR_VALUE} << VERSION_MAJOR_LSB
      | {16'd0, DMA != 0 ? VERSION_MINOR_VALUE : 16'd0} << VERSION_MINOR_LSB;
  localparam [31:0] CAPABILITIES = {16'd0, FUNCTIONS[15:0]} << CAPABILITIES_FUNCTIONS_LSB
      | WIDTH << CAPABILITIES_WIDTH_LSB | COMPACT << CAPABILITIES_COMPACT_LSB
      | FAST << CAPABILITIES_FAST_LSB | DMA << CAPABILITIES_DMA_LSB
      | FULL_SCALE << CAPABILITIES_FULL_SCALE_LSB;
  localparam [31:0] GEOMETRY = BUFFER_WORDS << GEOMETRY_WORDS_LSB
      | (COMPACT != 0 ? 0 : INTERVAL) << GEOMETRY_INTERVAL_LSB;
  // Both CRCs start with these words, so a host notices a different core in this one's place.
  localparam [127:0] DESCRIPTION = {IDENTITY_VALUE, VERSION, CAPABILITIES, GEOMETRY};

  wire [3:0] submitted, completed;
  wire refused, busy;

  wire operand_read, result_write;
  wire [HALF_BITS:0] operand_address, result_address;
  wire [31:0] operand_word, result_word, result_read_data;
  wire operands_selected = bus_address[13:BUFFER_BITS] == OPERANDS_ADDRESS[13:BUFFER_BITS];
  wire results_selected = bus_address[13:BUFFER_BITS] == RESULTS_ADDRESS[13:BUFFER_BITS];

  wire job_valid, job_ready, job_two_results, seal_valid, seal_ready;
  wire [HALF_BITS-1:0] job_calls;
  wire [31:0] seal_crc;

  dyadic_control #(
      .DESCRIPTION(DESCRIPTION),
      .HALF_BITS  (HALF_BITS)
  ) control (
      .clk(clk),
      .rst(rst),
      .bus_valid(bus_valid),
      .bus_write(bus_write),
      .bus_address(bus_address),
      .bus_write_byte(bus_write_data[7:0]),
      .bus_byte_strobe(bus_strobe[0]),
      .bus_read_data(bus_read_data),
      .results_selected(results_selected),
      .result_read_data(result_read_data),
      .clear(clear),
      .submitted(submitted),
      .completed(completed),
      .progress(result_address[HALF_BITS-1:0]),
      .refused(refused),
      .busy(busy),
      .irq(irq)
  );

  dyadic_buffer #(
      .ADDRESS_BITS(BUFFER_BITS)
  ) operands (
      .clk(clk),
      .write_strobe(bus_valid && bus_write && operands_selected ? bus_strobe : 4'd0),
      .write_address(bus_address[BUFFER_BITS-1:0]),
      .write_data(bus_write_data),
      .read(operand_read),
      .read_address(operand_address),
      .read_data(operand_word)
  );

  dyadic_feeder #(
      .FULL_SCALE(FULL_SCALE),
      .WIDTH(WIDTH),
      .FUNCTIONS(FUNCTIONS[15:0]),
      .HALF_BITS(HALF_BITS),
      .CRC_PREFIX(DESCRIPTION)
  ) feeder (
      .clk(clk), .rst(clear),
      .submitted(submitted), .refused(refused), .busy(busy),
      .read(operand_read), .read_address(operand_address), .read_data(operand_word),
      .in_valid(in_valid), .in_ready(in_ready), .in_function(in_function), .in_bits(in_bits),
      .in_a(in_a), .in_b(in_b),
      .job_valid(job_valid), .job_ready(job_ready), .job_calls(job_calls),
      .job_two_results(job_two_results),
      .seal_valid(seal_valid), .seal_ready(seal_ready), .seal_crc(seal_crc)
  );

  dyadic_collector #(
      .WIDTH(WIDTH),
      .HALF_BITS(HALF_BITS),
      .CRC_PREFIX(DESCRIPTION)
  ) collector (
      .clk(clk), .rst(clear),
      .completed(completed),
      .job_valid(job_valid), .job_ready(job_ready), .job_calls(job_calls),
      .job_two_results(job_two_results),
      .seal_valid(seal_valid), .seal_ready(seal_ready), .seal_crc(seal_crc),
      .out_valid(out_valid), .out_ready(out_ready), .out_a(out_a), .out_b(out_b),
      .out_near_tie(out_near_tie), .out_clamped(out_clamped),
      .write(result_write), .write_address(result_address), .write_data(result_word)
  );

  dyadic_buffer #(
      .ADDRESS_BITS(BUFFER_BITS)
  ) results (
      .clk(clk),
      .write_strobe({4{result_write}}),
      .write_address(result_address),
      .write_data(result_word),
      .read(bus_valid),
      .read_address(bus_address[BUFFER_BITS-1:0]),
      .read_data(result_read_data)
  );
endmodule

`default_nettype wire
