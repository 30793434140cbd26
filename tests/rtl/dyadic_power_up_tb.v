// Every top from power-up to its first answer, with X on each input that it should ignore. In reset,
// even before the first clock, nothing may be valid. No handshake may ever be X, nor any valid data.
`default_nettype none

module dyadic_power_up_tb #(
    parameter RESET_CLOCKS = 1,
    parameter COMPACT = 0,  // these two choose the core of the tops that have a choice
    parameter FAST = 0
);
  `include "dyadic_registers.vh"
  `include "dyadic_functions.vh"

  localparam TOPS = 12, CLOCK_MHZ = 24, CLOCKS_PER_BIT = 4;
  localparam CLOCK_HZ = CLOCK_MHZ * 1000000, BAUD = CLOCK_HZ / CLOCKS_PER_BIT;
  localparam [47:0] READ_IDENTITY = 48'h02_01_00000000;  // in UARTBone

  reg clk = 0, rst = 1, ask = 0, uart_rx = 1;
  wire [63:0] zeros = ask ? 64'd0 : 64'bx;
  wire [3:0] code = ask ? FUNCTION_SINCOS : 4'bx;
  wire [5:0] bits = ask ? 6'd8 : 6'bx;
  wire unused = &{1'b0, zeros};

`define DYADIC_CHOICE .WIDTH(8), .INTERVAL(1), .FUNCTIONS(SET_SINCOS), .COMPACT(COMPACT), .FAST(FAST)
`define DYADIC_CORE_PORTS .clk(clk), .rst(rst), .in_valid(ask), .in_function(code), .in_bits(bits), \
    .in_a(zeros[7:0]), .out_ready(1'b1)
`define DYADIC_STREAM_PORTS .aclk(clk), .aresetn(!rst), .s_axis_tvalid(ask), .s_axis_tuser(zeros[0]), \
    .s_axis_tlast(zeros[0]), .m_axis_tready(1'b1)
`define DYADIC_AXIL_PORTS .aclk(clk), .aresetn(!rst), .s_axil_awvalid(1'b0), .s_axil_wvalid(1'b0), \
    .s_axil_arvalid(ask), .s_axil_araddr(zeros[15:0]), .s_axil_rready(1'b1)

  /* verilator lint_off PINMISSING */
  dyadic_core #(.WIDTH(8), .INTERVAL(2)) core (`DYADIC_CORE_PORTS);
  dyadic_compact #(.WIDTH(8)) compact (`DYADIC_CORE_PORTS);
  dyadic_fast #(.WIDTH(8)) fast (`DYADIC_CORE_PORTS);
  dyadic_axis #(`DYADIC_CHOICE) axis (`DYADIC_STREAM_PORTS, .s_axis_tdata(zeros[15:0]), .s_axis_tid(code));
  dyadic_nco #(.WIDTH(8)) nco (`DYADIC_STREAM_PORTS, .s_axis_tdata(zeros[55:0]));
  dyadic_nco #(.WIDTH(8), .LOOPED(1)) looped (`DYADIC_STREAM_PORTS, .s_axis_tdata(zeros[55:0]));
  dyadic_rotate #(.WIDTH(8)) rotate (`DYADIC_STREAM_PORTS, .s_axis_tdata(zeros[23:0]));
  dyadic_axil #(`DYADIC_CHOICE) axil (`DYADIC_AXIL_PORTS);
  dyadic_axi_dma #(`DYADIC_CHOICE) dma (`DYADIC_AXIL_PORTS, .m_axi_rvalid(1'b0), .m_axi_bvalid(1'b0));
  dyadic_device #(`DYADIC_CHOICE) device (
      .clk(clk), .rst(rst), .bus_valid(ask), .bus_write(zeros[0]), .bus_address(zeros[13:0]));
  dyadic_serial #(`DYADIC_CHOICE, .CLOCK_HZ(CLOCK_HZ), .BAUD(BAUD)) serial (
      .clk(clk), .rst(rst), .uart_rx(uart_rx));
  dyadic_ice40_board #(`DYADIC_CHOICE, .CLOCK_MHZ(CLOCK_MHZ), .BAUD(BAUD)) board (
      .oscillator(clk), .uart_rx(uart_rx));
  /* verilator lint_on PINMISSING */

  // Each of these is a top's valid output, or X if one of its outputs is X that should not be.
  function watch(input valid, input always_parity, input data_parity);
    watch = ^{always_parity, valid && data_parity} === 1'bx ? 1'bx : valid;
  endfunction
`define DYADIC_CORE(top) \
    watch(top.out_valid, top.in_ready, ^{top.out_a, top.out_b, top.out_near_tie, top.out_clamped})
`define DYADIC_STREAM(top) \
    watch(top.m_axis_tvalid, top.s_axis_tready, ^{top.m_axis_tdata, top.m_axis_tuser, top.m_axis_tlast})
`define DYADIC_AXIL(top) watch(top.s_axil_rvalid, \
    ^{top.s_axil_awready, top.s_axil_wready, top.s_axil_arready}, ^{top.s_axil_rdata, top.s_axil_rresp})

  wire [TOPS-1:0] valid = {
    `DYADIC_CORE(core), `DYADIC_CORE(compact), `DYADIC_CORE(fast),
    `DYADIC_STREAM(axis), `DYADIC_STREAM(nco), `DYADIC_STREAM(looped), `DYADIC_STREAM(rotate),
    `DYADIC_AXIL(axil), `DYADIC_AXIL(dma), !rst && device.bus_read_data == IDENTITY_VALUE,
    !serial.uart_tx, watch(!board.uart_tx, board.led, 1'b0)};
  wire [8:0] unasked = {axil.s_axil_bvalid, axil.irq, dma.s_axil_bvalid, dma.irq, dma.m_axi_arvalid,
                        dma.m_axi_awvalid, dma.m_axi_wvalid, device.irq, rst && serial.bus_valid};
  reg [TOPS-1:0] answered = 0;

  initial forever begin
    #1 if (^valid === 1'bx || rst && valid != 0 || unasked !== 0)
      $fatal(1, "valid is %b, and the outputs that nobody asked for are %b", valid, unasked);
    answered = answered | valid;
    #1 clk = !clk;
  end

  integer place, bit_index;
  reg [9:0] frame;

  initial begin
    repeat (RESET_CLOCKS) @(posedge clk);
    @(negedge clk) rst = 0;
    repeat (20) @(negedge clk);
    ask = 1;
    repeat (2) @(negedge clk);
    ask = 0;
    for (place = 5; place >= 0; place = place - 1) begin
      frame = {1'b1, READ_IDENTITY[8*place+:8], 1'b0};
      for (bit_index = 0; bit_index < 10; bit_index = bit_index + 1) begin
        uart_rx = frame[bit_index];
        repeat (CLOCKS_PER_BIT) @(negedge clk);
      end
    end
    repeat (50 * CLOCKS_PER_BIT) @(negedge clk);
    if (!(&answered)) $fatal(1, "not every top answered: %b", answered);
    $display("PASS");
    $finish;
  end
endmodule

`default_nettype wire
