// One level of dyadic_fast_chain: CONSTANT + SLOPE * word - (2 word - 1)^2, with every term rounded
// down. `word` is a fraction there, and its square counts 2^-SQUARE. The result wraps at BITS bits,
// and is ready at tick 1 + $clog2(level_terms()).
`default_nettype none

module dyadic_fast_level #(
    parameter WORD_BITS = 14,
    parameter BITS = 15,
    parameter SQUARE = 9,
    parameter SLOPE = 24'h120000,
    parameter [63:0] CONSTANT = 0,
    parameter LUT_INPUTS = 4
) (
    input  wire                 clk,
    input  wire                 tick,
    input  wire [WORD_BITS-1:0] word,
    output wire [     BITS-1:0] result
);
  `include "dyadic_schedule.vh"
  `include "dyadic_fast_trees.vh"
  `include "dyadic_fast_chain.vh"

  localparam COPIES = copies(SLOPE, WORD_BITS), ROWS = level_rows(SQUARE);
  localparam SLOTS = level_slots(COPIES, ROWS, LUT_INPUTS);
  localparam TERMS = level_terms(COPIES, ROWS, LUT_INPUTS);
  localparam [255:0] COPY_SIZES = copy_sizes(SLOPE, WORD_BITS);

  // The parts are the copies, then the rows, then NONE. Each slot adds two parts in the first tick.
  //
  // With four inputs to a lookup table, the slots take the copies while the rows are worked out.
  // With six, a row fits in the tables of an adder whose other term is ready. So each slot adds a
  // row to a copy, or failing that to a row, and meets one more row in the next tick.
  localparam NONE = COPIES + ROWS;

  function integer part_of(input integer slot, input integer turn);
    if (LUT_INPUTS != 6) part_of = 2 * slot + turn < COPIES ? 2 * slot + turn : NONE;
    else if (slot >= COPIES) part_of = smaller(3 * slot + turn, NONE);
    else part_of = turn == 0 ? slot : smaller(COPIES + 2 * slot + turn - 1, NONE);
  endfunction

  function is_late(input integer row);
    is_late = LUT_INPUTS != 6 || (row < 2 * COPIES ? row % 2 == 1 : (COPIES + row) % 3 == 2);
  endfunction

  // What the tree takes as a term: a part, or beyond NONE, a slot.
  function integer source_of(input integer term);
    if (term == TERMS - 1) source_of = NONE;
    else if (LUT_INPUTS == 6) source_of =
        term % 2 == 0 ? NONE + 1 + term / 2 : part_of(term / 2, 2);
    else source_of = term < SLOTS ? NONE + 1 + term : COPIES + term - SLOTS;
  endfunction

  function integer part_size(input integer part);
    if (part < COPIES) part_size = {24'd0, COPY_SIZES[8*part+:8]};
    else part_size = part < NONE ? SQUARE - 4 * (part - COPIES) : 0;
  endfunction

  function integer slot_size(input integer slot);
    slot_size = smaller(BITS, larger(part_size(part_of(slot, 0)), part_size(part_of(slot, 1)))
                              + (part_of(slot, 1) == NONE ? 0 : 1));
  endfunction

  function [255:0] term_sizes(input integer count);
    integer term;
    begin
      term_sizes = 256'd0;
      for (term = 0; term < count; term = term + 1)
        term_sizes[8*term+:32] = source_of(term) > NONE ? slot_size(source_of(term) - NONE - 1)
                                                        : part_size(source_of(term));
    end
  endfunction

  // A complemented row of n bits is 2^n more than its negative, as a copy is.
  localparam [63:0] ROWS_EXCESS = {16{4'h1}} >> 4 * (16 - ROWS) << SQUARE - 4 * (ROWS - 1);

  wire [WORD_BITS-1:0] centred = {!word[WORD_BITS-1], word[WORD_BITS-2:0]};
  wire [WORD_BITS-1:0] late_centred;
  wire [COPIES*BITS-1:0] copy_terms;
  wire [BITS-1:0] sources[0:NONE+SLOTS]  /* verilator split_var */;
  wire [TERMS*BITS-1:0] terms;

  dyadic_fast_copies #(.WORD_BITS(WORD_BITS), .SLOPE(SLOPE), .COPIES(COPIES), .BITS(BITS)) slope (
      .word(word), .terms(copy_terms));
  dyadic_delay #(.BITS(WORD_BITS), .TICKS(LUT_INPUTS == 6 ? 1 : 0)) hold (
      .clk(clk), .tick(tick), .early(centred), .late(late_centred));
  assign sources[NONE] = {BITS{1'b0}};

  genvar n;
  generate
    for (n = 0; n < COPIES; n = n + 1) begin : g_copy
      assign sources[n] = copy_terms[n*BITS+:BITS];
    end

    for (n = 0; n < ROWS; n = n + 1) begin : g_row
      wire [SQUARE-4*n-1:0] bits;

      dyadic_fast_row #(
          .OPERAND_BITS(WORD_BITS), .PLACES(SQUARE), .ROW(n), .COMPLEMENTED(1),
          .TICKS(LUT_INPUTS == 6 ? 0 : 1)
      ) row (.clk(clk), .tick(tick), .operand(is_late(n) ? late_centred : centred), .bits(bits));
      assign sources[COPIES+n] = {{(BITS - SQUARE + 4 * n) {1'b0}}, bits};
    end

    for (n = 0; n < SLOTS; n = n + 1) begin : g_slot
      localparam SIZE = slot_size(n), LEFT = part_of(n, 0), RIGHT = part_of(n, 1);
      wire [SIZE-1:0] left = sources[LEFT][SIZE-1:0], right = sources[RIGHT][SIZE-1:0];
      wire [SIZE-1:0] both;
      wire unused = &{1'b0, sources[LEFT], sources[RIGHT]};

      dyadic_fast_add #(.BITS(SIZE)) adder (
          .clk(clk), .tick(tick), .left(left), .right(right), .sum(both));
      assign sources[NONE+1+n] = {{(BITS - SIZE) {1'b0}}, both};
    end

    for (n = 0; n < TERMS; n = n + 1) begin : g_term
      localparam SOURCE = source_of(n);
      assign terms[n*BITS+:BITS] = sources[SOURCE];
    end
  endgenerate

  dyadic_fast_sum #(
      .BITS(BITS), .TERMS(TERMS), .SIZES(term_sizes(TERMS)), .CENTRED(0),
      .CONSTANT(CONSTANT - ROWS_EXCESS - copies_excess(SLOPE, WORD_BITS))
  ) tree (.clk(clk), .tick(tick), .terms(terms), .sum(result));
endmodule

`default_nettype wire
