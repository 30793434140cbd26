// The body of both simulated PLLs: the ports and parameters that icebox_vlog writes, and the
// behaviour. The reference passes straight through, so it must be driven at the output's frequency.

/* verilator lint_off UNUSED */
parameter FEEDBACK_PATH = "", PLLOUT_SELECT = "", SHIFTREG_DIV_MODE = 0;
parameter DELAY_ADJUSTMENT_MODE_FEEDBACK = "", DELAY_ADJUSTMENT_MODE_RELATIVE = "";
parameter FDA_FEEDBACK = 0, FDA_RELATIVE = 0, DIVR = 0, DIVF = 0, DIVQ = 0, FILTER_RANGE = 0;
parameter ENABLE_ICEGATE = 0, TEST_MODE = 0;

output wire PLLOUTCORE, PLLOUTGLOBAL, LOCK, SDO;
input wire EXTFEEDBACK, BYPASS, RESETB, LATCHINPUTVALUE, SDI, SCLK;
input wire [7:0] DYNAMICDELAY;
/* verilator lint_on UNUSED */

reg [3:0] settling_q;
initial settling_q = 4'd0;
always @(posedge reference) settling_q <= {settling_q[2:0], RESETB && !BYPASS};

assign {PLLOUTCORE, PLLOUTGLOBAL} = {2{reference}};
assign LOCK = settling_q[3];
assign SDO = 1'b0;
