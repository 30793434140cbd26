// What the ECP5's and Gowin's PLLs have in common. It prints the clock that its dividers make, or
// that they are outside the limits which ecppll and gowin_pll keep to.
`default_nettype none

module pll_model #(
    parameter REFERENCE_KHZ = 25000,
    parameter BEFORE = 1, FEEDBACK = 4, AFTER = 6,  // the three dividers
    parameter LEAST_COMPARED_KHZ = 3125, FASTEST_KHZ = 800000
) (
    input  wire source,
    input  wire stopped,
    output wire clk,
    output wire locked
);
  localparam KHZ = REFERENCE_KHZ * FEEDBACK / BEFORE;
  localparam ALLOWED = REFERENCE_KHZ / BEFORE >= LEAST_COMPARED_KHZ && FEEDBACK <= 64
      && KHZ * AFTER >= 400000 && KHZ * AFTER <= FASTEST_KHZ;

  reg [3:0] settling_q;

  initial begin
    settling_q = 4'd0;
    if (ALLOWED) $display("The PLL makes %0d kHz", KHZ);
    else $display("The PLL is out of its range");
  end

  always @(posedge source) settling_q <= {settling_q[2:0], !stopped};

  assign {clk, locked} = {source, settling_q[3]};
endmodule

`default_nettype wire
