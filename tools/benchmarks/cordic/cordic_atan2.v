// CORDIC's vectoring: step i turns (u, v) by +-atan(2^-i) towards the u axis, and the angle is the
// sum of the turns. Ready at tick ATAN2_TICKS.
//
// It shares all that it can with the fast core. That core's fold takes the steps up to 3, exactly.
// v then narrows as it shrinks. u matters less with each step, so it narrows too, and stops changing
// after a third of them. The rest are that core's division.
`default_nettype none

module cordic_atan2 #(
    parameter WIDTH = 16
) (
    input  wire             clk,
    input  wire             tick,
    input  wire [WIDTH-1:0] y,
    input  wire [WIDTH-1:0] x,
    output wire [WIDTH-1:0] angle,
    output wire             near_tie
);
  `include "dyadic_family.vh"
  `include "cordic_plan.vh"

  localparam LAST = ATAN2_LAST, TURNS = ATAN2_LAST_TURN, GUARD = ATAN2_GUARD;
  localparam BITS = WIDTH + GUARD + 2;  // of u, three of them before the point

  wire [WIDTH-1:0] held_x, held_y, full_x, full_y;
  wire [WIDTH+6:0] folded_u;
  wire [WIDTH+3:0] folded_v;
  wire [2:0] eighths;
  wire [LAST:2] plus;

  // Before step i, v is in the low BITS + 1 - i bits. The first of them is the sign of v / u.
  wire [BITS-1:0] us[4:TURNS+1]  /* verilator split_var */;
  wire [BITS-1:0] vs[4:TURNS+1]  /* verilator split_var */;
  wire [TURNS+1:4] reflected  /* verilator split_var */;

  dyadic_delay #(.BITS(2 * WIDTH)) call (
      .clk(clk), .tick(tick), .early({x, y}), .late({held_x, held_y}));
  dyadic_fast_normalise #(.BITS(WIDTH), .STAGES(NORMALISE_TICKS)) normalise (
      .clk(clk), .tick(tick), .in_x(held_x), .in_y(held_y), .x(full_x), .y(full_y));
  dyadic_fast_fold #(.BITS(WIDTH)) fold (
      .clk(clk), .tick(tick), .x(full_x), .y(full_y), .u(folded_u), .v(folded_v),
      .reflected(reflected[4]), .eighths(eighths), .plus({plus[2], plus[3]}));

  assign us[4] = {folded_u, {(GUARD - 5) {1'b0}}};
  assign vs[4] = {3'd0, folded_v ^ {folded_u[WIDTH+6], {(WIDTH + 3) {1'b0}}}, {(GUARD - 5) {1'b0}}};

  genvar i;
  generate
    for (i = 4; i <= TURNS; i = i + 1) begin : g_step
      localparam SIZE = BITS - i, KEPT = BITS + 2 - i;
      wire sign = us[i][BITS-1], below = vs[i][SIZE];
      wire [BITS+i-1:0] wide_v = {{(2 * i) {sign ^ below}}, vs[i][SIZE-1:0]};
      wire [KEPT-1:0] u;
      wire [SIZE-1:0] v;
      wire late_sign;
      wire unused = &{1'b0, us[i], vs[i], wide_v};

      // A term is short by half a unit on average, whatever its sign. Every other step adds one.
      dyadic_fast_add #(.BITS(KEPT)) u_adder (
          .clk(clk), .tick(tick), .left(us[i][BITS-2-:KEPT]),
          .right(wide_v[BITS+i-2-:KEPT] ^ {KEPT{below}}), .sum(u));
      dyadic_fast_add #(.BITS(SIZE), .CARRY(i % 2 == 1)) v_adder (
          .clk(clk), .tick(tick), .left({vs[i][SIZE-1] ^ sign, vs[i][SIZE-2:0]}),
          .right(us[i][BITS-1:i] ^ {SIZE{!below}}), .sum(v));
      dyadic_delay #(.BITS(2)) signs (
          .clk(clk), .tick(tick), .early({sign, reflected[i]}), .late({late_sign, reflected[i+1]}));

      assign plus[i] = below == reflected[i];
      assign us[i+1] = {late_sign, u, {(i - 3) {1'b0}}};
      assign vs[i+1] = {{i{1'b0}}, v};
    end
  endgenerate

  localparam REST = BITS - TURNS;
  wire [REST-1:0] divisor = us[TURNS+1][BITS-1-:REST];
  wire [LAST-TURNS-1:0] quotient;
  wire unused = &{1'b0, us[TURNS+1], vs[TURNS+1]};

  dyadic_fast_divide #(
      .BITS(REST), .DIGITS(LAST - TURNS), .LUT_INPUTS(WIDTH > 24 ? LARGE_LUT_INPUTS : 4)
  ) divide (
      .clk(clk), .tick(tick), .dividend(vs[TURNS+1][REST-1:0] ^ {divisor[REST-1], {(REST - 1) {1'b0}}}),
      .divisor(divisor), .negate(reflected[TURNS+1]), .quotient(quotient));

  generate
    for (i = TURNS + 1; i <= LAST; i = i + 1) begin : g_digit
      assign plus[i] = quotient[LAST-i] ^ (i == TURNS + 1);
    end
  endgenerate

  cordic_angle_sum #(.WIDTH(WIDTH)) sum (
      .clk(clk), .tick(tick), .eighths(eighths), .signs(plus), .angle(angle), .near_tie(near_tie));
endmodule

`default_nettype wire
