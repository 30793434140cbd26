// dyadic_nested_roots on every angle, against the error bound of rtl/core/README.md.
`default_nettype none

module dyadic_nested_roots_tb #(
    parameter WIDTH = 10,
    parameter GUARD = 7,
    parameter INTERVAL = 1,
    parameter GROUP = INTERVAL
);
  `include "dyadic_schedule.vh"
  localparam CALLS = 1 << WIDTH - 1;
  localparam TICKS = level_start(WIDTH - 1, WIDTH, GUARD, INTERVAL, GROUP);
  `include "module_bench.vh"

  localparam BITS = 2 * WIDTH + GUARD;
  localparam real PI = 3.141592653589793;
  localparam real BOUND = (WIDTH - 2.3) / 5.38 * 0.5 ** (WIDTH - 2 + GUARD);

  wire [BITS-1:0] cos_squared;
  dyadic_nested_roots #(
      .WIDTH(WIDTH), .GUARD(GUARD), .BITS(BITS), .INTERVAL(INTERVAL), .GROUP(GROUP)
  ) dut (
      .clk(clk), .tick(tick), .running(running), .angle(taken[WIDTH-2:0]),
      .cos_squared(cos_squared));

  // The last bit repeats for ever, and the angle is folded into the first quadrant.
  real value, error;
  always @* begin
    value = (1.0 * cos_squared + cos_squared[0]) * 0.5 ** BITS;
    error = $atan2($sqrt(1 - value), $sqrt(value))
        - smaller(checked % CALLS, CALLS - checked % CALLS) * PI / CALLS;
  end
  always @(posedge clk) begin
    if (deliver) require(^cos_squared !== 1'bx && error < BOUND && error > -BOUND);
  end
endmodule

`default_nettype wire
