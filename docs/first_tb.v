// A first design: a tone at a sixteenth of the clock rate. It prints four samples, and leaves first.vcd.
`default_nettype none

module first_tb;
  reg clk, resetn;
  wire signed [15:0] cosine, sine;
  wire valid;

  /* verilator lint_off PINCONNECTEMPTY */
  dyadic_nco #(.WIDTH(16), .PHASE_BITS(32), .EXACT(1)) tone (
      .aclk(clk), .aresetn(resetn),
      .s_axis_tdata({16'd0, 32'h1000_0000}), .s_axis_tvalid(1'b1), .s_axis_tready(),
      .s_axis_tuser(1'b0), .s_axis_tlast(1'b0),
      .m_axis_tdata({sine, cosine}), .m_axis_tvalid(valid), .m_axis_tready(1'b1),
      .m_axis_tuser(), .m_axis_tlast());
  /* verilator lint_on PINCONNECTEMPTY */

  initial forever #5 clk = clk !== 1'b1;

  initial begin
    $dumpfile("first.vcd");
    $dumpvars(1, first_tb);
    resetn = 1'b0;
    @(negedge clk) @(negedge clk) resetn = 1'b1;
    wait (valid);
    repeat (4) @(negedge clk) $display("cos %0d, sin %0d", cosine, sine);
    repeat (60) @(negedge clk);
    $finish;
  end
endmodule

`default_nettype wire
