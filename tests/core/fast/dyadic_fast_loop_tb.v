// The loop against the pipelined chain of the same plan, in every bit: those that rounding hides too.
`default_nettype none

module dyadic_fast_loop_tb #(
    parameter WIDTH = 16,
    parameter FULL_SCALE = 0,
    parameter EXACT = 0
);
  localparam FUNCTIONS = 16'h0002, FIXED_FORMAT = 1, INTERVAL = 1, ANGLES = 24;
  `include "dyadic_functions.vh"
  `include "dyadic_fast_plan.vh"

  localparam N = pair_places(CHAIN_PLAN, 0);
  localparam [63:0] OFFSET = 21, UNIT = 64;

  reg clk = 0, run = 0, lowered;
  reg [31:0] angle;
  wire finished;
  wire [N:0] cosine;
  wire [N+1:0] expected, no_sine;
  wire unused = &{1'b0, angle, expected, no_sine};

  dyadic_fast_loop #(
      .ANGLE_BITS(WIDTH - 1), .CHOICE(whole_choice(CHAIN_PLAN)), .PLACES(N), .OFFSET(OFFSET), .UNIT(UNIT)
  ) loop (.clk(clk), .run(run), .angle(angle[31-:WIDTH-1]), .lowered(lowered), .finished(finished), .cosine(cosine));
  dyadic_fast_pair #(.WIDTH(WIDTH), .HAS_SINE(0), .PLAN(CHAIN_PLAN), .PLACES(N), .OFFSET(OFFSET)) pipeline (
      .clk(clk), .tick(1'b1), .running(1'b0), .angle(angle[31-:WIDTH-1]), .cosine(expected), .sine(no_sine));

  initial forever #1 clk = !clk;

  integer i;

  // The first angles are the multiples of an eighth of a turn.
  initial begin
    for (i = 0; i < ANGLES; i = i + 1) begin
      angle = i < 4 ? i << 30 : $random;
      lowered = i % 3 == 1;
      repeat (pair_steps(CHAIN_PLAN, 0, 4)) @(negedge clk);
      run = 1;
      while (finished === 1'b0) @(negedge clk);
      run = 0;
      if (^cosine === 1'bx || cosine !== expected[N:0] - (lowered ? UNIT[N:0] : 0))
        $fatal(1, "%h gives %h, but the pipeline has %h", angle, cosine, expected);
    end
    $display("PASS");
    $finish;
  end
endmodule

`default_nettype wire
