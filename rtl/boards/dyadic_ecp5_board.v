// The top of an ECP5 board with a 25 MHz oscillator and a USB serial port, such as the ULX3S: the
// co-processor behind its serial bridge, and an LED that is lit while the design runs.
`default_nettype none

module dyadic_ecp5_board #(
    parameter CLOCK_MHZ = 100,  // a multiple of 5 from 25 to 200
    parameter LED_ACTIVE_LOW = 0,
    parameter BAUD = 1000000,  // the rest as in dyadic_serial
    parameter WIDTH = 32,
    parameter INTERVAL = 1,
    parameter FUNCTIONS = 16'hffff,
    parameter COMPACT = 0,
    parameter BUFFER_WORDS = 1024,
    parameter FAST = 1
) (
    input  wire oscillator,
    input  wire uart_rx,
    output wire uart_tx,
    output wire led
);
  // The PLL compares at 25 MHz where it can, and at 5 otherwise. Its own oscillator must run at 400
  // to 800 MHz.
  localparam COMPARED_MHZ = CLOCK_MHZ % 25 == 0 ? 25 : 5;
  localparam OUTPUT_DIVIDER = 700 / CLOCK_MHZ;

  generate
    if (CLOCK_MHZ < 25 || CLOCK_MHZ > 200 || CLOCK_MHZ % 5 != 0) begin : g_bad_clock
      dyadic_error_CLOCK_MHZ_must_be_a_multiple_of_5_from_25_to_200 stop ();
    end
  endgenerate

  wire clk, locked, rst;

  // The attributes set the loop's filter, as Project Trellis's ecppll does.
  (* ICP_CURRENT = "12", LPF_RESISTOR = "8", MFG_ENABLE_FILTEROPAMP = "1", MFG_GMCREF_SEL = "2" *)
  EHXPLLL #(
      .CLKI_DIV(25 / COMPARED_MHZ), .CLKFB_DIV(CLOCK_MHZ / COMPARED_MHZ), .FEEDBK_PATH("CLKOP"),
      .CLKOP_ENABLE("ENABLED"), .CLKOP_DIV(OUTPUT_DIVIDER), .CLKOP_CPHASE(OUTPUT_DIVIDER / 2)
  ) pll (
      .CLKI(oscillator), .CLKFB(clk), .CLKOP(clk), .LOCK(locked), .RST(1'b0), .STDBY(1'b0),
      .PHASESEL0(1'b0), .PHASESEL1(1'b0), .PHASEDIR(1'b1), .PHASESTEP(1'b1), .PHASELOADREG(1'b1),
      .PLLWAKESYNC(1'b0), .ENCLKOP(1'b0)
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
