// A tree of adders with a register after each, ready at tick $clog2(TERMS). It wraps at BITS bits.
//
// Term n fits in SIZES[8n+7:8n] bits, and each adder is only as wide as its terms can make it.
// The terms are taken to be rounded down: with CENTRED, the sum gains 1 for each pair of them.
//
// A CONSTANT takes the place of the last term, which must then have size 0. It needs no wide adder:
// its bits ride above the narrow sums that it is part of.
`default_nettype none

module dyadic_fast_sum #(
    parameter BITS = 8,
    parameter TERMS = 3,
    parameter [255:0] SIZES = 256'h030508,
    parameter CENTRED = 1,
    parameter [63:0] CONSTANT = 0
) (
    input  wire                  clk,
    input  wire                  tick,
    input  wire [TERMS*BITS-1:0] terms,
    output wire [      BITS-1:0] sum
);
  localparam LEAVES = 1 << $clog2(TERMS);

  // The bits of a sum of `count` terms, with as many of a constant.
  function integer size_of(input integer first, input integer count, input [63:0] constant);
    reg [63:0] most;
    integer term, size;
    begin
      most = 64'd0;
      for (term = first; term < first + count && term < TERMS; term = term + 1)
        most = most + (64'd1 << SIZES[8*term+:8]);
      size = SIZES[8*first+:8] > 8'd1 ? {24'd0, SIZES[8*first+:8]} : 1;
      while (size < BITS && most + (constant & ~(~64'd0 << size)) > 64'd1 << size) size = size + 1;
      size_of = size < BITS ? size : BITS;
    end
  endfunction

  // Node n is the sum of nodes 2n and 2n + 1.
  wire [BITS-1:0] nodes[1:2*LEAVES-1]  /* verilator split_var */;
  wire unused = &{1'b0, clk, tick};

  genvar n;
  generate
    for (n = 1; n < 2 * LEAVES; n = n + 1) begin : g_node
      localparam SPAN = 2 * LEAVES >> $clog2(n + 1);
      localparam FIRST = n * SPAN - LEAVES;
      localparam [63:0] RIDER = FIRST + SPAN >= TERMS ? CONSTANT : 64'd0;

      if (FIRST >= TERMS) begin : g_empty
        assign nodes[n] = {BITS{1'b0}};
      end else if (SPAN == 1) begin : g_term
        assign nodes[n] = terms[FIRST*BITS+:BITS] | RIDER[BITS-1:0];
      end else begin : g_adder
        localparam SIZE = size_of(FIRST, SPAN, RIDER);
        localparam CARRY = CENTRED != 0 && SPAN == 2 && FIRST + 1 < TERMS;
        localparam [63:0] ABOVE = RIDER & ~64'd0 << SIZE;
        wire [SIZE-1:0] left = nodes[2*n][SIZE-1:0], right = nodes[2*n+1][SIZE-1:0];
        wire [SIZE-1:0] both;
        wire unused_bits = &{1'b0, nodes[2*n], nodes[2*n+1]};

        dyadic_fast_add #(.BITS(SIZE), .CARRY(CARRY)) adder (
            .clk(clk), .tick(tick), .left(left), .right(right), .sum(both));
        assign nodes[n] = {{(BITS - SIZE) {1'b0}}, both} | ABOVE[BITS-1:0];
      end
    end
  endgenerate

  assign sum = nodes[1];
endmodule

`default_nettype wire
