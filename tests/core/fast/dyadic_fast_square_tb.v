// dyadic_fast_square on every operand, held to square_error().
`default_nettype none

module dyadic_fast_square_tb #(
    parameter PLACES = 9,
    parameter HAS_ADDEND = 0,
    parameter LUT_INPUTS = 4
);
  `include "dyadic_fast_trees.vh"

  localparam OPERAND_BITS = 11, BITS = PLACES + 2;
  localparam INTERVAL = 1, CALLS = 1 << OPERAND_BITS, TICKS = square_ticks(PLACES, HAS_ADDEND);
  `include "module_bench.vh"

  wire [BITS-1:0] result;
  wire unused = &{1'b0, running};
  dyadic_fast_square #(
      .OPERAND_BITS(OPERAND_BITS), .PLACES(PLACES), .BITS(BITS), .HAS_ADDEND(HAS_ADDEND),
      .LUT_INPUTS(LUT_INPUTS)
  ) dut (
      .clk(clk), .tick(tick), .operand(taken[OPERAND_BITS-1:0]), .addend(taken[BITS-1:0]),
      .result(result));

  function within_bound(input real square, input real operand);
    within_bound = (square - (operand * 2 / CALLS) ** 2 * 2.0 ** PLACES) ** 2
        <= square_error(PLACES, HAS_ADDEND) ** 2;
  endfunction

  wire [BITS-1:0] square = HAS_ADDEND != 0 ? result - checked[BITS-1:0] : result;
  always @(posedge clk)
    if (deliver) require(within_bound(square, $signed(checked[OPERAND_BITS-1:0])));
endmodule

`default_nettype wire
