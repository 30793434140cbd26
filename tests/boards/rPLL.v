// The GW1NR-9's PLL, for simulation and lint. The reference passes straight through, so it must be
// driven at the output's frequency.
`default_nettype none

module rPLL #(
    parameter IDIV_SEL = 0, FBDIV_SEL = 1, ODIV_SEL = 8,
    /* verilator lint_off UNUSED */
    parameter DEVICE = "", FCLKIN = ""
) (
    input  wire       CLKFB,
    input  wire [5:0] FBDSEL, IDSEL, ODSEL,
    input  wire [3:0] PSDA, DUTYDA, FDLY,
    /* verilator lint_on UNUSED */
    input  wire       CLKIN, RESET, RESET_P,
    output wire       CLKOUT, LOCK
);
  pll_model #(
      .REFERENCE_KHZ(27000), .BEFORE(IDIV_SEL + 1), .FEEDBACK(FBDIV_SEL + 1), .AFTER(ODIV_SEL),
      .LEAST_COMPARED_KHZ(3000), .FASTEST_KHZ(1200000)
  ) pll (.source(CLKIN), .stopped(RESET || RESET_P), .clk(CLKOUT), .locked(LOCK));
endmodule

`default_nettype wire
