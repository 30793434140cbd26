// The functions of a point of the first quadrant: its angle, and its exact root. For asin and acos
// that root is the point's other coordinate.
//
// `angle` is a fraction of a quarter turn. Both results are ready at tick BACKWARD_TICKS - 1.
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
    input  wire [         3:0] code,
    input  wire                full_scale,
    input  wire [   WIDTH-1:0] x,
    input  wire [   WIDTH-1:0] y,
    output wire [   WIDTH+5:0] angle,
    output wire [     WIDTH:0] root
);
  localparam EXACT = 0;
  `include "dyadic_decode.vh"
  `include "dyadic_fast_plan.vh"

  wire [RADIUS_BITS-1:0] radius;
  wire unused = &{1'b0, code, full_scale, radius};

  generate
    if (HAS_RADIUS) begin : g_radius
      dyadic_fast_radius #(
          .WIDTH(WIDTH), .INTERVAL(INTERVAL), .FUNCTIONS(FUNCTIONS), .BITS(RADIUS_BITS)
      ) exact_root (
          .clk(clk), .tick(tick), .running(running), .in_code(code), .in_full_scale(full_scale),
          .in_x(x), .in_y(y), .root(radius));
      dyadic_delay #(.BITS(WIDTH + 1), .TICKS(BACKWARD_TICKS - 1 - RADIUS_TICKS)) root_delay (
          .clk(clk), .tick(tick), .early(radius[RADIUS_BITS-1-:WIDTH+1]), .late(root));
    end else begin : g_no_radius
      assign {radius, root} = {(RADIUS_BITS + WIDTH + 1) {1'b0}};
    end

    if (HAS_INVERSE) begin : g_angle
      wire [POINT_BITS-1:0] point_x, point_y, folded_y;
      wire [POINT_BITS+1:0] folded_x;
      wire [ANGLE_ACCURACY-4:0] folded_angle;
      wire early_steep, early_diagonal, steep, diagonal;

      if (HAS_ARCSINE) begin : g_triangle
        localparam [POINT_BITS-WIDTH-1:0] PAD = 0;
        wire [3:0] late_code;
        wire [WIDTH-1:0] late_x, late_y;

        dyadic_delay #(.BITS(2 * WIDTH + 4), .TICKS(RADIUS_TICKS)) call (
            .clk(clk), .tick(tick), .early({code, x, y}), .late({late_code, late_x, late_y}));
        dyadic_delay #(.BITS(2 * POINT_BITS)) point (
            .clk(clk), .tick(tick),
            .early(among(late_code, SET_ASIN) ? {radius, late_x, PAD}
                 : {late_x, PAD, among(late_code, SET_ACOS) ? radius : {late_y, PAD}}),
            .late({point_x, point_y}));
      end else begin : g_given
        assign {point_x, point_y} = {x, y};
      end

      dyadic_fast_fold #(.BITS(POINT_BITS)) fold (
          .clk(clk), .tick(tick), .in_x(point_x), .in_y(point_y), .x(folded_x), .y(folded_y),
          .steep(early_steep), .diagonal(early_diagonal));
      dyadic_fast_arctan #(
          .BITS(POINT_BITS + 2), .ACCURACY(ANGLE_ACCURACY), .PLACES(ROOT_PLACES),
          .INTERVAL(INTERVAL), .LUT_INPUTS(LUT_INPUTS)
      ) arctan (
          .clk(clk), .tick(tick), .running(running), .x(folded_x), .y(folded_y),
          .angle(folded_angle));
      dyadic_delay #(.BITS(2), .TICKS(ARCTAN_TICKS)) reflections (
          .clk(clk), .tick(tick), .early({early_steep, early_diagonal}), .late({steep, diagonal}));

      // A reflection complements the bits below it.
      assign angle = {steep, folded_angle ^ {(ANGLE_ACCURACY - 3) {steep ^ diagonal}},
                      {(SIZE_BITS - ANGLE_ACCURACY) {1'b0}}};
    end else begin : g_no_angle
      assign angle = {(WIDTH + 6) {1'b0}};
    end
  endgenerate
endmodule

`default_nettype wire
