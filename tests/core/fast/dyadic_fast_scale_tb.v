// dyadic_fast_scale on every operand, held to scale_error().
`default_nettype none

module dyadic_fast_scale_tb #(
    parameter integer FACTOR = 1387,
    parameter HAS_ADDEND = 0
);
  `include "dyadic_fast_trees.vh"

  localparam OPERAND_BITS = 11, POINT = 9, BITS = 14;
  localparam signed [63:0] WIDE_FACTOR = 64'sd1 * FACTOR;
  localparam INTERVAL = 1, CALLS = 1 << OPERAND_BITS, TICKS = scale_ticks(WIDE_FACTOR, HAS_ADDEND);
  `include "module_bench.vh"

  wire [BITS-1:0] result;
  wire unused = &{1'b0, running};
  dyadic_fast_scale #(
      .OPERAND_BITS(OPERAND_BITS), .BITS(BITS), .FACTOR(WIDE_FACTOR), .POINT(POINT),
      .HAS_ADDEND(HAS_ADDEND)
  ) dut (
      .clk(clk), .tick(tick), .operand(taken[OPERAND_BITS-1:0]), .addend(taken[BITS-1:0]),
      .result(result));

  function within_bound(input real product, input real operand);
    within_bound = (product - operand * FACTOR / 2.0 ** POINT) ** 2 <= scale_error(WIDE_FACTOR) ** 2;
  endfunction

  wire signed [BITS-1:0] product = HAS_ADDEND != 0 ? result - checked[BITS-1:0] : result;
  always @(posedge clk)
    if (deliver) require(within_bound(product, $signed(checked[OPERAND_BITS-1:0])));
endmodule

`default_nettype wire
