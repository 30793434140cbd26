// What suits the FPGA's family. Any family works with the defaults, which suit Xilinx and the
// iCE40. Define DYADIC_ECP5 or DYADIC_GOWIN for a smaller and faster circuit there, with the same
// words and flags. Include this file inside a module.

/* verilator lint_off UNUSEDPARAM */
`ifdef DYADIC_ECP5
localparam ECP5_OR_GOWIN = 1;
`elsif DYADIC_GOWIN
localparam ECP5_OR_GOWIN = 1;
`else
localparam ECP5_OR_GOWIN = 0;
`endif

// Xilinx has cells for long delays, and the iCE40 has no RAM to spare.
localparam DELAYS_IN_RAM = ECP5_OR_GOWIN;

// The inputs of a lookup table, for a design that is too large for an iCE40.
localparam LARGE_LUT_INPUTS = ECP5_OR_GOWIN ? 4 : 6;
/* verilator lint_on UNUSEDPARAM */
