// Makes the design's clock from an iCE40 board's 12 MHz oscillator, and holds the design in reset
// until the PLL has locked.
`default_nettype none

module dyadic_ice40_clock #(
    parameter CLOCK_MHZ = 24,  // a multiple of 3 from 18 to 66
    parameter PLL_OWNS_PIN = 0  // 1 where the oscillator is on the PLL's own pad
) (
    input  wire oscillator,
    output wire clk,
    output wire rst
);
  // The PLL's own oscillator runs at 12 MHz * (DIVF + 1), which must lie in 533..1066 MHz.
  localparam OSCILLATOR_MHZ = 12, FASTEST_PLL_MHZ = 1066;
  localparam DIVQ = CLOCK_MHZ << 5 <= FASTEST_PLL_MHZ ? 5 : 4;
  localparam DIVF = (CLOCK_MHZ << DIVQ) / OSCILLATOR_MHZ - 1;

  wire locked;

  // The PLL's test and tuning pins stay open.
  /* verilator lint_off PINMISSING */
  generate
    if (CLOCK_MHZ < 18 || CLOCK_MHZ > 66 || CLOCK_MHZ % 3 != 0) begin : g_bad_clock
      dyadic_error_CLOCK_MHZ_must_be_a_multiple_of_3_from_18_to_66 stop ();
    end

    if (PLL_OWNS_PIN != 0) begin : g_pad
      SB_PLL40_PAD #(
          .FEEDBACK_PATH("SIMPLE"), .FILTER_RANGE(3'd1),
          .DIVR(4'd0), .DIVF(DIVF[6:0]), .DIVQ(DIVQ[2:0])
      ) pll (
          .PACKAGEPIN(oscillator), .PLLOUTGLOBAL(clk), .LOCK(locked), .RESETB(1'b1), .BYPASS(1'b0)
      );
    end else begin : g_fabric
      SB_PLL40_CORE #(
          .FEEDBACK_PATH("SIMPLE"), .FILTER_RANGE(3'd1),
          .DIVR(4'd0), .DIVF(DIVF[6:0]), .DIVQ(DIVQ[2:0])
      ) pll (
          .REFERENCECLK(oscillator), .PLLOUTGLOBAL(clk), .LOCK(locked), .RESETB(1'b1), .BYPASS(1'b0)
      );
    end
  endgenerate
  /* verilator lint_on PINMISSING */

  dyadic_board_reset reset (.clk(clk), .locked(locked), .rst(rst));
endmodule

`default_nettype wire
