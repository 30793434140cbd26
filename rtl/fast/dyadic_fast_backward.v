// The inverse functions and the exact roots. Each call becomes a point (x, y), which has an angle
// and an exact root. For asin and acos that root is the point's other coordinate.
//
// `angle` is a fraction of a turn. Both results are ready at tick BODY_TICKS.
`default_nettype none

module dyadic_fast_backward #(
    parameter WIDTH = 8,
    parameter INTERVAL = 1,
    parameter FUNCTIONS = 16'hffff,
    parameter FIXED_FORMAT = 0,
    parameter FULL_SCALE = 0
) (
    input  wire                clk,
    input  wire                tick,
    input  wire [INTERVAL-1:0] running,
    input  wire [         3:0] in_code,
    input  wire [         5:0] bits,
    input  wire                in_full_scale,
    input  wire                clamped,  // `a` is beyond the function's domain
    input  wire [   WIDTH-1:0] a,        // these two have no bits below their format
    input  wire [   WIDTH-1:0] b,
    output wire [   WIDTH+7:0] angle,
    output wire [     WIDTH:0] root
);
  localparam EXACT = 0;
  `include "dyadic_decode.vh"
  `include "dyadic_fast_plan.vh"

  wire [WIDTH-1:0] ratio_one = {1'b1, {(WIDTH - 1) {1'b0}}} >> ((bits - 6'd1) >> 1);
  wire [WIDTH-1:0] nearest =
      {{a[WIDTH-1], 1'b1} & {2{!among(in_code, SET_SQRT)}}, {(WIDTH - 2) {1'b0}}};
  wire [WIDTH-1:0] in_x = among(in_code, SET_ATAN) ? ratio_one
      : among(in_code, SET_ACOT | SET_ARCSINE | SET_SQRT) ? (clamped ? nearest : a) : b;
  wire [WIDTH-1:0] in_y = among(in_code, SET_ACOT) ? ratio_one : a;

  wire [3:0] code;
  wire full_scale;
  wire [WIDTH-1:0] x, y;
  wire [RADIUS_BITS-1:0] radius;
  wire unused = &{1'b0, running, code, full_scale, radius};

  dyadic_delay #(.BITS(2 * WIDTH + 5), .TICKS(OPERAND_TICKS)) call (
      .clk(clk), .tick(tick), .early({in_code, in_full_scale, in_x, in_y}),
      .late({code, full_scale, x, y}));

  generate
    if (HAS_RADIUS) begin : g_radius
      dyadic_fast_radius #(
          .WIDTH(WIDTH), .INTERVAL(INTERVAL), .FUNCTIONS(FUNCTIONS), .BITS(RADIUS_BITS),
          .LUT_INPUTS(LUT_INPUTS)
      ) exact_root (
          .clk(clk), .tick(tick), .running(running), .in_code(code), .in_full_scale(full_scale),
          .in_x(x), .in_y(y), .root(radius));
      dyadic_delay #(
          .BITS(WIDTH + 1), .TICKS(BODY_TICKS - OPERAND_TICKS - RADIUS_TICKS)
      ) root_delay (
          .clk(clk), .tick(tick), .early(radius[RADIUS_BITS-1-:WIDTH+1]), .late(root));
    end else begin : g_no_radius
      assign {radius, root} = {(RADIUS_BITS + WIDTH + 1) {1'b0}};
    end

    if (HAS_INVERSE) begin : g_angle
      wire [POINT_BITS-1:0] point_x, point_y, full_x, full_y;
      wire [ANGLE_BITS+7:0] early_angle;
      wire unused_places = &{1'b0, early_angle};

      if (HAS_ARCSINE) begin : g_triangle
        localparam [POINT_BITS-WIDTH-1:0] PAD = 0;
        wire [3:0] late_code;
        wire [WIDTH-1:0] late_x, late_y;

        // The last 1 centres the root's error. A root of 1/2 would read as negative, and becomes
        // 1/4; the other coordinate is then 0, so the angle stays.
        wire [POINT_BITS-1:0] side =
            {1'b0, |radius[RADIUS_BITS-1-:2], radius[RADIUS_BITS-3:0], 1'b1};

        dyadic_delay #(.BITS(2 * WIDTH + 4), .TICKS(RADIUS_TICKS)) call (
            .clk(clk), .tick(tick), .early({code, x, y}), .late({late_code, late_x, late_y}));
        dyadic_delay #(.BITS(2 * POINT_BITS)) point (
            .clk(clk), .tick(tick),
            .early(among(late_code, SET_ASIN) ? {side, late_x, PAD}
                 : {late_x, PAD, among(late_code, SET_ACOS) ? side : {late_y, PAD}}),
            .late({point_x, point_y}));
      end else begin : g_given
        assign {point_x, point_y} = {x, y};
      end

      dyadic_fast_normalise #(.BITS(POINT_BITS), .STAGES(NORMALISE_TICKS)) normalise (
          .clk(clk), .tick(tick), .in_x(point_x), .in_y(point_y), .x(full_x), .y(full_y));
      dyadic_fast_arctan #(
          .POINT_BITS(POINT_BITS), .BITS(ANGLE_BITS), .GUARD(ANGLE_GUARD), .LUT_INPUTS(LUT_INPUTS)
      ) arctan (.clk(clk), .tick(tick), .x(full_x), .y(full_y), .angle(early_angle));
      dyadic_delay #(
          .BITS(WIDTH + 8), .TICKS(BODY_TICKS - OPERAND_TICKS - ANGLE_TICKS)
      ) angle_delay (
          .clk(clk), .tick(tick), .early(early_angle[ANGLE_BITS+7-:WIDTH+8]), .late(angle));
    end else begin : g_no_angle
      assign angle = {(WIDTH + 8) {1'b0}};
    end
  endgenerate
endmodule

`default_nettype wire
