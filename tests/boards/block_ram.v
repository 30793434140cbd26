// The ECP5's DP16KD and Gowin's DPX9B, which Yosys has no models of. netlist.jq gives them these ports.
//
// A port has 1, 2 or 4 bytes of 9 bits. A wide port's lowest address bits enable its bytes. With 4,
// port A writes from both inputs, and port B reads to both outputs.
`default_nettype none

module block_ram #(
    parameter WIDTH_A = 18,
    parameter WIDTH_B = 18
) (
    input  wire        CLKA, CEA, WEA, RSTA,
    input  wire        CLKB, CEB, WEB, RSTB,
    input  wire [13:0] ADA, ADB,
    input  wire [17:0] DIA, DIB,
    output wire [17:0] DOA, DOB
);
  localparam BYTES_A = WIDTH_A / 9, BYTES_B = WIDTH_B / 9;

  /* verilator lint_off MULTIDRIVEN */
  reg [8:0] bytes_q[0:2047];
  /* verilator lint_on MULTIDRIVEN */
  reg [35:0] a_q, b_q;
  wire [35:0] data_a = {DIB, DIA}, data_b = {18'd0, DIB};
  wire unused = &{1'b0, a_q};
  integer a, b;

  function [10:0] place(input [13:0] address, input integer bytes, input integer offset);
    place = 11'(32'(address) / (8 * bytes) * bytes + offset);
  endfunction

  initial if (WIDTH_A % 9 != 0 || WIDTH_B % 9 != 0) $fatal(1, "a port is narrower than a byte");

  always @(posedge CLKA) begin
    for (a = 0; a < BYTES_A; a = a + 1) begin
      if (CEA && WEA && (BYTES_A == 1 || ADA[a])) bytes_q[place(ADA, BYTES_A, a)] <= data_a[9*a+:9];
      if (CEA && !WEA) a_q[9*a+:9] <= bytes_q[place(ADA, BYTES_A, a)];
    end
    if (RSTA) a_q <= 36'd0;
  end

  always @(posedge CLKB) begin
    for (b = 0; b < BYTES_B; b = b + 1) begin
      if (CEB && WEB && (BYTES_B == 1 || ADB[b])) bytes_q[place(ADB, BYTES_B, b)] <= data_b[9*b+:9];
      if (CEB && !WEB) b_q[9*b+:9] <= bytes_q[place(ADB, BYTES_B, b)];
    end
    if (RSTB) b_q <= 36'd0;
  end

  assign {DOB, DOA} = BYTES_B == 4 ? b_q : {b_q[17:0], a_q[17:0]};
endmodule

`default_nettype wire
