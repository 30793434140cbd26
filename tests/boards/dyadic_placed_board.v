// Gives a board the ports that tests/serial/board.cpp drives. A board resets itself, so `rst` only
// marks the time in which it must be seen to do so.
`default_nettype none

`ifndef BOARD
`define BOARD dyadic_ice40_board
`endif

module dyadic_placed_board (
    input  wire clk,
    input  wire rst,
    input  wire uart_rx,
    output wire uart_tx
);
  parameter LED_ACTIVE_LOW = 0;
  wire led;

  `BOARD board (.oscillator(clk), .uart_rx(uart_rx), .uart_tx(uart_tx), .led(led));

  always @(posedge clk) begin
    if (!rst && !uart_rx && led == LED_ACTIVE_LOW[0]) begin
      $display("the LED is dark while the board is in use");
      $stop;
    end
  end
endmodule

`default_nettype wire
