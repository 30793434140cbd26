// Turns the point (u, v) towards the u axis by atan(2^-SHIFT), exactly, and lengthens it a little:
//
//     u <- u ± v / 2^SHIFT        v <- v ∓ u / 2^SHIFT
//
// Both are signed, gain SHIFT places, and are ready at tick 1. u keeps its sign. The first bit of v
// is the sign of v / u, so that the direction of a turn comes straight from a register.
`default_nettype none

module dyadic_fast_turn #(
    parameter SHIFT = 2,
    parameter U_BITS = 10,
    parameter V_BITS = 8  // U_BITS - SHIFT or more
) (
    input  wire                    clk,
    input  wire                    tick,
    input  wire [      U_BITS-1:0] in_u,
    input  wire [      V_BITS-1:0] in_v,
    output wire [U_BITS+SHIFT-1:0] u,
    output wire [      U_BITS-1:0] v  // no larger than u / 2^SHIFT
);
  localparam BITS = U_BITS + SHIFT;

  wire sign = in_u[U_BITS-1], below = in_v[V_BITS-1];
  wire [BITS-2:0] wide_v = {{(BITS - V_BITS) {sign ^ below}}, in_v[V_BITS-2:0]};
  wire [U_BITS-1:0] from_v =
      {wide_v[U_BITS-SHIFT-1] ^ sign, wide_v[U_BITS-SHIFT-2:0], {SHIFT{1'b0}}};

  // Taking away a complement, with a 1 after it, adds.
  wire [BITS-1:0] next_u =
      {in_u[U_BITS-2:0], {(SHIFT + 1) {1'b0}}} - ({wide_v, 1'b0} ^ {BITS{!below}});
  wire [U_BITS:0] next_v = {from_v, 1'b0} - ({in_u, 1'b0} ^ {(U_BITS + 1) {below}});
  wire unused = &{1'b0, next_u[0], next_v[0]};

  dyadic_delay #(.BITS(BITS + U_BITS)) turned (
      .clk(clk), .tick(tick), .early({sign, next_u[BITS-1:1], next_v[U_BITS:1]}), .late({u, v}));
endmodule

`default_nettype wire
