// Gives a result its sign, rounds it to the format, and tells whether it is near a tie.
// `size` and `window` count 1/256 of the last place of a WIDTH-bit word. Ready at tick TICKS.
`default_nettype none

module dyadic_round #(
    parameter WIDTH = 32,
    parameter TICKS = 0  // or 1
) (
    input  wire             clk,
    input  wire             tick,
    input  wire [WIDTH-1:0] format,      // a 1 for each of the format's bits
    input  wire [WIDTH+7:0] size,
    input  wire             negative,
    input  wire             saturating,  // at the largest word or its negative; otherwise it wraps
    input  wire [WIDTH+7:0] window,      // how far `size` may be from the truth
    output wire [WIDTH-1:0] word,
    output wire             near_tie
);
  wire [WIDTH-1:0] last_place = format & ~(format << 1);
  wire [WIDTH+7:0] half = {1'b0, last_place, 7'd0};
  wire [WIDTH+7:0] below_half = {1'b0, ~format, 7'h7f};

  // `size` was rounded down, so its complement is its negative, rounded down.
  wire [WIDTH:0] digits = size[WIDTH+7:7] ^ {(WIDTH + 1) {negative}};
  wire [WIDTH:0] sum = digits + half[WIDTH+7:7];
  wire unused = &{1'b0, sum[0]};

  wire too_large = saturating && (size[WIDTH+7] || &(size[WIDTH+6:8] | ~format[WIDTH-2:0]));
  wire above_tie = (size & half) != 0;

  wire [WIDTH-1:0] rounded, limit, kept;
  wire [WIDTH+7:0] distance, late_window;
  wire saturated;

  dyadic_delay #(.BITS(5 * WIDTH + 17), .TICKS(TICKS)) halfway (
      .clk(clk), .tick(tick),
      .early({sum[WIDTH:1], {negative, {(WIDTH - 1) {!negative}}}, format, too_large,
              (above_tie ? size : ~size) & below_half, window}),
      .late({rounded, limit, kept, saturated, distance, late_window}));

  assign word = (saturated ? limit | kept & ~(kept << 1) : rounded) & kept;
  assign near_tie = distance < late_window;
endmodule

`default_nettype wire
