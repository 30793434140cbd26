// addend + operand^2, as a tree of Booth-folded rows.
//
// `operand` is signed, in [-1, 1). `addend` and `result` count 2^-PLACES. The result is ready at
// tick square_ticks(), within square_error() last places; without CENTRED it is never too large.
`default_nettype none

module dyadic_fast_square #(
    parameter OPERAND_BITS = 8,
    parameter PLACES = 10,
    parameter BITS = PLACES + 1,
    parameter HAS_ADDEND = 0,
    parameter CENTRED = 1,
    parameter LUT_INPUTS = 4  // 6 suits lookup tables that hold a row's bit and its adder
) (
    input  wire                    clk,
    input  wire                    tick,
    input  wire [OPERAND_BITS-1:0] operand,
    input  wire [        BITS-1:0] addend,
    output wire [        BITS-1:0] result
);
  `include "dyadic_fast_trees.vh"

  localparam ROWS = square_rows(PLACES);

  function [255:0] sizes(input integer rows);
    integer row;
    begin
      sizes = {248'd0, BITS[7:0]};
      for (row = 0; row < rows; row = row + 1)
        sizes[8*(row+HAS_ADDEND)+:8] = PLACES[7:0] - 8'd4 * row[7:0];
    end
  endfunction

  wire [OPERAND_BITS-1:0] held;
  wire [(ROWS+HAS_ADDEND)*BITS-1:0] terms;
  wire unused = &{1'b0, addend};

  // The first register comes before the rows or after them.
  dyadic_delay #(.BITS(OPERAND_BITS), .TICKS(LUT_INPUTS == 6 ? 1 : 0)) operand_hold (
      .clk(clk), .tick(tick), .early(operand), .late(held));

  genvar row;
  generate
    if (HAS_ADDEND != 0) begin : g_addend
      dyadic_delay #(.BITS(BITS)) addend_hold (
          .clk(clk), .tick(tick), .early(addend), .late(terms[BITS-1:0]));
    end

    for (row = 0; row < ROWS; row = row + 1) begin : g_row
      localparam SIZE = PLACES - 4 * row;
      wire [SIZE-1:0] term;

      dyadic_fast_row #(
          .OPERAND_BITS(OPERAND_BITS), .PLACES(PLACES), .ROW(row), .TICKS(LUT_INPUTS == 6 ? 0 : 1)
      ) fold (.clk(clk), .tick(tick), .operand(held), .bits(term));
      assign terms[(row+HAS_ADDEND)*BITS+:BITS] = {{(BITS - SIZE) {1'b0}}, term};
    end
  endgenerate

  dyadic_fast_sum #(
      .BITS(BITS), .TERMS(ROWS + HAS_ADDEND), .SIZES(sizes(ROWS)), .CENTRED(CENTRED)
  ) tree (.clk(clk), .tick(tick), .terms(terms), .sum(result));
endmodule

`default_nettype wire
