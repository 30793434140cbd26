// A core under random stalls and resets, with X on every input that it should ignore. No output
// may be X after reset, a stalled result must hold, and results must come in order and be right.
`default_nettype none

module dyadic_core_tb #(
    parameter WIDTH = 10,
    parameter INTERVAL = 3,
    parameter FUNCTIONS = 16'hffff,
    parameter COMPACT = 0,
    parameter FAST = 0,
    parameter LOOPED = 0,  // for the fast core, which then has one format
    parameter CALLS = 300
);
  `include "dyadic_functions.vh"

  localparam PATIENCE = 20000;  // clocks without a result
  localparam real TURN = 6.283185307179586;

  reg clk = 0, rst = 1, in_valid = 0, out_ready = 0;
  reg [3:0] in_function;
  reg [5:0] in_bits;
  reg [WIDTH-1:0] in_a, in_b;
  wire in_ready, out_valid, out_clamped;
  wire [WIDTH-1:0] out_a, out_b;
  wire [1:0] out_near_tie;

  dyadic_any_core #(
      .WIDTH(WIDTH), .INTERVAL(INTERVAL), .FUNCTIONS(FUNCTIONS), .COMPACT(COMPACT), .FAST(FAST),
      .FIXED_FORMAT(LOOPED), .LOOPED(LOOPED)
  ) dut (
      .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready), .in_function(in_function),
      .in_bits(in_bits), .in_a(in_a), .in_b(in_b), .out_valid(out_valid), .out_ready(out_ready),
      .out_a(out_a), .out_b(out_b), .out_near_tie(out_near_tie), .out_clamped(out_clamped));

  function real limited(input real value, input real low, input real high);
    limited = value < low ? low : value > high ? high : value;
  endfunction

  function real word_of(input [WIDTH-1:0] port, input integer bits);
    word_of = $signed(port) >>> WIDTH - bits;
  endfunction

  // The unrounded result, in the last place of the format.
  function real exact(input [3:0] code, input integer bits, input real a, input real b);
    real turn, one, ratio_one, most, s, c;
    begin
      turn = 2.0 ** bits;
      one = turn / 4;
      ratio_one = 2.0 ** (bits / 2);
      most = turn / 2 - 1;
      s = a == -turn / 2 ? 0 : $sin(a / turn * TURN);
      c = $cos(a / turn * TURN);
      case (code)
        FUNCTION_SIN, FUNCTION_SINCOS: exact = s * one;
        FUNCTION_COS: exact = c * one;
        FUNCTION_SINSQ: exact = s * s * one;
        FUNCTION_COSSQ: exact = c * c * one;
        FUNCTION_TAN: exact = limited(s / c * ratio_one, -most, most);
        FUNCTION_COT: exact = s == 0 ? c * most : limited(c / s * ratio_one, -most, most);
        FUNCTION_TANSQ: exact = limited((s / c) ** 2 * ratio_one, 0, most);
        FUNCTION_COTSQ: exact = s == 0 ? most : limited((c / s) ** 2 * ratio_one, 0, most);
        FUNCTION_ASIN: exact = $asin(limited(a / one, -1, 1)) / TURN * turn;
        FUNCTION_ACOS: exact = $acos(limited(a / one, -1, 1)) / TURN * turn;
        FUNCTION_ATAN: exact = $atan2(a, ratio_one) / TURN * turn;
        FUNCTION_ACOT: exact = $atan2(ratio_one, a) / TURN * turn;
        FUNCTION_ATAN2: exact = $atan2(a, b) / TURN * turn;
        FUNCTION_HYPOT: exact = limited($hypot(a, b), 0, most);
        FUNCTION_SQRT: exact = $sqrt(limited(a, 0, most) * one);
      endcase
    end
  endfunction

  reg [2*WIDTH+9:0] calls[0:1023];
  integer taken = 0, given = 0, results = 0, waited = 0;

  wire [3:0] code;
  wire [5:0] format;
  wire [WIDTH-1:0] a, b;
  assign {code, format, a, b} = calls[given%1024];

  task fail(input [8*32-1:0] why);
    begin
      $display("FAIL: %0s, at function %0d of %h, %h in %0d bits", why, code, a, b, format);
      $finish;
    end
  endtask

  task check_word(input [3:0] word_code, input [WIDTH-1:0] port, input near_tie);
    real error;
    integer bits;
    begin
      bits = {26'd0, format};
      error = word_of(port, bits) - exact(word_code, bits, word_of(a, bits), word_of(b, bits));
      if (error < -(2.0 ** bits) * 0.75) error = error + 2.0 ** bits;  // half a turn wraps
      if (error ** 2 > (near_tie ? 2.25 : 0.25)) fail("a wrong word");
      if (|(port << bits)) fail("bits below the format");
    end
  endtask

  task offer;
    /* verilator lint_off UNUSEDSIGNAL */
    integer next_code, bits, word;
    /* verilator lint_on UNUSEDSIGNAL */
    begin
      next_code = $random & 15;
      while (!FUNCTIONS[next_code]) next_code = (next_code + 1) % 16;
      bits = LOOPED ? WIDTH : 8 + ($random & 255) % (WIDTH - 7);
      {in_function, in_bits} <= {next_code[3:0], bits[5:0]};
      word = $random;
      in_a <= word[WIDTH-1:0];
      word = next_code[3:0] == FUNCTION_ATAN2 || next_code[3:0] == FUNCTION_HYPOT
          ? $random : 'bx;
      in_b <= word[WIDTH-1:0];
      in_valid <= 1;
    end
  endtask

  wire [2*WIDTH+3:0] outputs = {out_valid, out_a, out_b, out_near_tie, out_clamped};
  reg [2*WIDTH+3:0] stalled;
  reg was_stalled = 0, was_reset = 0;

  initial forever #1 clk = !clk;

  // Spells of a slow source and of a slow sink take turns with spells of neither.
  always @(posedge clk) begin
    if (in_valid && in_ready) begin
      calls[taken%1024] <= {in_function, in_bits, in_a, in_b};
      taken <= taken + 1;
    end
    if (!in_valid || in_ready) begin
      {in_valid, in_function, in_bits, in_a, in_b} <= {1'b0, {(2 * WIDTH + 10) {1'bx}}};
      if (taken / 20 % 3 != 1 || $random % (2 * INTERVAL) == 0) offer;
    end
    out_ready <= results / 16 % 3 != 1 || $random % (2 * INTERVAL) == 0;
    rst <= LOOPED ? $random % 100 == 0 : 0;  // so that a reset meets each of the loop's steps
    was_reset <= was_reset || rst;
    {was_stalled, stalled} <= {out_valid && !out_ready && !rst, outputs};
    waited <= waited + 1;

    if (was_reset && ^{outputs, in_ready} === 1'bx) fail("an undefined output");
    if (was_stalled && outputs !== stalled) fail("a stalled result changed");
    if (waited == PATIENCE) fail("no result");
    if (rst) begin
      {taken, given} <= 0;
    end else if (out_valid && out_ready) begin
      if (given == taken) fail("a result without a call");
      check_word(code, out_a, out_near_tie[0]);
      if (code == FUNCTION_SINCOS) check_word(FUNCTION_COS, out_b, out_near_tie[1]);
      else if ({out_b, out_near_tie[1]} != 0) fail("a second word");
      given <= given + 1;
      results <= results + 1;
      waited <= 0;
      rst <= results == CALLS / 2;
      if (results == CALLS) begin
        $display("PASS");
        $finish;
      end
    end
  end
endmodule

`default_nettype wire
