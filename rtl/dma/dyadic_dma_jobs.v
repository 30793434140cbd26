// Runs the jobs of the ring in memory, one after another:
//
//     read the descriptor -> stream the calls -> wait for the answers to all writes -> report
//
// The descriptor comes through the first operand's source, and the report leaves through the sink
// of the near-ties. Words in memory are right-aligned and sign-extended, as Java holds them.
`default_nettype none
`include "dyadic_dma.vh"

module dyadic_dma_jobs #(
    parameter WIDTH = 32,
    parameter [15:0] FUNCTIONS = 16'hffff,
    parameter FULL_SCALE = 0
) (
    input wire clk,
    input wire clear,
    input wire stop,

    input  wire [                   7:0] submitted,
    output wire [                   7:0] completed,
    output wire [`DYADIC_COUNT_BITS-1:0] progress,
    output wire                          refused,

    output wire [                   `DYADIC_SOURCES-1:0] read_request,
    output wire [`DYADIC_SOURCES*`DYADIC_BURST_BITS-1:0] read_bursts,
    input  wire [                   `DYADIC_SOURCES-1:0] read_grant,
    input  wire [                   `DYADIC_SOURCES-1:0] read_beat_valid,
    input  wire [                                  63:0] read_beat,

    output wire [                          `DYADIC_SINKS-1:0] write_request,
    output wire [       `DYADIC_SINKS*`DYADIC_BURST_BITS-1:0] write_bursts,
    input  wire [                          `DYADIC_SINKS-1:0] write_grant,
    output wire [                          `DYADIC_SINKS-1:0] write_beat_valid,
    input  wire [                          `DYADIC_SINKS-1:0] write_beat_take,
    output wire [`DYADIC_SINKS*`DYADIC_STROBED_BEAT_BITS-1:0] write_beats,
    input  wire                                               write_idle,

    output wire             in_valid,
    input  wire             in_ready,
    output wire [      3:0] in_function,
    output wire [      5:0] in_bits,
    output wire [WIDTH-1:0] in_a,
    output wire [WIDTH-1:0] in_b,

    input  wire             out_valid,
    output wire             out_ready,
    input  wire [WIDTH-1:0] out_a,
    input  wire [WIDTH-1:0] out_b,
    input  wire [      1:0] out_near_tie,
    input  wire             out_clamped
);
  `include "dyadic_registers.vh"
  `include "dyadic_functions.vh"

  localparam [2:0] IDLE = 3'd0, FETCH = 3'd1, CHECK = 3'd2, RUN = 3'd3;
  localparam [2:0] FLUSH = 3'd4, COUNT = 3'd5, SIGN = 3'd6, REPORT = 3'd7;
  localparam integer NARROWEST = 8, WIDEST = WIDTH;
  localparam COUNT_BITS = `DYADIC_COUNT_BITS, BURST_BITS = `DYADIC_BURST_BITS;
  localparam BEAT_BITS = `DYADIC_STROBED_BEAT_BITS, WORD_LSB = `DYADIC_WORD_LSB;
  localparam DESCRIPTOR_WORDS = 8, REPORT_BYTES = 8;

  reg [2:0] state_q, fetched_q;
  reg [32*DESCRIPTOR_WORDS-1:0] descriptor_q;
  reg [7:0] completed_q;
  reg [COUNT_BITS-1:0] unfed_q, done_q, ties_q;
  reg [4:0] spare_q;  // bits of a word in memory that the format does not use
  reg clamped_q, two_operands_q, two_results_q;
  reg [31:0] signature;

  wire [31:0] command = descriptor_q[32*DESCRIPTOR_COMMAND_ADDRESS+:32];
  wire [31:0] calls = descriptor_q[32*DESCRIPTOR_CALLS_ADDRESS+:32];
  wire [63:0] operands_at =
      {descriptor_q[32*DESCRIPTOR_B_ADDRESS+:32], descriptor_q[32*DESCRIPTOR_A_ADDRESS+:32]};
  wire [63:0] results_at =
      {descriptor_q[32*DESCRIPTOR_SECOND_ADDRESS+:32], descriptor_q[32*DESCRIPTOR_FIRST_ADDRESS+:32]};
  wire [31:0] ties_at = descriptor_q[32*DESCRIPTOR_TIES_ADDRESS+:32];
  wire [31:0] most_ties = descriptor_q[32*DESCRIPTOR_MOST_TIES_ADDRESS+:32];
  wire [31:0] slot = {28'd0, completed_q[3:0]};
  wire [31:0] descriptor_at = slot << $clog2(DESCRIPTOR_WORDS);  // in words
  wire unused = &{1'b0, command, descriptor_at};

  assign in_function = command[COMMAND_FUNCTION_LSB+:COMMAND_FUNCTION_BITS];
  assign in_bits = command[COMMAND_FORMAT_LSB+:COMMAND_FORMAT_BITS];
  wire [5:0] bits =
      FULL_SCALE != 0 && in_bits > FULL_SCALE_VALUE ? in_bits - (FULL_SCALE_VALUE - 6'd1) : in_bits;

  // The tag keeps a damaged doorbell from running an old descriptor again.
  wire aligned = {operands_at[33:32], operands_at[1:0], results_at[33:32], results_at[1:0],
                  ties_at[1:0]} == 0;
  wire runnable = command[COMMAND_TAG_LSB+:COMMAND_TAG_BITS] == completed_q && aligned
      && FUNCTIONS[in_function] && bits >= NARROWEST[5:0] && bits <= WIDEST[5:0]
      && calls != 0 && calls[31:COUNT_BITS] == 0;
  wire two_operands = in_function == FUNCTION_ATAN2 || in_function == FUNCTION_HYPOT;

  wire [1:0] operand_valid;
  wire [63:0] operands;
  wire [`DYADIC_SINKS-1:0] sink_ready, drained;
  wire fetch = state_q == IDLE && completed_q != submitted;
  wire launch = state_q == CHECK && runnable;
  wire fed = in_valid && in_ready;
  wire answered = out_valid && out_ready;
  wire near_tie = answered && out_near_tie != 0;
  wire written = &drained && write_idle;
  wire reporting = state_q == COUNT || state_q == SIGN;

  always @(posedge clk) begin
    if (state_q == FETCH && operand_valid[0]) begin
      descriptor_q <= {operands[31:0], descriptor_q[32*DESCRIPTOR_WORDS-1:32]};
      fetched_q <= fetched_q + 1'b1;
    end
    if (fed) unfed_q <= unfed_q - 1'b1;
    if (answered) {done_q, clamped_q} <= {done_q + 1'b1, clamped_q || out_clamped};
    if (near_tie) ties_q <= ties_q + 1'b1;
    if (state_q == CHECK) begin
      unfed_q <= calls[COUNT_BITS-1:0];
      {done_q, ties_q, clamped_q} <= 0;
      {two_operands_q, two_results_q} <= {two_operands, in_function == FUNCTION_SINCOS};
      spare_q <= -bits[4:0];
    end

    case (state_q)
      IDLE: if (fetch) state_q <= FETCH;
      FETCH: if (operand_valid[0] && &fetched_q) state_q <= CHECK;
      CHECK: if (runnable) state_q <= RUN;
      RUN: if (done_q == calls[COUNT_BITS-1:0]) state_q <= FLUSH;
      FLUSH: if (written) state_q <= COUNT;
      COUNT: state_q <= SIGN;
      SIGN: state_q <= REPORT;
      REPORT: if (written && !stop) {state_q, completed_q} <= {IDLE, completed_q + 1'b1};
    endcase
    if (stop) {state_q, fetched_q} <= {IDLE, 3'd0};
    if (clear) {completed_q, done_q} <= 0;
  end

  always @* begin
    signature = 32'd0;
    signature[REPORT_TAG_LSB+:REPORT_TAG_BITS] = completed_q;
    signature[REPORT_CLAMPED_LSB] = clamped_q;
    signature[REPORT_DONE_LSB] = 1'b1;
  end

  genvar n;
  generate
    for (n = 0; n < `DYADIC_SOURCES; n = n + 1) begin : g_operand
      wire describing = n == 0 && state_q != CHECK;
      dyadic_dma_source source (
          .clk(clk), .rst(stop), .start(n == 0 ? fetch || launch : launch && two_operands),
          .offset(describing ? descriptor_at[COUNT_BITS-1:0]
                             : operands_at[32*n+WORD_LSB+:COUNT_BITS]),
          .words(describing ? DESCRIPTOR_WORDS[COUNT_BITS-1:0] : calls[COUNT_BITS-1:0]),
          .request(read_request[n]), .burst(read_bursts[BURST_BITS*n+:BURST_BITS]),
          .grant(read_grant[n]), .beat_valid(read_beat_valid[n]), .beat(read_beat),
          .valid(operand_valid[n]),
          .take(n == 0 ? fed || state_q == FETCH && operand_valid[0] : fed && two_operands_q),
          .word(operands[32*n+:32]));
    end
  endgenerate

  wire [63:0] left_aligned = {operands[63:32] << spare_q, operands[31:0] << spare_q};
  wire unused_bits = &{1'b0, left_aligned};
  assign {in_b, in_a} = {left_aligned[63-:WIDTH], left_aligned[31-:WIDTH]};
  assign in_valid = state_q == RUN && unfed_q != 0 && &(operand_valid | {!two_operands_q, 1'b0});
  assign out_ready = state_q == RUN && &sink_ready;

  function [31:0] right_aligned(input [WIDTH-1:0] word, input [4:0] spare);
    right_aligned = $signed({word, {(32 - WIDTH) {1'b0}}}) >>> spare;
  endfunction

  // The sinks: the first results, the second results, and the near-ties.
  wire [31:0] report_at = REPORTS_OFFSET_VALUE + (slot << $clog2(REPORT_BYTES));
  wire [32*`DYADIC_SINKS-1:0] sinks_at = {state_q == CHECK ? ties_at : report_at, results_at};
  wire [`DYADIC_SINKS-1:0] starts = {launch || state_q == FLUSH && written, launch, launch};
  wire [`DYADIC_SINKS-1:0] puts = {near_tie && {2'd0, ties_q} < most_ties || reporting,
                     answered && two_results_q, answered};
  wire [31:0] third_word =
      state_q == COUNT ? {2'd0, ties_q} : state_q == SIGN ? signature : {done_q, out_near_tie};
  wire [32*`DYADIC_SINKS-1:0] words =
      {third_word, right_aligned(out_b, spare_q), right_aligned(out_a, spare_q)};
  wire unused_offsets = &{1'b0, sinks_at};

  generate
    for (n = 0; n < `DYADIC_SINKS; n = n + 1) begin : g_result
      dyadic_dma_sink sink (
          .clk(clk), .rst(stop), .start(starts[n]), .offset(sinks_at[32*n+WORD_LSB+:COUNT_BITS]),
          .finish(state_q == FLUSH || state_q == REPORT), .drained(drained[n]),
          .ready(sink_ready[n]), .put(puts[n]), .word(words[32*n+:32]),
          .request(write_request[n]), .burst(write_bursts[BURST_BITS*n+:BURST_BITS]),
          .grant(write_grant[n]), .beat_valid(write_beat_valid[n]), .beat_take(write_beat_take[n]),
          .beat(write_beats[BEAT_BITS*n+:BEAT_BITS]));
    end
  endgenerate

  assign completed = completed_q;
  assign progress = done_q;
  assign refused = state_q == CHECK && !runnable;
endmodule

`default_nettype wire
