// Moves a point, exactly, to (u, v) with |v / u| <= 1/8, and tells how far it has turned:
//
//     angle of (x, y) = eighths / 8 ± atan(1/4) ± atan(1/8) + atan(v / u)
//
// A reflection and an eighth of a turn bring the point within atan(1/2) of the x axis, on either
// side of the origin. It then turns towards that axis by atan(1/4), and by atan(1/8).
//
// x and y are signed fractions, one of which fills its word; the origin counts as (1/2, 0).
// Then 0.815 < |u| < 2.22. All is ready at tick 4.
`default_nettype none

module dyadic_fast_fold #(
    parameter BITS = 8
) (
    input  wire            clk,
    input  wire            tick,
    input  wire [BITS-1:0] x,
    input  wire [BITS-1:0] y,
    output wire [BITS+6:0] u,          // a signed fraction of 4
    output wire [BITS+3:0] v,          // a signed fraction of 1/2
    output wire            reflected,  // the last term is to be taken away instead
    output wire [     2:0] eighths,
    output wire [     1:0] plus        // the two signs
);
  // The whole eighths in the size of a coordinate.
  function [2:0] size(input [3:0] leading);
    size = leading[2:0] ^ {3{leading[3]}};
  endfunction

  // The reflection about the diagonal leaves an x that fills its word.
  wire steep = y[BITS-1] != y[BITS-2];
  wire [BITS-1:0] long_side = steep ? y : x, short_side = steep ? x : y;
  wire [2:0] long_size = size(long_side[BITS-1-:4]), short_size = size(short_side[BITS-1-:4]);
  wire diagonal = short_size > 3'd2 || short_size == 3'd2 && long_size < 3'd6;
  wire falling = x[BITS-1] != y[BITS-1];
  reg [BITS-1:0] x_q, y_q;
  reg steep_q, rising_q, falling_q;

  always @(posedge clk) begin
    if (tick) begin
      x_q <= {long_side[BITS-1], !long_side[BITS-1], long_side[BITS-3:0]};
      y_q <= short_side;
      {steep_q, rising_q, falling_q} <= {steep, diagonal && !falling, diagonal && falling};
    end
  end

  // A point near a diagonal turns by an eighth. Any other is doubled, to be about as long. The
  // first bit of each v is the sign of v / u, as dyadic_fast_turn has it. u keeps the sign of x,
  // but its adder finds that bit too: nextpnr 0.4 may fail to route one signal to both inputs of a
  // carry.
  wire sign = x_q[BITS-1];
  wire [BITS-1:0] from_x = rising_q ? ~y_q : falling_q ? y_q : ~x_q;
  wire [BITS-1:0] from_y = rising_q ? x_q : falling_q ? ~x_q : ~y_q;
  wire [BITS+1:0] first_u = {1'b0, x_q, 1'b0} - {1'b1, from_x, !falling_q};
  wire [BITS:0] first_v = {y_q[BITS-1] ^ sign, y_q[BITS-2:0], 1'b0} - {from_y, !rising_q};
  wire [2:0] turned = {sign ^ falling_q, falling_q, rising_q || falling_q};
  wire unused = &{1'b0, first_u[0], first_v[0]};

  wire [BITS+1:0] u_0, v_1;
  wire [BITS-1:0] v_0;
  wire [BITS+3:0] u_1, v_2;

  dyadic_delay #(.BITS(2 * BITS + 2)) first (
      .clk(clk), .tick(tick), .early({sign, first_u[BITS+1:1], first_v[BITS:1]}),
      .late({u_0, v_0}));
  dyadic_fast_turn #(.SHIFT(2), .U_BITS(BITS + 2), .V_BITS(BITS)) by_quarter (
      .clk(clk), .tick(tick), .in_u(u_0), .in_v(v_0), .u(u_1), .v(v_1));
  dyadic_fast_turn #(.SHIFT(3), .U_BITS(BITS + 4), .V_BITS(BITS + 2)) by_eighth (
      .clk(clk), .tick(tick), .in_u(u_1), .in_v(v_1), .u(u), .v(v_2));
  assign v = {v_2[BITS+3] ^ u[BITS+6], v_2[BITS+2:0]};

  // The reflection takes an angle from a quarter turn.
  reg [2:0] steep_line_q;
  always @(posedge clk) if (tick) steep_line_q <= {steep_line_q[1:0], steep_q};
  assign reflected = steep_line_q[2];

  dyadic_delay #(.BITS(3), .TICKS(3)) eighths_delay (
      .clk(clk), .tick(tick), .early(steep_q ? 3'd2 - turned : turned), .late(eighths));
  dyadic_delay #(.TICKS(2)) quarter_delay (
      .clk(clk), .tick(tick), .early(v_0[BITS-1] == steep_line_q[0]), .late(plus[1]));
  dyadic_delay eighth_delay (
      .clk(clk), .tick(tick), .early(v_1[BITS+1] == steep_line_q[1]), .late(plus[0]));
endmodule

`default_nettype wire
