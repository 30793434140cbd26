// The terms of SLOPE * word: a shifted copy for each of the slope's digits, rounded down, and
// complemented if the digit is -1. dyadic_fast_chain.vh gives their number and sizes.
`default_nettype none

module dyadic_fast_copies #(
    parameter WORD_BITS = 8,
    parameter SLOPE = 24'h120000,  // with 20 places
    parameter COPIES = 2,
    parameter BITS = 9
) (
    input  wire [  WORD_BITS-1:0] word,
    output wire [COPIES*BITS-1:0] terms
);
  `include "dyadic_schedule.vh"
  `include "dyadic_fast_trees.vh"
  `include "dyadic_fast_chain.vh"

  localparam [SLOPE_BITS-1:0] DIGITS = slope_digits(SLOPE, WORD_BITS);
  localparam NEGATIVE = negative_digits(SLOPE);

  genvar place;
  generate
    for (place = 0; place < SLOPE_BITS; place = place + 1) begin : g_place
      if (DIGITS[place]) begin : g_digit
        localparam COPY = ones({40'd0, DIGITS >> place}) - 1;
        wire [WORD_BITS+SLOPE_BITS-1:0] scaled = {word, {SLOPE_BITS{1'b0}}};
        wire [BITS+WORD_BITS+SLOPE_BITS-1:0] padded =
            {{BITS{1'b0}}, NEGATIVE[place] ? ~scaled : scaled};
        wire unused = &{1'b0, padded};

        assign terms[COPY*BITS+:BITS] = padded[SLOPE_BITS+SLOPE_PLACES-place+:BITS];
      end
    end
  endgenerate
endmodule

`default_nettype wire
