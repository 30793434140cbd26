// A non-restoring division of signed fractions, the dividend no larger than the divisor. Each step
// adds or takes away half as much of the divisor as the step before, whichever shrinks the
// remainder. The remainder keeps its last place, so the steps get narrower.
//
// `quotient` is a signed fraction, and is followed by a 1. Its bit i, from the top, is ready at
// tick i + 1; dyadic_align gathers them. Apart from that last 1, it is off by at most (DIGITS + 1)
// / 2 last places of the operands, over the divisor. The divisor must be that far short of full
// size.
`default_nettype none

module dyadic_fast_divide #(
    parameter BITS = 12,
    parameter DIGITS = 6,
    parameter LUT_INPUTS = 4  // 6 suits lookup tables that hold a complement and its adder
) (
    input  wire              clk,
    input  wire              tick,
    input  wire [  BITS-1:0] dividend,
    input  wire [  BITS-1:0] divisor,
    input  wire              negate,
    output wire [DIGITS-1:0] quotient
);
  `include "dyadic_family.vh"

  // What each step takes, in the low bits. No sign is kept, since a remainder and its term always
  // have opposite ones. `flips` tells whether the term's sign differs from the step before's.
  wire [BITS-1:0] rests[0:DIGITS-1]  /* verilator split_var */;
  wire [BITS-1:0] terms[0:DIGITS-1]  /* verilator split_var */;
  wire [DIGITS-1:0] flips  /* verilator split_var */;
  wire [DIGITS:0] subtracts  /* verilator split_var */;
  wire [DIGITS:0] digits  /* verilator split_var */;

  assign {rests[0], terms[0]} = {dividend, divisor};
  assign flips[0] = dividend[BITS-1] == divisor[BITS-1];
  assign {subtracts[0], digits[0]} = {1'b0, negate};
  wire unused = &{1'b0, subtracts[DIGITS]};

  genvar step;
  generate
    for (step = 0; step < DIGITS; step = step + 1) begin : g_step
      localparam SIZE = BITS - 1 - step;
      wire unused_bits = &{1'b0, rests[step], terms[step]};

      dyadic_delay #(.BITS(2)) signs (
          .clk(clk), .tick(tick), .early({subtracts[step], digits[step]} ^ {2{flips[step]}}),
          .late({subtracts[step+1], digits[step+1]}));
      assign quotient[DIGITS-1-step] = digits[step+1] ^ (step == 0);

      if (step < DIGITS - 1) begin : g_add
        wire [SIZE-1:0] rest;
        wire [SIZE-2:0] held;

        // The term is complemented in the lookup table of its register, or in that of the adder.
        dyadic_delay #(.BITS(2 * SIZE - 1)) hold (
            .clk(clk), .tick(tick), .late({rest, held}),
            .early({rests[step][SIZE-1:0],
                    terms[step][SIZE-1:1] ^ {(SIZE - 1) {LUT_INPUTS == 4 && flips[step]}}}));
        wire [SIZE-1:0] term = {1'b1, held ^ {(SIZE - 1) {LUT_INPUTS != 4 && subtracts[step+1]}}};

        // Every term is rounded down, so every other step adds 1. dyadic_fast_add explains the forms.
        wire [SIZE:0] sum = ECP5_OR_GOWIN ? {rest, step % 2 == 0} + {term, step % 2 == 0}
                                          : {rest, 1'b0} - {~term, step % 2 != 0};
        wire unused_bit = sum[0];

        assign flips[step+1] = sum[SIZE];
        assign rests[step+1] = {{(BITS - SIZE + 1) {1'b0}}, sum[SIZE-1:1]};
        assign terms[step+1] = {{(BITS - SIZE + 1) {1'b0}}, held};
      end
    end
  endgenerate
endmodule

`default_nettype wire
