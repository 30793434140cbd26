// The arithmetic of dyadic_fast. Every call takes the same time, and is ready at tick TICKS:
//
//                  .- forward:  repeated squaring - divide ---------------.
//     operands ----+                                                      +-- choose - round
//                  '- backward: exact root - fold - divide - correct ------'
`default_nettype none

module dyadic_fast_pipeline #(
    parameter WIDTH = 8,
    parameter INTERVAL = 1,  // 1 or 2
    parameter FUNCTIONS = 16'hffff,
    parameter FIXED_FORMAT = 0,
    parameter FULL_SCALE = 0
) (
    input  wire                clk,
    input  wire                tick,
    input  wire [INTERVAL-1:0] running,
    input  wire [         3:0] in_function,
    input  wire [         5:0] in_bits,
    input  wire [   WIDTH-1:0] in_a,
    input  wire [   WIDTH-1:0] in_b,
    output wire [   WIDTH-1:0] out_a,
    output wire [   WIDTH-1:0] out_b,
    output wire [         1:0] out_near_tie,
    output wire                out_clamped
);
  localparam EXACT = 0;
  `include "dyadic_decode.vh"
  `include "dyadic_fast_plan.vh"

  // A constant gets no delay line. Yosys would remove it, but only one register to a pass.
  localparam FORMAT_VARIES = FIXED_FORMAT != 0 ? 0 : 1;
  localparam SCALE_VARIES = FULL_SCALE != 0 ? FORMAT_VARIES : 0;
  localparam CLAMPED_VARIES = (FUNCTIONS[15:0] & (SET_ARCSINE | SET_SQRT)) != 0 ? 1 : 0;

  // The call, split into signs and sizes.
  wire in_full_scale = FULL_SCALE != 0 && (FIXED_FORMAT != 0 || in_bits[5] && |in_bits[4:0]);
  wire [5:0] in_size = FIXED_FORMAT != 0 ? WIDTH[5:0] : in_full_scale ? in_bits - 6'd31 : in_bits;
  wire [WIDTH-1:0] in_format = ~({WIDTH{1'b1}} >> in_size);
  wire [3:0] code;
  wire [5:0] bits;
  wire [WIDTH-1:0] a, b, x, y;
  wire [WIDTH-2:0] angle;
  wire [1:0] negative;
  wire full_scale, beyond;

  dyadic_delay #(.BITS(2 * WIDTH + 4)) call (
      .clk(clk), .tick(tick), .early({in_function, in_a & in_format, in_b & in_format}),
      .late({code, a, b}));
  dyadic_delay #(.BITS(6), .TICKS(FORMAT_VARIES)) format (
      .clk(clk), .tick(tick), .early(in_size), .late(bits));
  dyadic_delay #(.TICKS(SCALE_VARIES)) scale (
      .clk(clk), .tick(tick), .early(in_full_scale), .late(full_scale));
  dyadic_operands #(.WIDTH(WIDTH), .FUNCTIONS(FUNCTIONS)) operands (
      .code(code), .bits(WIDTH[5:0]), .in_a(a), .in_b(b), .angle(angle), .x(x), .y(y),
      .negative_a(negative[0]), .negative_b(negative[1]), .clamped(beyond));

  // No full-scale value is beyond 1.
  wire clamped = beyond && !(full_scale && among(code, SET_ARCSINE));

  wire [WIDTH+8:0] value, co_value;
  wire [WIDTH+7:0] ratio, ratio_window;
  wire [WIDTH+7:0] inverse;
  wire [WIDTH:0] root;
  wire unused = &{1'b0, angle, x, y};

  generate
    if (HAS_FORWARD) begin : g_forward
      localparam WAIT = BODY_TICKS - FORWARD_TICKS;
      wire [3:0] late_code;
      wire [5:0] late_bits;
      wire [WIDTH-2:0] late_angle;

      dyadic_delay #(.BITS(WIDTH + 3), .TICKS(WAIT)) call_delay (
          .clk(clk), .tick(tick), .early({code, angle}), .late({late_code, late_angle}));
      dyadic_delay #(.BITS(6), .TICKS(FORMAT_VARIES * WAIT)) format_delay (
          .clk(clk), .tick(tick), .early(bits), .late(late_bits));
      dyadic_fast_forward #(
          .WIDTH(WIDTH), .INTERVAL(INTERVAL), .FUNCTIONS(FUNCTIONS), .FIXED_FORMAT(FIXED_FORMAT),
          .FULL_SCALE(FULL_SCALE)
      ) forward (
          .clk(clk), .tick(tick), .running(running), .code(late_code), .bits(late_bits),
          .angle(late_angle), .value(value), .co_value(co_value), .ratio(ratio),
          .ratio_window(ratio_window));
    end else begin : g_no_forward
      assign {value, co_value, ratio, ratio_window} = {(4 * WIDTH + 34) {1'b0}};
    end

    if (HAS_INVERSE || HAS_RADIUS) begin : g_backward
      dyadic_fast_backward #(
          .WIDTH(WIDTH), .INTERVAL(INTERVAL), .FUNCTIONS(FUNCTIONS), .FIXED_FORMAT(FIXED_FORMAT),
          .FULL_SCALE(FULL_SCALE)
      ) backward (
          .clk(clk), .tick(tick), .running(running), .in_code(code), .bits(bits),
          .in_full_scale(full_scale), .clamped(clamped), .a(a), .b(b), .angle(inverse),
          .root(root));
    end else begin : g_no_backward
      assign {inverse, root} = {(2 * WIDTH + 9) {1'b0}};
    end
  endgenerate

  // The result. Given a tick more to round, it decodes the format a tick earlier too.
  localparam TO_FORMAT = BODY_TICKS + CHOICE_TICKS - ROUND_TICKS;
  wire [3:0] result_code;
  wire [5:0] result_bits;
  wire [WIDTH-1:0] result_format;
  wire [1:0] result_negative;
  wire result_full_scale;

  dyadic_delay #(.BITS(6), .TICKS(BODY_TICKS)) call_to_result (
      .clk(clk), .tick(tick), .early({code, negative}), .late({result_code, result_negative}));
  dyadic_delay #(.BITS(6), .TICKS(FORMAT_VARIES * TO_FORMAT)) format_to_result (
      .clk(clk), .tick(tick), .early(bits), .late(result_bits));
  dyadic_delay #(.BITS(WIDTH), .TICKS(ROUND_TICKS)) format_hold (
      .clk(clk), .tick(tick), .early(~({WIDTH{1'b1}} >> result_bits)), .late(result_format));
  dyadic_delay #(.TICKS(SCALE_VARIES * BODY_TICKS)) scale_to_result (
      .clk(clk), .tick(tick), .early(full_scale), .late(result_full_scale));
  dyadic_delay #(.TICKS(CLAMPED_VARIES * (TICKS - 1))) clamp_delay (
      .clk(clk), .tick(tick), .early(clamped), .late(out_clamped));
  dyadic_fast_result #(
      .WIDTH(WIDTH), .FUNCTIONS(FUNCTIONS), .CHOICE_TICKS(CHOICE_TICKS), .ROUND_TICKS(ROUND_TICKS),
      .VALUE_WINDOW(VALUE_WINDOW), .ANGLE_WINDOW(ANGLE_WINDOW)
  ) result (
      .clk(clk), .tick(tick), .code(result_code), .full_scale(result_full_scale),
      .negative_a(result_negative[0]), .negative_b(result_negative[1]),
      .value(value), .co_value(co_value), .ratio(ratio), .ratio_window(ratio_window),
      .angle(inverse), .root(root), .format(result_format),
      .a(out_a), .b(out_b), .near_tie(out_near_tie));
endmodule

`default_nettype wire
