// One row of a Booth-folded square. Round a number to a digit d, from -2 to 2, and a tail t:
//
//     (d + t)^2 = |d| (|d| + 2t sign(d)) + t^2
//
// The first term is a row of bits that needs no adder, and the second is the same problem, sixteen
// times smaller. So a square of PLACES places is a sum of PLACES / 4 rows, none negative.
//
// `operand` is signed, in [-1, 1). `bits` count 2^-PLACES, and are rounded down.
`default_nettype none

module dyadic_fast_row #(
    parameter OPERAND_BITS = 8,
    parameter PLACES = 10,
    parameter ROW = 0,
    parameter COMPLEMENTED = 0,
    parameter TICKS = 1  // or 0
) (
    input  wire                    clk,
    input  wire                    tick,
    input  wire [OPERAND_BITS-1:0] operand,
    output wire [PLACES-4*ROW-1:0] bits
);
  localparam SIZE = PLACES - 4 * ROW, TOP = OPERAND_BITS + PLACES + 3;
  localparam [SIZE-1:0] ZERO = {SIZE{COMPLEMENTED != 0}};

  // The digit's size is the sum of the first two bits, and the tail starts at the second.
  wire [TOP:0] padded = {operand, {(PLACES + 4) {1'b0}}};
  wire [SIZE+2:0] folded = padded[TOP-2*ROW-1-:SIZE+3] ^ {(SIZE + 3) {padded[TOP-2*ROW]}};
  wire [1:0] digit = folded[SIZE+2-:2];
  wire [SIZE+1:0] unless_zero = &digit ? folded[SIZE+1:0] : {1'b0, !digit[0], folded[SIZE:1]};
  wire unused = &{1'b0, clk, tick, padded, unless_zero};

  generate
    if (TICKS == 0) begin : g_wire
      assign bits = unless_zero[SIZE+1:2] & {SIZE{|digit}} ^ ZERO;
    end else begin : g_register
      // A digit of 0 uses the flip-flops' reset.
      reg [SIZE-1:0] bits_q;
      always @(posedge clk)
        if (tick) bits_q <= digit == 2'b00 ? ZERO : unless_zero[SIZE+1:2] ^ ZERO;
      assign bits = bits_q;
    end
  endgenerate
endmodule

`default_nettype wire
