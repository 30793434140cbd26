// Reads jobs from the operand buffer and offers their calls to the core.
//
// A job is a command word and its operands; jobs take the buffer's two halves in turn. The next
// job starts as soon as the core has taken this one's last call, so the pipeline never drains.
// The CRC is taken from the very words that the core is given.
`default_nettype none

module dyadic_feeder #(
    parameter WIDTH = 32,
    parameter [15:0] FUNCTIONS = 16'hffff,
    parameter HALF_BITS = 9,  // half a buffer holds 2^HALF_BITS words
    parameter [127:0] CRC_PREFIX = 128'd0,
    parameter FULL_SCALE = 0
) (
    input wire clk,
    input wire rst,

    input  wire [3:0] submitted,
    output wire       refused,    // a command since the reset was one that the core cannot run
    output wire       busy,       // the core takes a call, or has no room for the job's next one

    output wire               read,
    output wire [HALF_BITS:0] read_address,
    input  wire [       31:0] read_data,

    output wire             in_valid,
    input  wire             in_ready,
    output wire [      3:0] in_function,
    output wire [      5:0] in_bits,
    output wire [WIDTH-1:0] in_a,
    output wire [WIDTH-1:0] in_b,

    // For the collector: a job's shape when it starts, and its CRC when it has all been fed.
    output wire                 job_valid,
    input  wire                 job_ready,
    output wire [HALF_BITS-1:0] job_calls,
    output wire                 job_two_results,
    output wire                 seal_valid,
    input  wire                 seal_ready,
    output wire [         31:0] seal_crc
);
  `include "dyadic_registers.vh"
  `include "dyadic_functions.vh"

  // The most result words that fit in a half beside their flag words and two CRCs.
  localparam CRCS = 2, WORDS_PER_FLAG_WORD = 16;
  localparam integer MOST_WORDS =
      ((1 << HALF_BITS) - CRCS) * WORDS_PER_FLAG_WORD / (WORDS_PER_FLAG_WORD + 1);
  localparam integer NARROWEST = 8, WIDEST = WIDTH;

  localparam [2:0] IDLE = 3'd0, COMMAND = 3'd1, CHECK = 3'd2, ANNOUNCE = 3'd3;
  localparam [2:0] FIRST = 3'd4, OFFER = 3'd5, SECOND = 3'd6, SEAL = 3'd7;

  reg [2:0] state_d, state_q;
  reg [3:0] fed_q;  // jobs fed; its lowest bit picks the half
  reg [HALF_BITS-1:0] offset_q, remaining_q;
  reg [COMMAND_CALLS_BITS-1:0] calls_q;
  reg [3:0] function_q;
  reg [5:0] format_q;
  reg [31:0] word_q, seal_crc_q;
  reg fold_q;  // word_q is new. A block RAM's own output is too slow to feed the CRC.
  reg two_operands_q, two_results_q, runnable_q, refused_q, busy_q, job_valid_q, seal_valid_q;

  wire [3:0] command_function = read_data[COMMAND_FUNCTION_LSB+:COMMAND_FUNCTION_BITS];
  wire fits = two_operands_q || two_results_q ? calls_q <= MOST_WORDS[COMMAND_CALLS_BITS:1]
                                              : calls_q <= MOST_WORDS[COMMAND_CALLS_BITS-1:0];
  wire [5:0] bits =
      FULL_SCALE != 0 && format_q > FULL_SCALE_VALUE ? format_q - (FULL_SCALE_VALUE - 6'd1) : format_q;
  wire runnable = FUNCTIONS[function_q] && bits >= NARROWEST[5:0] && bits <= WIDEST[5:0] && fits
      && calls_q != 0;
  wire start = state_q == IDLE && fed_q != submitted;
  wire consume = state_q == COMMAND || state_q == FIRST || state_q == SECOND;
  // Once the collector has taken this job, it is done with the previous job's seal.
  wire seal = state_q == SEAL && !job_valid_q && !fold_q;
  wire [2:0] after_call = remaining_q == 0 ? SEAL : FIRST;
  wire [31:0] crc;

  always @* begin
    state_d = state_q;
    case (state_q)
      IDLE: if (start) state_d = COMMAND;
      COMMAND: state_d = CHECK;
      CHECK: state_d = ANNOUNCE;
      ANNOUNCE: state_d = runnable_q ? FIRST : SEAL;
      FIRST: state_d = OFFER;
      OFFER: if (in_ready) state_d = two_operands_q ? SECOND : after_call;
      SECOND: state_d = after_call;
      SEAL: if (seal) state_d = IDLE;
    endcase
  end

  always @(posedge clk) begin
    state_q <= state_d;
    runnable_q <= runnable;
    busy_q <= in_valid || (!in_ready && (state_q == FIRST || state_q == SECOND));
    fold_q <= consume;
    if (consume) word_q <= read_data;
    if (read) offset_q <= offset_q + 1'b1;
    if (job_ready) job_valid_q <= 1'b0;
    if (seal_ready) seal_valid_q <= 1'b0;

    if (state_q == COMMAND) begin
      calls_q <= read_data[COMMAND_CALLS_LSB+:COMMAND_CALLS_BITS];
      format_q <= read_data[COMMAND_FORMAT_LSB+:COMMAND_FORMAT_BITS];
      function_q <= command_function;
      two_operands_q <= command_function == FUNCTION_ATAN2 || command_function == FUNCTION_HYPOT;
      two_results_q <= command_function == FUNCTION_SINCOS;
    end
    if (state_q == ANNOUNCE) begin
      job_valid_q <= 1'b1;
      remaining_q <= calls_q[HALF_BITS-1:0];
      if (!runnable_q) begin
        calls_q   <= 0;
        refused_q <= 1'b1;
      end
    end
    if (state_q == FIRST) remaining_q <= remaining_q - 1'b1;
    if (seal) begin
      seal_crc_q <= crc;
      seal_valid_q <= 1'b1;
      fed_q <= fed_q + 1'b1;
      offset_q <= 0;
    end

    if (rst) begin
      state_q <= IDLE;
      fed_q <= 4'd0;
      offset_q <= 0;
      refused_q <= 1'b0;
      busy_q <= 1'b0;
      job_valid_q <= 1'b0;
      seal_valid_q <= 1'b0;
    end
  end

  dyadic_crc #(
      .PREFIX(CRC_PREFIX)
  ) operand_crc (
      .clk(clk),
      .restart(state_q == IDLE),
      .fold(fold_q),
      .word(word_q),
      .crc(crc)
  );

  assign refused = refused_q;
  assign busy = busy_q;
  assign read = start || consume;
  assign read_address = {fed_q[0], offset_q};
  assign in_valid = state_q == OFFER;
  assign in_function = function_q;
  assign in_bits = format_q;
  assign in_a = word_q[31-:WIDTH];
  assign in_b = read_data[31-:WIDTH];  // the buffer's own output register holds it
  assign job_valid = job_valid_q;
  assign job_calls = calls_q[HALF_BITS-1:0];
  assign job_two_results = two_results_q;
  assign seal_valid = seal_valid_q;
  assign seal_crc = seal_crc_q;
endmodule

`default_nettype wire
