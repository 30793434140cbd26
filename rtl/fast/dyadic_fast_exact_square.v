// The exact square of a signed number, by Booth folding. Round it to 4h + d, with d from -2 to 2:
//
//     (4h + d)^2 = 16 h^2 + 8 d h + d^2
//
// The last two terms are a row of bits that needs no adder, and the first is the same problem, two
// bits shorter. Each row settles four bits of the square, which is ready at tick (BITS + 3) / 2.
`default_nettype none

module dyadic_fast_exact_square #(
    parameter BITS = 8,
    parameter LUT_INPUTS = 4  // 6 suits lookup tables that hold a row's bit and its adder
) (
    input  wire              clk,
    input  wire              tick,
    input  wire [  BITS-1:0] operand,
    output wire [2*BITS-1:0] square
);
  localparam ROWS = (BITS + 1) / 2;
  localparam TOP = 2 * ROWS + 2;

  // What each row takes: the rest of the operand, with the bit below, and what the rows before
  // carry.
  wire [TOP:0] rests[0:ROWS]  /* verilator split_var */;
  wire [TOP:0] carried[0:ROWS]  /* verilator split_var */;
  wire [4*ROWS-1:0] settled;
  wire unused = &{1'b0, rests[ROWS], carried[ROWS], settled};

  assign rests[0] = {{(TOP - BITS) {operand[BITS-1]}}, operand, 1'b0};
  assign carried[0] = {(TOP + 1) {1'b0}};
  assign square = settled[2*BITS-1:0];

  genvar row;
  generate
    for (row = 0; row < ROWS; row = row + 1) begin : g_row
      localparam SIZE = TOP + 1 - 2 * row;
      wire [SIZE-3:0] held;
      wire [SIZE-1:0] late_rest = {{2{held[SIZE-3]}}, held};

      dyadic_delay #(.BITS(SIZE - 2)) hold (
          .clk(clk), .tick(tick), .early(rests[row][SIZE-3:0]), .late(held));

      // A negative digit was rounded up, so complementing the bits above it negates h.
      wire [SIZE-1:0] rest = LUT_INPUTS == 6 ? late_rest : rests[row][SIZE-1:0];
      wire [SIZE-4:0] h = rest[SIZE-1:3] ^ {(SIZE - 3) {rest[2]}};
      wire [1:0] digit = rest[1:0] ^ {2{rest[2]}};
      wire [SIZE-1:0] bits = &digit ? {h[SIZE-5:0], 4'd4} : {h, 3'd1};
      wire [SIZE-1:0] term, sum;
      wire unused_bits = &{1'b0, rests[row], carried[row]};

      if (LUT_INPUTS == 6) begin : g_in_adder
        assign term = bits & {SIZE{|digit}};
      end else begin : g_registered
        reg [SIZE-1:0] row_q;
        always @(posedge clk) begin
          if (tick && digit == 2'b00) row_q <= {SIZE{1'b0}};
          else if (tick) row_q <= bits;
        end
        assign term = row_q;
      end

      dyadic_fast_add #(.BITS(SIZE)) adder (
          .clk(clk), .tick(tick), .left(carried[row][SIZE-1:0]), .right(term), .sum(sum));

      assign rests[row+1] = {{(TOP + 3 - SIZE) {held[SIZE-3]}}, late_rest[SIZE-1:2]};
      assign carried[row+1] = {{(TOP + 5 - SIZE) {sum[SIZE-1]}}, sum[SIZE-1:4]};
      dyadic_delay #(.BITS(4), .TICKS(ROWS - 1 - row)) settled_delay (
          .clk(clk), .tick(tick), .early(sum[3:0]), .late(settled[4*row+:4]));
    end
  endgenerate
endmodule

`default_nettype wire
