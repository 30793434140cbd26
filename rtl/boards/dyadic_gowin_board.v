// The top of a GW1NR-9 board with a 27 MHz oscillator and a USB serial port, such as the Tang Nano
// 9K: the co-processor behind its serial bridge, and an LED that is lit while the design runs.
`default_nettype none

module dyadic_gowin_board #(
    parameter CLOCK_MHZ = 54,  // a multiple of 3 from 27 to 150
    parameter LED_ACTIVE_LOW = 1,
    parameter BAUD = 1000000,  // the rest as in dyadic_serial
    parameter WIDTH = 32,
    parameter INTERVAL = 40,
    parameter FUNCTIONS = 16'hffff,
    parameter COMPACT = 1,
    parameter BUFFER_WORDS = 1024,
    parameter FAST = 0
) (
    input  wire oscillator,
    input  wire uart_rx,
    output wire uart_tx,
    output wire led
);
  // The PLL compares at the highest rate that divides both clocks. Its own oscillator must run at
  // 400 to 1,200 MHz.
  localparam COMPARED_MHZ = CLOCK_MHZ % 27 == 0 ? 27 : CLOCK_MHZ % 9 == 0 ? 9 : 3;
  localparam OUTPUT_DIVIDER = CLOCK_MHZ < 70 ? 16 : CLOCK_MHZ < 140 ? 8 : 4;

  generate
    if (CLOCK_MHZ < 27 || CLOCK_MHZ > 150 || CLOCK_MHZ % 3 != 0) begin : g_bad_clock
      dyadic_error_CLOCK_MHZ_must_be_a_multiple_of_3_from_27_to_150 stop ();
    end
  endgenerate

  wire clk, locked, rst;

  rPLL #(
      .DEVICE("GW1NR-9C"), .FCLKIN("27"), .IDIV_SEL(27 / COMPARED_MHZ - 1),
      .FBDIV_SEL(CLOCK_MHZ / COMPARED_MHZ - 1), .ODIV_SEL(OUTPUT_DIVIDER)
  ) pll (
      .CLKIN(oscillator), .CLKOUT(clk), .LOCK(locked), .RESET(1'b0), .RESET_P(1'b0), .CLKFB(1'b0),
      .FBDSEL(6'd0), .IDSEL(6'd0), .ODSEL(6'd0), .PSDA(4'd0), .DUTYDA(4'd0), .FDLY(4'd0)
  );

  dyadic_board_reset reset (.clk(clk), .locked(locked), .rst(rst));

  dyadic_serial #(
      .CLOCK_HZ(CLOCK_MHZ * 1000000), .BAUD(BAUD), .WIDTH(WIDTH), .INTERVAL(INTERVAL),
      .FUNCTIONS(FUNCTIONS), .COMPACT(COMPACT), .BUFFER_WORDS(BUFFER_WORDS), .FAST(FAST)
  ) serial (
      .clk(clk), .rst(rst), .uart_rx(uart_rx), .uart_tx(uart_tx)
  );

  assign led = LED_ACTIVE_LOW != 0 ? rst : !rst;
endmodule

`default_nettype wire
