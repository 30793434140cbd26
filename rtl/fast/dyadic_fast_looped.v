// All of a dyadic_fast with LOOPED = 1. It works on one call at a time, with a pass of
// dyadic_fast_loop for each word. Its words and flags are those of dyadic_fast_sinusoid at INTERVAL
// = 2.
`default_nettype none

module dyadic_fast_looped #(
    parameter WIDTH = 8,
    parameter FUNCTIONS = 16'h0007,
    parameter FULL_SCALE = 0,
    parameter EXACT = 0
) (
    input wire clk,
    input wire rst,

    input  wire             in_valid,
    output wire             in_ready,
    input  wire [      3:0] in_function,
    input  wire [WIDTH-1:0] in_angle,

    output wire             out_valid,
    input  wire             out_ready,
    output wire [WIDTH-1:0] out_a,
    output wire [WIDTH-1:0] out_b,
    output wire [      1:0] out_near_tie
);
  localparam FIXED_FORMAT = 1, INTERVAL = 2;
  `include "dyadic_decode.vh"
  `include "dyadic_fast_plan.vh"

  // The chain has N places.
  localparam N = pair_places(CHAIN_PLAN, 0), BELOW = N - VALUE_PLACES + 8;

  reg [WIDTH-1:0] a_q, b_q;  // a_q holds the angle until the last pass ends
  reg [1:0] near_tie_q;
  reg busy_q, valid_q;
  reg sine_q, for_b_q;  // what this pass is: sincos makes its cosine first

  initial valid_q = 1'b0;  // before the first clock of reset, too

  wire [N:0] size;
  wire finished;
  wire negative = a_q[WIDTH-1] ^ (a_q[WIDTH-2] && !sine_q);

  // A quarter turn more makes the cosine a sine. A negative word is the complement of its size less
  // 1.
  dyadic_fast_loop #(
      .ANGLE_BITS(WIDTH - 1), .CHOICE(whole_choice(CHAIN_PLAN)), .PLACES(N),
      .OFFSET(ROUNDING << BELOW >> 8), .UNIT(64'd1 << BELOW)
  ) loop (
      .clk(clk), .run(busy_q), .angle({a_q[WIDTH-2] ^ (sine_q || finished), a_q[WIDTH-3:0]}),
      .lowered(negative), .finished(finished), .cosine(size));

  // Only a size below zero starts with 1.1. At full scale, +1 has no word, and takes its
  // complement.
  wire [N+9:0] extended = {&size[N-:2], size, 8'd0};
  wire [WIDTH-1:0] word =
      extended[BELOW+8+:WIDTH] ^ {WIDTH{negative || FULL_SCALE != 0 && size[N]}};
  wire near_tie = extended[BELOW+4+:4] == 4'd0 && NEAR_TIE[extended[BELOW+:4]];
  wire unused = &{1'b0, extended};

  wire called = in_valid && in_ready;
  wire ends_b = busy_q && finished && for_b_q, ends_a = busy_q && finished && !for_b_q;

  always @(posedge clk) begin
    if (called) {sine_q, for_b_q} <= {among(in_function, SET_SIN), among(in_function, SET_SINCOS)};
    else if (ends_b) {sine_q, for_b_q} <= 2'b10;

    if (rst) {a_q, near_tie_q[0]} <= {(WIDTH + 1) {1'b0}};
    else if (called) a_q <= in_angle;
    else if (ends_a) {a_q, near_tie_q[0]} <= {word, near_tie};

    if (rst || called) {b_q, near_tie_q[1]} <= {(WIDTH + 1) {1'b0}};
    else if (ends_b && HAS_SINE != 0) {b_q, near_tie_q[1]} <= {word, near_tie};

    busy_q <= !rst && (called || busy_q && !ends_a);
    valid_q <= !rst && (ends_a || valid_q && !out_ready);
  end

  assign in_ready = !rst && !busy_q && (!valid_q || out_ready);
  assign {out_valid, out_a, out_b, out_near_tie} = {valid_q, a_q, b_q, near_tie_q};
endmodule

`default_nettype wire
