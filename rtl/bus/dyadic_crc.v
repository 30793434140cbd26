// CRC-32/XFER over whole words, most significant bit first, a word a clock.
//
// Its polynomial has so few terms that a bit costs three LUTs. After `restart` the CRC is that of
// the four constant words in PREFIX, which costs nothing.
`default_nettype none

module dyadic_crc #(
    parameter [127:0] PREFIX = 128'd0
) (
    input  wire        clk,
    input  wire        restart,
    input  wire        fold,
    input  wire [31:0] word,
    output wire [31:0] crc
);
  `include "dyadic_registers.vh"

  localparam DEGREE = 7;  // of P - x^32

  // (sum * x^32) mod P. Since x^32 = P - x^32 has so low a degree, two carry-less products reduce it.
  function [31:0] advance(input [31:0] sum);
    reg [31+DEGREE:0] product;
    integer term;
    begin
      product = 0;
      for (term = 0; term <= DEGREE; term = term + 1)
        if (CRC_POLYNOMIAL_VALUE[term]) product = product ^ ({{DEGREE{1'b0}}, sum} << term);
      advance = product[31:0];
      for (term = 0; term <= DEGREE; term = term + 1)
        if (CRC_POLYNOMIAL_VALUE[term])
          advance = advance ^ ({{(32 - DEGREE) {1'b0}}, product[32+:DEGREE]} << term);
    end
  endfunction

  localparam [31:0] HALF_SEED = advance(advance(PREFIX[3*32+:32]) ^ PREFIX[2*32+:32]);
  localparam [31:0] SEED = advance(advance(HALF_SEED ^ PREFIX[32+:32]) ^ PREFIX[0+:32]);

  reg [31:0] crc_q;

  always @(posedge clk) begin
    if (restart) crc_q <= SEED;
    else if (fold) crc_q <= advance(crc_q ^ word);
  end

  assign crc = crc_q;
endmodule

`default_nettype wire
