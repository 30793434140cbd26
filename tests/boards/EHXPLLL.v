// The ECP5's PLL with feedback from its first output, for simulation and lint. The reference passes
// straight through, so it must be driven at the output's frequency.
`default_nettype none

module EHXPLLL #(
    parameter CLKI_DIV = 1, CLKFB_DIV = 4, CLKOP_DIV = 6,
    /* verilator lint_off UNUSED */
    parameter FEEDBK_PATH = "", CLKOP_ENABLE = "", CLKOP_CPHASE = 0
) (
    input  wire CLKFB, PHASESEL0, PHASESEL1, PHASEDIR, PHASESTEP, PHASELOADREG, PLLWAKESYNC, ENCLKOP,
    /* verilator lint_on UNUSED */
    input  wire CLKI, RST, STDBY,
    output wire CLKOP, LOCK
);
  pll_model #(
      .REFERENCE_KHZ(25000), .BEFORE(CLKI_DIV), .FEEDBACK(CLKFB_DIV), .AFTER(CLKOP_DIV),
      .LEAST_COMPARED_KHZ(3125), .FASTEST_KHZ(800000)
  ) pll (.source(CLKI), .stopped(RST || STDBY), .clk(CLKOP), .locked(LOCK));
endmodule

`default_nettype wire
