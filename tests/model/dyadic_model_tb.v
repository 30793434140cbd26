// Gives one module random and awkward inputs, and prints a line for each result, for replay.c.
`default_nettype none

module dyadic_model_tb #(
    parameter MODULE = "dyadic_rotate",
    parameter CALLS = 100,
    /* verilator lint_off UNUSEDPARAM */
    parameter WIDTH = 8, INTERVAL = 1, FUNCTIONS = 4, FIXED_FORMAT = 0, FULL_SCALE = 0, EXACT = 0,
    parameter LOOPED = 0, PHASE_BITS = 48, USER_BITS = 1, FAST = 1, COMPACT = 0
    /* verilator lint_on UNUSEDPARAM */
);
  // Words are cut to fit their ports, and extended to fit the line.
  /* verilator lint_off WIDTH */
  /* verilator lint_off UNUSEDSIGNAL */
  /* verilator lint_off BLKSEQ */
  localparam LANE = MODULE == "dyadic_fast" ? WIDTH : 8 * ((WIDTH + 7) / 8), HELD = 1024;

  reg clk = 0, rst = 1;
  reg [63:0] random = 64'h9e3779b97f4a7c15 * (WIDTH + FUNCTIONS), word;
  reg [3*64+10-1:0] next, call, calls[0:HELD-1];
  integer taken = 0, given = 0, i;

  wire [3:0] code = call[201:198];
  wire [5:0] bits = call[197:192];
  wire [LANE-1:0] first = call[0+:64], second = call[64+:64], third = call[128+:64];
  wire signed [LANE-1:0] low, high;
  wire [2:0] flags;  // clamped, above the near-ties
  wire [USER_BITS-1:0] user;
  wire ready, valid, last;

  generate
    if (MODULE == "dyadic_fast") begin : g_fast
      dyadic_fast #(
          .WIDTH(WIDTH), .INTERVAL(INTERVAL), .FUNCTIONS(FUNCTIONS), .FIXED_FORMAT(FIXED_FORMAT),
          .FULL_SCALE(FULL_SCALE), .EXACT(EXACT), .LOOPED(LOOPED)
      ) dut (
          .clk(clk), .rst(rst), .in_valid(!rst), .in_ready(ready), .in_function(code),
          .in_bits(bits), .in_a(first), .in_b(second), .out_valid(valid), .out_ready(1'b1),
          .out_a(low), .out_b(high), .out_near_tie(flags[1:0]), .out_clamped(flags[2]));
    end else if (MODULE == "dyadic_axis") begin : g_axis
      wire [3:0] id;
      dyadic_axis #(
          .WIDTH(WIDTH), .INTERVAL(INTERVAL), .FUNCTIONS(FUNCTIONS), .COMPACT(COMPACT), .FAST(FAST),
          .FULL_SCALE(FULL_SCALE), .USER_BITS(USER_BITS), .EXACT(EXACT), .LOOPED(LOOPED)
      ) dut (
          .aclk(clk), .aresetn(!rst), .s_axis_tdata({second, first}), .s_axis_tid(code),
          .s_axis_tuser(call[USER_BITS-1:0]), .s_axis_tlast(1'b0), .s_axis_tvalid(!rst),
          .s_axis_tready(ready), .m_axis_tdata({high, low}), .m_axis_tid(id),
          .m_axis_tuser({flags, user}), .m_axis_tlast(last), .m_axis_tvalid(valid),
          .m_axis_tready(1'b1));
    end else if (MODULE == "dyadic_nco") begin : g_nco
      dyadic_nco #(
          .WIDTH(WIDTH), .PHASE_BITS(PHASE_BITS), .INTERVAL(INTERVAL), .USER_BITS(USER_BITS),
          .EXACT(EXACT), .LOOPED(LOOPED)
      ) dut (
          .aclk(clk), .aresetn(!rst), .s_axis_tdata({second, call[PHASE_BITS-1:0]}),
          .s_axis_tuser(call[USER_BITS-1:0]), .s_axis_tlast(1'b0), .s_axis_tvalid(!rst),
          .s_axis_tready(ready), .m_axis_tdata({high, low}), .m_axis_tuser({flags[1:0], user}),
          .m_axis_tlast(last), .m_axis_tvalid(valid), .m_axis_tready(1'b1));
      assign flags[2] = 1'b0;
    end else begin : g_rotate
      dyadic_rotate #(.WIDTH(WIDTH), .USER_BITS(USER_BITS)) dut (
          .aclk(clk), .aresetn(!rst), .s_axis_tdata({third, second, first}),
          .s_axis_tuser(call[USER_BITS-1:0]), .s_axis_tlast(1'b0), .s_axis_tvalid(!rst),
          .s_axis_tready(ready), .m_axis_tdata({high, low}), .m_axis_tuser({flags[1:0], user}),
          .m_axis_tlast(last), .m_axis_tvalid(valid), .m_axis_tready(1'b1));
      assign flags[2] = 1'b0;
    end
  endgenerate

  // Simulators differ in their $random.
  task shuffle;
    random = random * 64'd6364136223846793005 + 64'd1442695040888963407;
  endtask

  // Half of the words are uniform. The others are small, or next to an axis or a round number.
  task choose_next;
    begin
      for (i = 0; i < 3; i = i + 1) begin
        shuffle;
        word = random ^ random >> 32;
        shuffle;
        if (random[63:62] == 0) word = $signed(word) >>> 64 - WIDTH + random[61:50] % WIDTH;
        if (random[63:62] == 1) word = (word << WIDTH - 1 - random[61:60]) + random[59:50] % 3 - 1;
        next[64*i+:64] = word;
      end
      shuffle;
      while (!FUNCTIONS[random[63:60]]) shuffle;
      next[201:198] = random[63:60];
      next[197:192] = random[59] ? WIDTH : 8 + random[58:47] % (WIDTH - 7);
      if (FULL_SCALE != 0 && random[46]) next[197:192] = next[197:192] + 31;
    end
  endtask

  initial forever #1 clk = !clk;
  initial #(400 * (CALLS + 10)) $finish;  // a module that hangs leaves lines missing

  always @(posedge clk) begin
    rst <= 0;
    if (rst || ready) begin
      choose_next;
      call <= next;
    end
    if (!rst && ready) begin
      calls[taken%HELD] <= call;
      taken <= taken + 1;
    end
    if (!rst && valid) begin
      next = calls[given%HELD];
      $display("%0d %0d %0d %0d %0d gives %0d %0d %0d", next[201:198], next[197:192],
               $signed(next[0+:64]), $signed(next[64+:64]), $signed(next[128+:64]), low, high, flags);
      given <= given + 1;
      if (given + 1 == CALLS) $finish;
    end
  end
endmodule

`default_nettype wire
