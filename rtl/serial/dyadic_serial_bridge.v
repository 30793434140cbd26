// A UART and the UARTBone protocol in front of the device's word bus.
`default_nettype none

module dyadic_serial_bridge #(
    parameter CLOCK_HZ = 48000000,
    parameter BAUD     = 1000000    // CLOCK_HZ / BAUD: 4 or more, and within 2% of a whole number
) (
    input  wire        clk,
    input  wire        rst,

    input  wire        uart_rx,
    output wire        uart_tx,

    output wire        bus_valid,
    output wire        bus_write,
    output wire [13:0] bus_address,
    output wire [31:0] bus_write_data,
    input  wire [31:0] bus_read_data
);
  localparam CLOCKS_PER_BIT = (CLOCK_HZ + BAUD / 2) / BAUD;
  localparam EXCESS_HZ = CLOCK_HZ - CLOCKS_PER_BIT * BAUD;
  localparam TOLERANCE_HZ = CLOCK_HZ / 50;  // 2%
  localparam TIMEOUT_CLOCKS = CLOCK_HZ / 10;  // 100 ms, as in LiteX's bridge

  // Verilog-2005 has no elaboration error; the name of a missing module is the message.
  generate
    if (BAUD < 1 || CLOCKS_PER_BIT < 4) begin : g_baud_out_of_range
      dyadic_error_BAUD_must_be_from_1_to_a_quarter_of_CLOCK_HZ error ();
    end else if (EXCESS_HZ > TOLERANCE_HZ || -EXCESS_HZ > TOLERANCE_HZ) begin : g_baud_inexact
      dyadic_error_BAUD_must_divide_CLOCK_HZ_within_2_percent error ();
    end
  endgenerate

  wire rx_valid, tx_valid, tx_ready;
  wire [7:0] rx_data, tx_data;

  dyadic_uart_rx #(
      .CLOCKS_PER_BIT(CLOCKS_PER_BIT)
  ) receiver (
      .clk  (clk),
      .rst  (rst),
      .rx   (uart_rx),
      .valid(rx_valid),
      .data (rx_data)
  );

  dyadic_uartbone #(
      .TIMEOUT_CLOCKS(TIMEOUT_CLOCKS)
  ) protocol (
      .clk           (clk),
      .rst           (rst),
      .rx_valid      (rx_valid),
      .rx_data       (rx_data),
      .tx_valid      (tx_valid),
      .tx_ready      (tx_ready),
      .tx_data       (tx_data),
      .bus_valid     (bus_valid),
      .bus_write     (bus_write),
      .bus_address   (bus_address),
      .bus_write_data(bus_write_data),
      .bus_read_data (bus_read_data)
  );

  dyadic_uart_tx #(
      .CLOCKS_PER_BIT(CLOCKS_PER_BIT)
  ) transmitter (
      .clk  (clk),
      .rst  (rst),
      .valid(tx_valid),
      .ready(tx_ready),
      .data (tx_data),
      .tx   (uart_tx)
  );
endmodule

`default_nettype wire
