// A cosine by repeated squaring. The paper doubles an angle with y -> y^2 - 2, where y is twice its
// cosine. Here each doubling has a constant of its own, and all are fitted together:
//
//     y = c(0) - k t^2        y <- y^2 + c(i)        cos t = y / 2^n
//
// A square then gains ten bits or more, and the last constants come out close to the paper's. Each
// y stays near a short number m, so only x = m - y is carried, offset to be positive. A level is
// then a constant, two or three shifted copies of x, and the square of a small number.
//
// `square` is t^2, for t in quarter turns, and `addend` is a far chain's term in |t|. `cosine` is
// signed, has OFFSET added, and is ready at tick TICKS. All of them count 2^-PLACES.
`default_nettype none

module dyadic_fast_chain #(
    parameter CHOICE = 28'h0000011,  // from dyadic_fast_constants.vh
    parameter PLACES = 14,
    parameter SQUARE_BITS = 12,
    parameter [63:0] OFFSET = 0,
    parameter LUT_INPUTS = 4,
    parameter TICKS = 5  // at least chain_ticks()
) (
    input  wire                   clk,
    input  wire                   tick,
    input  wire [SQUARE_BITS-1:0] square,
    input  wire [     PLACES+1:0] addend,
    output wire [     PLACES+1:0] cosine
);
  `include "dyadic_schedule.vh"
  `include "dyadic_fast_trees.vh"
  `include "dyadic_fast_chain.vh"

  localparam [3:0] CHAIN = chain_of(CHOICE);
  localparam LAST = chain_levels(CHAIN) - 1, WIDEST = PLACES + 8;
  localparam FAR = distance_slope(CHAIN) != 0, WHOLE = SQUARE_BITS == PLACES;
  localparam LAST_BITS = WHOLE ? PLACES + 1 : PLACES;

  wire [WIDEST-1:0] words[0:LAST]  /* verilator split_var */;

  // The first level has no square of its own.
  localparam [SLOPE_BITS-1:0] K = level_slope(CHAIN, 0);
  localparam FIRST_BITS = level_bits(CHAIN, 0, PLACES), COPIES = copies(K, PLACES);
  localparam TERMS = COPIES + (FAR ? 2 : 1);
  localparam [255:0] ADDEND_SIZE = FAR ? {224'd0, FIRST_BITS[31:0]} : 256'd0;

  wire [COPIES*FIRST_BITS-1:0] copy_terms;
  wire [(COPIES+2)*FIRST_BITS+PLACES+1:0] terms = {{(2 * FIRST_BITS) {1'b0}}, addend, copy_terms};
  wire [FIRST_BITS-1:0] first;
  wire unused = &{1'b0, terms, words[LAST]};

  dyadic_fast_copies #(
      .WORD_BITS(SQUARE_BITS), .SLOPE(K), .COPIES(COPIES), .BITS(FIRST_BITS)
  ) times_k (
      .word(square), .terms(copy_terms));
  dyadic_fast_sum #(
      .BITS(FIRST_BITS), .TERMS(TERMS),
      .SIZES(copy_sizes(K, SQUARE_BITS) | ADDEND_SIZE << 8 * COPIES), .CENTRED(0),
      .CONSTANT(level_constant(CHOICE, 0, PLACES) - copies_excess(K, SQUARE_BITS))
  ) start (
      .clk(clk), .tick(tick), .terms({{FIRST_BITS{1'b0}}, terms[0+:(TERMS-1)*FIRST_BITS]}),
      .sum(first));
  assign words[0] = {{(WIDEST - FIRST_BITS) {1'b0}}, first};

  genvar i;
  generate
    for (i = 1; i <= LAST; i = i + 1) begin : g_level
      localparam WORD_BITS = level_bits(CHAIN, i - 1, PLACES);
      localparam BITS = i == LAST ? LAST_BITS : level_bits(CHAIN, i, PLACES);
      wire [BITS-1:0] word;
      wire unused_bits = &{1'b0, words[i-1]};

      dyadic_fast_level #(
          .WORD_BITS(WORD_BITS), .BITS(BITS), .SQUARE(level_square(CHAIN, i, PLACES)),
          .SLOPE(level_slope(CHAIN, i)), .LUT_INPUTS(LUT_INPUTS),
          .CONSTANT(level_constant(CHOICE, i, PLACES) - (i == LAST ? OFFSET : 64'd0))
      ) level (.clk(clk), .tick(tick), .word(words[i-1][WORD_BITS-1:0]), .result(word));
      assign words[i] = {{(WIDEST - BITS) {1'b0}}, word};
    end
  endgenerate

  // The last word is the low bits of the cosine's complement. The others follow from its range,
  // which is within (1/2, 3/2) for a near chain, (-1/4, 3/4) for a far one, and (-1/2, 3/2) for a
  // whole.
  wire [LAST_BITS-1:0] last;
  wire [1:0] top = ~last[LAST_BITS-1-:2];

  dyadic_delay #(
      .BITS(LAST_BITS), .TICKS(TICKS - chain_ticks(CHAIN, PLACES, LUT_INPUTS))
  ) even_out (
      .clk(clk), .tick(tick), .early(words[LAST][LAST_BITS-1:0]), .late(last));
  assign cosine = {WHOLE ? {&top, top[1]} : FAR ? {2{&top}} : {1'b0, !top[1]}, ~last[PLACES-1:0]};
endmodule

`default_nettype wire
