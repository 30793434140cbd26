// Every top, held in reset from the start, with X on its other inputs. Before the first clock, as
// after it, no valid output or interrupt may be raised or undefined, and the UART must be idle.
`default_nettype none

module dyadic_power_up_tb;
  localparam CORES = 3;  // pipelined, compact and fast

  reg clk;
  wire [CORES-1:0] out_valid, bvalid, rvalid, irq, uart_tx;
  wire bus_valid;

  /* verilator lint_off PINMISSING */
  dyadic_core #(.WIDTH(8)) pipelined (.clk(clk), .rst(1'b1), .out_valid(out_valid[0]));
  dyadic_compact #(.WIDTH(8)) compact (.clk(clk), .rst(1'b1), .out_valid(out_valid[1]));
  dyadic_fast #(.WIDTH(8)) fast (.clk(clk), .rst(1'b1), .out_valid(out_valid[2]));
  dyadic_serial_bridge bridge (.clk(clk), .rst(1'b1), .bus_valid(bus_valid));

  genvar core;
  generate
    for (core = 0; core < CORES; core = core + 1) begin : g_core
      dyadic_axil #(.WIDTH(8), .COMPACT(core % 2), .FAST(core / 2)) axil (
          .aclk(clk), .aresetn(1'b0),
          .s_axil_bvalid(bvalid[core]), .s_axil_rvalid(rvalid[core]), .irq(irq[core]));
      dyadic_serial #(.WIDTH(8), .COMPACT(core % 2), .FAST(core / 2)) serial (
          .clk(clk), .rst(1'b1), .uart_tx(uart_tx[core]));
    end
  endgenerate
  /* verilator lint_on PINMISSING */

  initial begin
    clk = 1'b0;
    repeat (6) begin
      #1 if ({out_valid, bvalid, rvalid, irq, ~uart_tx, bus_valid} !== 0)
        $fatal(1, "out_valid %b, bvalid %b, rvalid %b, irq %b, uart_tx %b, bus_valid %b",
               out_valid, bvalid, rvalid, irq, uart_tx, bus_valid);
      clk = !clk;
    end
    $display("PASS");
    $finish;
  end
endmodule

`default_nettype wire
