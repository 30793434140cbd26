// Holds a board's design in reset from configuration until its PLL has locked.
`default_nettype none

module dyadic_board_reset (
    input  wire clk,
    input  wire locked,  // asynchronous
    output wire rst
);
  // The shift register synchronises the lock signal, and its length is the shortest reset that the
  // design sees.
  reg [7:0] locked_q;
  reg running_q;

  initial {locked_q, running_q} = 9'd0;

  always @(posedge clk) begin
    locked_q  <= {locked_q[6:0], locked};
    running_q <= &locked_q[7:1];
  end

  assign rst = !running_q;
endmodule

`default_nettype wire
