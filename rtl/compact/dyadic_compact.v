// The small core: one root, one squarer and one divider, which a call loops over a bit at a time.
// Its ports and its contract are those of dyadic_core. rtl/compact/README.md derives its bounds.
//
//   forward, for each bit of the angle from the lowest:   cos^2(t / 2) = (1 +- sqrt(cos^2 t)) / 2
//   inverse, for each bit of the angle from the highest:  cos^2(2 t)   = (2 cos^2 t - 1)^2
//
//   operands --+--> squarer -----------+--> scratch
//              |                       |
//   scratch ---+--> divider --> root --+--> rounder --> result
//
// A stream may pass by the divider, the root or both. Each level works only to the precision that
// it needs, so a call's time grows as the square of in_bits.
`default_nettype none

module dyadic_compact #(
    parameter WIDTH = 32,  // the widest format, 8 to 32
    parameter FUNCTIONS = 16'hffff  // bit n builds function n
) (
    input wire clk,
    input wire rst,

    input  wire             in_valid,
    output wire             in_ready,
    input  wire [      3:0] in_function,
    input  wire [      5:0] in_bits,
    input  wire [WIDTH-1:0] in_a,
    input  wire [WIDTH-1:0] in_b,

    output wire             out_valid,
    input  wire             out_ready,
    output wire [WIDTH-1:0] out_a,
    output wire [WIDTH-1:0] out_b,
    output wire [      1:0] out_near_tie,
    output wire             out_clamped
);
  `include "dyadic_functions.vh"
  `include "dyadic_compact_passes.vh"

  localparam INTERVAL = 1;  // only for the checks: this core has no interval to choose
  `include "dyadic_parameters.vh"

  // Level k keeps 2k + GUARD bits; for a ratio, 2k + RATIO_GUARD - floor(in_bits / 2).
  localparam GUARD = 8, RATIO_GUARD = 24;
  // How many bits after the rounding bit those precisions make good.
  localparam [4:0] VALUE_TRUST = 5'd6, ANGLE_TRUST = 5'd5, RATIO_TRUST = 5'd17;

  localparam [15:0] BUILT = FUNCTIONS[15:0];
  localparam [15:0] SET_ROOTED = SET_SINUSOID | SET_TANGENT | SET_EXACT_ROOT;
  localparam [15:0] SET_SINE_ON_TOP = SET_SIN | SET_SINCOS | SET_SINSQ | SET_TAN | SET_TANSQ;
  localparam ROOT_BITS = 2 * (WIDTH - 1) + (|(BUILT & SET_RATIO) ? RATIO_GUARD - WIDTH / 2 : GUARD);
  localparam SCRATCH_BITS = (ROOT_BITS + 3) / 2 * 2;

  reg [3:0] function_q;
  reg [5:0] bits_q;

  wire [15:0] call = BUILT & 16'd1 << function_q;
  wire accept = in_valid && in_ready;
  always @(posedge clk) if (accept) {function_q, bits_q} <= {in_function, in_bits};

  // ---- What the call is.

  wire forward = |(call & SET_FORWARD);
  wire inverse = |(call & SET_INVERSE);
  wire ratio = |(call & SET_RATIO);
  wire rooted = |(call & SET_ROOTED);
  wire sine_on_top = |(call & SET_SINE_ON_TOP);
  wire mirrored = |(call & (SET_ASIN | SET_ACOT));  // acos or atan, mirrored about 45 degrees
  wire is_hypot = |(call & SET_HYPOT);
  wire is_sqrt = |(call & SET_SQRT);

  // ---- Which pass it is in. A pass that no built function needs costs no logic.

  wire [3:0] pass;
  wire [7:0] index;
  wire [4:0] level;
  wire start, reading, last_fed, done, rounded;

  dyadic_compact_sequencer #(
      .SCRATCH_BITS(SCRATCH_BITS), .GUARD(GUARD), .RATIO_GUARD(RATIO_GUARD)
  ) sequencer (
      .clk(clk), .rst(rst), .accept(accept), .deliver(out_valid && out_ready), .rounded(rounded),
      .call(call), .bits(bits_q), .pass(pass), .start(start), .reading(reading),
      .last_fed(last_fed), .done(done), .index(index), .level(level));

  wire halving = pass == PASS_HALVE && |(BUILT & SET_FORWARD);
  wire doubling = pass == PASS_DOUBLE && |(BUILT & SET_INVERSE);
  wire dividing = pass == PASS_DIVIDE && |(BUILT & SET_ARCTANGENT);
  wire squaring_operand = |(BUILT & (SET_INVERSE | SET_HYPOT))
      && (pass == PASS_SQUARE_A || pass == PASS_ADD_SQUARE_B || pass == PASS_SQUARE_B);
  wire squaring = squaring_operand || doubling;
  wire giving_result = pass == PASS_RESULT_A || pass == PASS_RESULT_B;

  // ---- Reading. A clock after its index, a bit or a pair is fed to the arithmetic.

  reg fed_q, odd_q, complement_q, angle_bit_q;
  reg [1:0] pair_q;
  wire [1:0] pair, quadrant;
  wire [SCRATCH_BITS-1:0] scratch;
  wire magnitude_bit, cosine_negative, negative, unit, clamped;

  dyadic_compact_operands #(.WIDTH(WIDTH)) operands (
      .clk(clk), .accept(accept), .in_a(in_a), .in_b(in_b), .call(call),
      .pass(pass), .start(start), .index(index), .level(level), .fed(fed_q),
      .magnitude_bit(magnitude_bit), .cosine_negative(cosine_negative), .negative(negative),
      .quadrant(quadrant), .unit(unit), .clamped(clamped));

  // An angle's Gray code says at each level whether cos^2 is below a half.
  wire below_half = !scratch[SCRATCH_BITS-1];
  wire next_angle_bit = angle_bit_q ^ below_half;

  // The complement of a fraction is 1 minus it: that negates a cosine, or makes cos^2 into sin^2.
  wire wants_sine = pass == PASS_RESULT_A && sine_on_top;
  wire complement = forward ? cosine_negative ^ wants_sine
                  : doubling ? below_half
                  : inverse && giving_result && !angle_bit_q;

  always @(posedge clk) begin
    fed_q <= reading;
    odd_q <= index[0];
    pair_q <= pair ^ {2{complement_q}};
    if (start) complement_q <= complement;
    // Mirroring flips the first Gray bit.
    if (pass == PASS_BEGIN) angle_bit_q <= quadrant[0] ^ mirrored;
    else if (start && doubling) angle_bit_q <= next_angle_bit;
  end

  wire fed_bit = squaring_operand || is_sqrt ? magnitude_bit : pair_q[!odd_q];

  // ---- Arithmetic. One signal clears all three units, so that it is sure of a global net: on an
  // iCE40, a local reset would break the long carry chains into pieces.

  wire [SCRATCH_BITS-1:0] square;
  wire quotient_valid, quotient_bit, root_valid, root_bit;

  dyadic_compact_square #(.BITS(SCRATCH_BITS)) squarer (
      .clk(clk), .clear(start), .in_bit(fed_q && fed_bit), .square(square));

  // A ratio's divisor is the complement of its dividend. It is loaded before the first bit is fed.
  wire [SCRATCH_BITS-1:0] divisor = scratch ^ {SCRATCH_BITS{ratio && !complement_q}};
  wire load_divisor = ratio ? !fed_q : start && pass == PASS_SQUARE_B;
  wire dividend_valid = fed_q && (dividing || giving_result && ratio);

  dyadic_compact_divide #(.BITS(SCRATCH_BITS)) divider (
      .clk(clk), .clear(start), .load(load_divisor), .divisor(divisor),
      .in_valid(dividend_valid), .in_bit(fed_bit),
      .out_valid(quotient_valid), .out_bit(quotient_bit));

  wire stream_valid = ratio ? quotient_valid : fed_q;
  wire stream_bit = ratio ? quotient_bit : fed_bit;
  reg half_pair_q, first_of_pair_q;

  always @(posedge clk) begin
    half_pair_q <= stream_valid && !half_pair_q && !start;
    first_of_pair_q <= stream_bit;
  end

  // A halving feeds the root whole pairs; a result's stream is paired up for it.
  wire radicand_valid = halving ? fed_q : half_pair_q;
  wire [1:0] radicand_pair = halving ? pair_q : {first_of_pair_q, stream_bit};

  dyadic_compact_root #(.BITS(ROOT_BITS)) rooter (
      .clk(clk), .clear(start), .in_valid(radicand_valid), .in_pair(radicand_pair),
      .out_valid(root_valid), .out_bit(root_bit));

  // ---- Writing. A root goes after a leading 1, which adds 1 and halves. A quotient's integer bits
  // fall before the scratch, and if they make 1 then its fraction is all ones.

  reg [7:0] write_index_q;
  reg whole_q;
  wire write = halving ? root_valid : dividing && quotient_valid;
  wire saturated = pass == PASS_SQUARE_A && |(call & SET_ARCSINE) && unit;

  always @(posedge clk) begin
    if (start) write_index_q <= halving ? 8'd1 : -SCRATCH_BITS[7:0];
    else if (write) write_index_q <= write_index_q + 8'd1;
    whole_q <= !start && (whole_q || write && write_index_q[7] && quotient_bit);
  end

  wire fill = last_fed && (pass == PASS_BEGIN || squaring && pass != PASS_ADD_SQUARE_B);
  wire write_bit = halving ? root_bit
                 : dividing ? quotient_bit || whole_q
                 : forward || saturated;

  dyadic_compact_scratch #(.BITS(SCRATCH_BITS)) memory (
      .clk(clk), .fill(fill), .write(write), .write_index(write_index_q), .write_bit(write_bit),
      .add(done && squaring && !saturated), .addend(square),
      .read_pair(index[7:1]), .beyond(forward), .pair(pair), .word(scratch));

  // ---- Rounding. An angle's bits arrive one a level; the last cos^2 stands for its guard bits.

  localparam [6:0] QUOTIENT_LEAD = SCRATCH_BITS[6:0], ROOT_LEAD = QUOTIENT_LEAD / 7'd2;
  wire [6:0] ratio_lead = |(call & SET_TANGENT) ? ROOT_LEAD : QUOTIENT_LEAD;
  wire [6:0] bits_not_streamed = is_hypot ? 7'd0 : is_sqrt ? 7'd1 : 7'd2;
  wire [6:0] length = ratio ? {2'd0, bits_q[5:1]} + ratio_lead : {1'b0, bits_q} - bits_not_streamed;
  wire [4:0] trusted = ratio ? RATIO_TRUST : inverse ? ANGLE_TRUST : VALUE_TRUST;

  wire word_starts = start && (inverse ? pass == PASS_BEGIN : giving_result);
  wire result_valid = rooted ? root_valid : stream_valid;
  wire result_bit = rooted ? root_bit : stream_bit;
  wire digit_valid = doubling ? start : giving_result && result_valid && !start;
  wire digit = doubling ? next_angle_bit : result_bit;

  dyadic_compact_round #(.WIDTH(WIDTH)) rounder (
      .clk(clk), .rst(rst), .start(word_starts), .leading(quadrant), .length(length),
      .trusted(trusted), .bits(bits_q), .negative(negative), .saturate(ratio || is_hypot),
      .exact(is_hypot || is_sqrt), .ratio(ratio), .squared(|(call & SET_TANGENT_SQUARED)),
      .in_valid(digit_valid), .in_bit(digit),
      .done(rounded), .word(out_a), .near_tie(out_near_tie[0]));

  // ---- The result. The cosine of sincos is rounded first, and waits here.

  reg [WIDTH-1:0] cosine_q;
  reg cosine_near_tie_q, clamped_q;

  always @(posedge clk) begin
    if (rst || accept) {cosine_q, cosine_near_tie_q, clamped_q} <= {(WIDTH + 2) {1'b0}};
    else if (rounded && pass == PASS_RESULT_B && |(BUILT & SET_SINCOS))
      {cosine_q, cosine_near_tie_q} <= {out_a, out_near_tie[0]};
    else if (rounded) clamped_q <= clamped;
  end

  assign in_ready = pass == PASS_IDLE;
  assign out_valid = pass == PASS_OFFER;
  assign out_b = cosine_q;
  assign out_near_tie[1] = cosine_near_tie_q;
  assign out_clamped = clamped_q;
endmodule

`default_nettype wire
