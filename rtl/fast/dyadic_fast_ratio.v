// numerator / denominator as a ratio of `bits` bits, with a bound on its error.
//
// The operands are fractions, each within 2^-ACCURACY, whose true values add up to 1 or more.
// `size` and `window` are for dyadic_round, and ready at tick 1 + step_ticks(WIDTH + 8).
`default_nettype none

module dyadic_fast_ratio #(
    parameter WIDTH = 8,
    parameter INTERVAL = 1,
    parameter ACCURACY = WIDTH + 9,
    parameter PLACES = WIDTH + 14,
    parameter RESTORING = 1,  // 0 only if INTERVAL is 1
    parameter LUT_INPUTS = 4
) (
    input  wire                clk,
    input  wire                tick,
    input  wire [INTERVAL-1:0] running,
    input  wire [         5:0] bits,
    input  wire [  PLACES-1:0] numerator,
    input  wire [  PLACES-1:0] denominator,
    output wire [   WIDTH+7:0] size,
    output wire [   WIDTH+7:0] window
);
  `include "dyadic_schedule.vh"

  localparam STEPS = WIDTH + 8;
  localparam TICKS = step_ticks(STEPS, INTERVAL);
  localparam WHOLE = (WIDTH + 1) / 2;  // integer bits of the widest ratio, with its sign
  localparam NEEDED = (WHOLE + STEPS + ACCURACY + 3) / 2;
  localparam BITS = larger(RESTORING ? NEEDED : NEEDED + $clog2(STEPS + 2) - 2, PLACES);
  localparam [BITS-PLACES:0] PAD = 0;

  wire [BITS:0] wide_numerator = {numerator, PAD}, wide_denominator = {denominator, PAD};
  wire [BITS-1:0] early_dividend = wide_numerator[BITS:1] >> bits[5:1] >> bits[0];
  wire [BITS-1:0] dividend, divisor;
  wire [STEPS-1:0] digits, quotient, growth;
  wire overflow;
  wire unused = &{1'b0, wide_numerator[0], wide_denominator[0]};

  dyadic_delay #(.BITS(2 * BITS)) scaled (
      .clk(clk), .tick(tick), .early({early_dividend, wide_denominator[BITS:1]}),
      .late({dividend, divisor}));

  // Not restoring halves the lookup tables of six inputs. The other divider can loop.
  generate
    if (!RESTORING) begin : g_non_restoring
      wire sign;
      wire unused_sign = &{1'b0, running, sign};

      dyadic_fast_divide #(.BITS(BITS + 2), .DIGITS(STEPS + 1), .LUT_INPUTS(LUT_INPUTS)) divide (
          .clk(clk), .tick(tick), .dividend({2'b00, early_dividend}),
          .divisor({2'b00, wide_denominator[BITS:1]}), .negate(1'b0), .quotient({sign, digits}));
    end else begin : g_restoring
      wire [BITS-1:0] remainder;
      wire unused_remainder = &{1'b0, remainder};

      dyadic_divide #(
          .BITS(BITS), .STEPS(STEPS), .INTERVAL(INTERVAL), .GROUP(INTERVAL),
          .LAST_BITS(NEEDED - STEPS + $clog2(STEPS) + 1)
      ) divide (
          .clk(clk), .tick(tick), .running(running), .dividend(dividend), .fill(1'b0),
          .divisor(divisor), .quotient(digits), .remainder(remainder));
    end
  endgenerate

  dyadic_align #(
      .BITS(STEPS), .STEPS(STEPS), .HEAD(0), .INTERVAL(INTERVAL), .GROUP(INTERVAL), .TICKS(TICKS)
  ) align (.clk(clk), .tick(tick), .early(digits), .late(quotient));
  dyadic_delay #(.TICKS(TICKS)) overflow_delay (
      .clk(clk), .tick(tick), .early(dividend >= divisor), .late(overflow));

  // The error grows as the ratio's square. Spreading the integer bits apart bounds that square.
  genvar place;
  generate
    for (place = 0; place < STEPS; place = place + 1) begin : g_place
      localparam TWICE = place + ACCURACY + WHOLE - STEPS - 3;
      if (TWICE % 2 == 0 && TWICE / 2 < WHOLE) begin : g_spread
        assign growth[place] = quotient[STEPS-WHOLE+TWICE/2];
      end else begin : g_gap
        assign growth[place] = 1'b0;
      end
    end
  endgenerate

  // A sixteenth beyond the range is far more than the error.
  wire surely_saturated = overflow || quotient[STEPS-1] && |quotient[STEPS-2-:4];

  assign size = overflow ? {STEPS{1'b1}} : quotient;

  // Every other bit of `growth` is 0, so adding 2 carries one place at most.
  assign window = surely_saturated ? {STEPS{1'b0}} : {growth[STEPS-1:3], growth[2:0] + 3'd2};
endmodule

`default_nettype wire
