// left + right + CARRY, in a register.
//
// On Xilinx, the logic in front of `right` fits in the adder's own lookup tables, but that in front
// of `left` does not. Yosys may swap the terms of a sum, so this is written as a difference. On
// ECP5 and Gowin, the complement in that would take a lookup table of its own.
`default_nettype none

module dyadic_fast_add #(
    parameter BITS = 8,
    parameter [0:0] CARRY = 0
) (
    input  wire            clk,
    input  wire            tick,
    input  wire [BITS-1:0] left,
    input  wire [BITS-1:0] right,
    output reg  [BITS-1:0] sum
);
  `include "dyadic_family.vh"

  wire [BITS:0] doubled =
      ECP5_OR_GOWIN ? {left, CARRY} + {right, CARRY} : {left, 1'b0} - ~{right, CARRY};
  wire unused = doubled[0];

  always @(posedge clk) if (tick) sum <= doubled[BITS:1];
endmodule

`default_nettype wire
