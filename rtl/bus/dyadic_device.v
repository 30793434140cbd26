// The whole device behind a plain word bus: registers, two buffers and one of the cores.
//
// An access is taken in any clock and never stalls. A read's data is valid two clocks later and
// holds until the next read's. No read has a side effect, and no write does more when repeated.
// Unmapped addresses read as zero and ignore writes. docs/registers.md is the host's guide.
`default_nettype none

module dyadic_device #(
    parameter WIDTH = 32,  // the widest format, 8 to 32
    parameter INTERVAL = 40,  // most clocks between results; the compact core ignores it
    parameter FUNCTIONS = 16'hffff,  // bit n builds function n
    parameter COMPACT = 0,  // 1: dyadic_compact in place of dyadic_core
    parameter BUFFER_WORDS = 1024,  // words in each buffer: a power of two, 64 to 4096
    parameter FAST = 0,  // 1: dyadic_fast in place of dyadic_core
    parameter FULL_SCALE = 0  // 1, with FAST: also the full-scale formats
) (
    input wire clk,
    input wire rst,

    input  wire        bus_valid,
    input  wire        bus_write,
    input  wire [13:0] bus_address,     // in words
    input  wire [31:0] bus_write_data,
    input  wire [ 3:0] bus_strobe,
    output wire [31:0] bus_read_data,

    output wire irq
);
  wire clear;
  wire in_valid, in_ready, out_valid, out_ready, out_clamped;
  wire [3:0] in_function;
  wire [5:0] in_bits;
  wire [WIDTH-1:0] in_a, in_b, out_a, out_b;
  wire [1:0] out_near_tie;

  dyadic_buffered #(
      .WIDTH(WIDTH), .INTERVAL(INTERVAL), .FUNCTIONS(FUNCTIONS), .COMPACT(COMPACT),
      .BUFFER_WORDS(BUFFER_WORDS), .FAST(FAST), .FULL_SCALE(FULL_SCALE)
  ) buffers (
      .clk(clk), .rst(rst), .clear(clear), .irq(irq),
      .bus_valid(bus_valid), .bus_write(bus_write), .bus_address(bus_address),
      .bus_write_data(bus_write_data), .bus_strobe(bus_strobe), .bus_read_data(bus_read_data),
      .in_valid(in_valid), .in_ready(in_ready), .in_function(in_function), .in_bits(in_bits),
      .in_a(in_a), .in_b(in_b),
      .out_valid(out_valid), .out_ready(out_ready), .out_a(out_a), .out_b(out_b),
      .out_near_tie(out_near_tie), .out_clamped(out_clamped));

  dyadic_any_core #(
      .WIDTH(WIDTH), .INTERVAL(INTERVAL), .FUNCTIONS(FUNCTIONS), .COMPACT(COMPACT), .FAST(FAST),
      .FULL_SCALE(FULL_SCALE)
  ) core (
      .clk(clk), .rst(clear),
      .in_valid(in_valid), .in_ready(in_ready), .in_function(in_function), .in_bits(in_bits),
      .in_a(in_a), .in_b(in_b),
      .out_valid(out_valid), .out_ready(out_ready), .out_a(out_a), .out_b(out_b),
      .out_near_tie(out_near_tie), .out_clamped(out_clamped));
endmodule

`default_nettype wire
