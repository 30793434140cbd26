// A whole chain of dyadic_fast_chain, bit for bit, on one shifter and one adder: a term in each
// clock.
//
//     angle -> word -> complement -> shift -> + -> total
//               ^-----------------------------'
//
// The total is the complement of a level, so that rows are added and not subtracted.
//
// While `run` is high it makes pass after pass. The first clock of a pass takes `angle`, a signed
// number of quarter turns in [-1, 1), and the clock after its last has `finished` and the cosine.
`default_nettype none

module dyadic_fast_loop #(
    parameter ANGLE_BITS = 7,
    parameter CHOICE = 28'ha000131,  // from dyadic_fast_constants.vh
    parameter PLACES = 15,
    parameter [63:0] OFFSET = 0,
    parameter [63:0] UNIT = 512
) (
    input  wire                  clk,
    input  wire                  run,
    input  wire [ANGLE_BITS-1:0] angle,
    input  wire                  lowered,  // takes UNIT off the cosine
    output wire                  finished,
    output wire [      PLACES:0] cosine    // with OFFSET added, modulo 2
);
  `include "dyadic_schedule.vh"
  `include "dyadic_fast_trees.vh"
  `include "dyadic_fast_chain.vh"
  `include "dyadic_fast_loop.vh"

  wire loading, closing, next_is_row, next_flips;
  wire [SHIFT_BITS-1:0] next_shift;
  wire [BITS-1:0] constant, borrow, next_kept;

  dyadic_fast_steps #(.CHOICE(CHOICE), .PLACES(PLACES), .OFFSET(OFFSET), .UNIT(UNIT)) steps (
      .clk(clk), .run(run), .loading(loading), .finished(finished), .closing(closing),
      .constant(constant), .borrow(borrow), .next_is_row(next_is_row), .next_flips(next_flips),
      .next_shift(next_shift), .next_kept(next_kept));

  reg [BITS-1:0] word_q, total_q, kept_q;
  reg [SHIFT_BITS-1:0] shift_q;
  reg flip_q, halved_q;

  // A clock before each row, the word gives up its top digit, as dyadic_fast_row reads it. The row
  // is then the rest of the word: whole for a digit of 2, halved for 1, and shifted away for 0.
  wire [BITS-1:0] word = loading ? {angle, {(BITS - ANGLE_BITS) {1'b0}}} : word_q;
  wire sign = word[BITS-1] ^ next_flips;
  wire [1:0] digit = word[BITS-2-:2] ^ {2{sign}};
  wire halved = next_is_row && ^digit;

  always @(posedge clk) begin
    flip_q <= next_is_row ? sign : next_flips;
    halved_q <= halved;
    kept_q <= next_kept;
    if (next_is_row && digit == 2'b00) shift_q <= {SHIFT_BITS{1'b1}};
    else shift_q <= next_shift + {{(SHIFT_BITS - 1) {1'b0}}, halved};
  end

  wire [BITS+LEFT-1:0] folded =
      {word_q[BITS-1] ^ halved_q, word_q[BITS-2:0], {LEFT{1'b0}}} ^ {(BITS + LEFT) {flip_q}};
  wire [BITS+LEFT-1:0] term = folded >> shift_q;
  wire [BITS-1:0] total = total_q + (term[BITS-1:0] & kept_q);
  wire unused = &{1'b0, term};

  always @(posedge clk) begin
    if (closing) word_q <= ~total;
    else if (next_is_row) word_q <= word << 2;

    if (loading) total_q <= {BITS{1'b0}};
    else total_q <= closing ? constant ^ borrow & {BITS{lowered}} : total;
  end

  assign cosine = ~word_q[BITS-1-:PLACES+1];
endmodule

`default_nettype wire
