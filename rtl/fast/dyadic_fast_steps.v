// The schedule of dyadic_fast_loop. A pass has a step that loads the angle, and then a step for
// each term of each sum: first its copies, then its rows. No operand comes in here, so every pass
// is alike.
`default_nettype none

module dyadic_fast_steps #(
    parameter CHOICE = 28'ha000131,  // a whole chain, from dyadic_fast_constants.vh
    parameter PLACES = 15,
    parameter [63:0] OFFSET = 0,  // is added to the cosine
    parameter [63:0] UNIT = 512   // the last place of the result
) (
    clk, run, loading, finished, closing, constant, borrow, next_is_row, next_flips, next_shift,
    next_kept
);
  `include "dyadic_schedule.vh"
  `include "dyadic_fast_trees.vh"
  `include "dyadic_fast_chain.vh"
  `include "dyadic_fast_loop.vh"

  input wire clk;
  input wire run;  // low holds it at the first step

  output reg loading;   // this is the first step
  output reg finished;  // and a pass has just ended
  output reg closing;   // this step adds the last term of a sum

  output wire [BITS-1:0] constant;  // what the next sum starts from
  output wire [BITS-1:0] borrow;    // its bits that change if the result is to be one UNIT less

  // The term of the next step.
  output wire                  next_is_row;
  output wire                  next_flips;  // complements a copy, or the sign of a row
  output wire [SHIFT_BITS-1:0] next_shift;
  output wire [      BITS-1:0] next_kept;   // the bits that its sum has

  function integer square_places(input integer sum);
    square_places = sum == 0 ? PLACES : level_square(CHAIN, sum - 1, PLACES);
  endfunction

  function integer sum_rows(input integer sum);
    sum_rows = sum == 0 ? square_rows(PLACES) : sum == 1 ? 0 : level_rows(square_places(sum));
  endfunction

  function integer terms_before(input integer sums);
    integer sum;
    begin
      terms_before = 0;
      for (sum = 0; sum < sums; sum = sum + 1)
        terms_before = terms_before + ones({40'd0, sum_digits(sum)}) + sum_rows(sum);
    end
  endfunction

  localparam TERMS = terms_before(LEVELS + 1), STEP_BITS = $clog2(TERMS + 1);
  localparam LEVEL_BITS = $clog2(LEVELS);
  localparam TERM_BITS = 3 + SHIFT_BITS + BITS;

  wire [TERM_BITS-1:0] terms[0:TERMS];  // whether each closes its sum, and then the four outputs
  wire [2*BITS-1:0] starts[0:LEVELS-1];

  assign terms[TERMS] = {{(TERM_BITS - BITS) {1'b0}}, {BITS{1'b1}}};  // none follows the last

  genvar s, n;
  generate
    for (s = 0; s <= LEVELS; s = s + 1) begin : g_sum
      localparam [SLOPE_BITS-1:0] DIGITS = sum_digits(s);
      localparam FIRST = terms_before(s), COPIES = ones({40'd0, DIGITS}), ROWS = sum_rows(s);
      localparam PAD = BITS - sum_bits(s);
      localparam [BITS-1:0] KEPT = {BITS{1'b1}} << PAD;

      // A level's word is offset to be positive, so its first row takes the top bit inverted.
      for (n = 0; n < ROWS; n = n + 1) begin : g_row
        localparam integer SHIFT = LEFT + sum_bits(s) - square_places(s) + 4 * n;

        assign terms[FIRST+COPIES+n] =
            {n == ROWS - 1, 1'b1, s != 0 && n == 0, SHIFT[SHIFT_BITS-1:0], KEPT};
      end

      // The loop adds up the complement of a level. So a digit of +1 takes a complemented copy,
      // which is too large by a power of two, and the constant takes that off.
      if (s != 0) begin : g_level
        localparam [SLOPE_BITS-1:0] ADDED = DIGITS & ~negative_digits(level_slope(CHAIN, s - 1));
        localparam [95:0] EXCESS = {72'd0, ADDED} << sum_bits(s - 1) >> SLOPE_PLACES;
        localparam [63:0] START =
            ~level_constant(CHOICE, s - 1, PLACES) - EXCESS[63:0] + {32'd0, COPIES + ROWS}
            + (s == LEVELS ? OFFSET : 64'd0);
        localparam [63:0] BORROW = s == LEVELS ? START ^ START - UNIT : 64'd0;

        // Below a sum, the total is padded with ones, which the next word takes as zeros.
        assign starts[s-1] = {BORROW[BITS-1:0] << PAD, START[BITS-1:0] << PAD | ~KEPT};

        // The word of the first level is the complement of the square already.
        for (n = 0; n < SLOPE_BITS; n = n + 1) begin : g_place
          if (DIGITS[n]) begin : g_copy
            localparam COPY = ones({40'd0, DIGITS >> n}) - 1;
            localparam integer SHIFT = LEFT + copy_shift(s, n);

            assign terms[FIRST+COPY] =
                {COPY == COPIES + ROWS - 1, 1'b0, ADDED[n] ^ (s == 1), SHIFT[SHIFT_BITS-1:0], KEPT};
          end
        end
      end
    end
  endgenerate

  reg [STEP_BITS-1:0] step_q;
  reg [LEVEL_BITS-1:0] level_q;

  wire last = step_q == TERMS[STEP_BITS-1:0];
  wire next_closes;

  assign {next_closes, next_is_row, next_flips, next_shift, next_kept} = terms[step_q];
  assign {borrow, constant} = starts[level_q];

  always @(posedge clk) begin
    step_q <= !run || last ? {STEP_BITS{1'b0}} : step_q + 1'b1;
    loading <= !run || last;
    finished <= run && last;
    closing <= run && next_closes;
    if (loading) level_q <= {LEVEL_BITS{1'b0}};
    else if (closing) level_q <= level_q + 1'b1;
  end
endmodule

`default_nettype wire
