// dyadic_fast_radius as hypot, on every pair of short operands: its squares and its root are exact.
`default_nettype none

module dyadic_fast_radius_tb #(
    parameter WIDTH = 5,
    parameter LUT_INPUTS = 6
);
  `include "dyadic_functions.vh"

  localparam BITS = WIDTH + 4;
  localparam INTERVAL = 1, CALLS = 1 << 2 * WIDTH, TICKS = (WIDTH + 3) / 2 + 2 + BITS;
  `include "module_bench.vh"

  wire [BITS-1:0] root;
  dyadic_fast_radius #(
      .WIDTH(WIDTH), .FUNCTIONS(SET_HYPOT), .BITS(BITS), .LUT_INPUTS(LUT_INPUTS)
  ) dut (
      .clk(clk), .tick(tick), .running(running), .in_code(FUNCTION_HYPOT), .in_full_scale(1'b0),
      .in_x(taken[0+:WIDTH]), .in_y(taken[WIDTH+:WIDTH]), .root(root));

  function is_root(input real found, input real x, input real y);
    is_root = found == $floor($sqrt(x * x + y * y) * 2.0 ** (BITS - WIDTH));
  endfunction

  always @(posedge clk)
    if (deliver) require(is_root(root, $signed(checked[0+:WIDTH]), $signed(checked[WIDTH+:WIDTH])));
endmodule

`default_nettype wire
