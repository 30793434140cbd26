// The first jobs of dyadic_axi_dma after power-up, in a four-state simulator. Each input is X unless
// its channel is valid, and so is all memory that nobody has written. No output may ever be X.
`default_nettype none

module dyadic_dma_tb #(
    parameter FIRST_JOB = 0  // each job is the first to need some registers
);
  `include "dyadic_registers.vh"
  `include "dyadic_functions.vh"

  localparam CALLS = 40;
  localparam A = 255, B = 321, FIRST = 400, SECOND = 451, TIES = 500;  // in words; some start mid-beat

  reg clk = 0, aresetn = 0, writing = 0, rvalid = 0, bvalid = 0;
  reg [15:0] register;
  reg [31:0] value, memory[0:1023];
  reg [31:0] read_at, write_at;
  reg [7:0] reads_left;
  reg aw_taken = 0;

  /* verilator lint_off PINMISSING */
  dyadic_axi_dma #(.WIDTH(8), .INTERVAL(1), .FAST(1), .FUNCTIONS(SET_SQRT | SET_SINCOS | SET_HYPOT)) dut (
      .aclk(clk), .aresetn(aresetn),
      .s_axil_awaddr(register), .s_axil_awvalid(writing), .s_axil_wdata(value),
      .s_axil_wstrb(writing ? 4'hf : 4'hx), .s_axil_wvalid(writing), .s_axil_bready(1'b1),
      .s_axil_arvalid(1'b0), .s_axil_rready(1'b1),
      .m_axi_arready(!rvalid), .m_axi_rvalid(rvalid), .m_axi_rresp(rvalid ? 2'b00 : 2'bxx),
      .m_axi_rdata(rvalid ? {memory[read_at+1], memory[read_at]} : 64'bx),
      .m_axi_rlast(rvalid ? reads_left == 0 : 1'bx),
      .m_axi_awready(!aw_taken), .m_axi_wready(aw_taken),
      .m_axi_bvalid(bvalid), .m_axi_bresp(bvalid ? 2'b00 : 2'bxx));
  /* verilator lint_on PINMISSING */

  wire parity = ^{dut.s_axil_awready, dut.s_axil_wready, dut.s_axil_bvalid, dut.s_axil_arready,
                  dut.s_axil_rvalid, dut.s_axil_rdata, dut.irq,
                  dut.m_axi_arvalid, dut.m_axi_araddr, dut.m_axi_arlen,
                  dut.m_axi_awvalid, dut.m_axi_awaddr, dut.m_axi_awlen,
                  dut.m_axi_wvalid, dut.m_axi_wdata, dut.m_axi_wstrb, dut.m_axi_wlast};

  initial forever #1 clk = !clk;

  // The memory serves one burst at a time in each direction.
  always @(posedge clk) if (aresetn) begin
    if (parity === 1'bx) $fatal(1, "an output is X");
    if (rvalid) {read_at, reads_left, rvalid} <= {read_at + 32'd2, reads_left - 8'd1, reads_left != 0};
    else {read_at, reads_left, rvalid} <= {dut.m_axi_araddr >> 2, dut.m_axi_arlen, dut.m_axi_arvalid};

    bvalid <= aw_taken && dut.m_axi_wvalid && dut.m_axi_wlast;
    if (!aw_taken) {write_at, aw_taken} <= {dut.m_axi_awaddr >> 2, dut.m_axi_awvalid};
    else if (dut.m_axi_wvalid) begin
      if (dut.m_axi_wstrb[0]) memory[write_at] <= dut.m_axi_wdata[31:0];
      if (dut.m_axi_wstrb[4]) memory[write_at+1] <= dut.m_axi_wdata[63:32];
      {write_at, aw_taken} <= {write_at + 32'd2, !dut.m_axi_wlast};
    end
  end

  task write(input [13:0] address, input [31:0] data);
    begin
      {writing, register, value} = {1'b1, address, 2'd0, data};
      @(negedge clk) {writing, register, value} = {1'b0, 48'bx};
      repeat (3) @(negedge clk);
    end
  endtask

  integer job, i;

  // Runs CALLS equal calls, and checks their first results.
  task run(input [3:0] code, input [31:0] a, input [31:0] b, input [31:0] expected);
    begin
      for (i = 0; i < CALLS; i = i + 1) {memory[A+i], memory[B+i], memory[FIRST+i]} = {a, b, 32'bx};
      memory[8*job+DESCRIPTOR_COMMAND_ADDRESS] =
          job << COMMAND_TAG_LSB | 8 << COMMAND_FORMAT_LSB | {28'd0, code} << COMMAND_FUNCTION_LSB;
      memory[8*job+DESCRIPTOR_CALLS_ADDRESS] = CALLS;
      memory[8*job+DESCRIPTOR_A_ADDRESS] = 4 * A;
      memory[8*job+DESCRIPTOR_B_ADDRESS] = 4 * B;
      memory[8*job+DESCRIPTOR_FIRST_ADDRESS] = 4 * FIRST;
      memory[8*job+DESCRIPTOR_SECOND_ADDRESS] = 4 * SECOND;
      memory[8*job+DESCRIPTOR_TIES_ADDRESS] = 4 * TIES;
      memory[8*job+DESCRIPTOR_MOST_TIES_ADDRESS] = CALLS;
      write(DMA_DOORBELL_ADDRESS, 1 << DMA_DOORBELL_INTERRUPT_LSB | job << DMA_DOORBELL_SEEN_LSB | job + 1);
      repeat (500) if (!dut.irq) @(negedge clk);
      if (!dut.irq) $fatal(1, "function %0d hangs", code);
      for (i = 0; i < CALLS; i = i + 1)
        if (memory[FIRST+i] !== expected) $fatal(1, "function %0d gave %h", code, memory[FIRST+i]);
    end
  endtask

  initial begin
    @(posedge clk);
    @(negedge clk) aresetn = 1;
    write(WINDOW_SIZE_ADDRESS, 4096);
    write(DMA_ENABLE_ADDRESS, {24'd0, DMA_KEY_VALUE});
    for (job = 0; job < 3; job = job + 1)
      case ((FIRST_JOB + job) % 3)
        0: run(FUNCTION_SQRT, 16, 32'bx, 32);
        1: run(FUNCTION_SINCOS, -64, 32'bx, -64);
        2: run(FUNCTION_HYPOT, 3, -4, 5);
      endcase
    $display("PASS");
    $finish;
  end
endmodule

`default_nettype wire
