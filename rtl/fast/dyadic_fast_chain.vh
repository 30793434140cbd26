// The sizes and latency of dyadic_fast_chain and its parts. Include this file inside a module,
// after dyadic_schedule.vh and dyadic_fast_trees.vh.

`include "dyadic_fast_constants.vh"

/* verilator lint_off VARHIDDEN */
/* verilator lint_off UNUSEDSIGNAL */
// ---- A slope is applied as a shifted copy of a word for each of its digits.

// The digits that are -1. A subtraction costs inverters, so there is none unless it saves a copy.
function [SLOPE_BITS-1:0] negative_digits(input [SLOPE_BITS-1:0] slope);
  reg [63:0] digits;
  begin
    digits = signed_digits({40'd0, slope});
    negative_digits =
        ones(digits) < ones({40'd0, slope}) ? digits[SLOPE_BITS-1:0] & slope >> 1 : 24'd0;
  end
endfunction

// The digits that leave something of a word of so many bits.
function [SLOPE_BITS-1:0] slope_digits(input [SLOPE_BITS-1:0] slope, input integer bits);
  slope_digits = (slope + negative_digits(slope) | negative_digits(slope))
      & ~24'd0 << larger(0, SLOPE_PLACES + 1 - bits);
endfunction

function integer copies(input [SLOPE_BITS-1:0] slope, input integer bits);
  copies = ones({40'd0, slope_digits(slope, bits)});
endfunction

// The bits of each copy, as dyadic_fast_sum takes them. The largest comes first.
function [255:0] copy_sizes(input [SLOPE_BITS-1:0] slope, input integer bits);
  reg [SLOPE_BITS-1:0] digits;
  integer place;
  begin
    digits = slope_digits(slope, bits);
    copy_sizes = 256'd0;
    for (place = 0; place < SLOPE_BITS; place = place + 1)
      if (digits[place])
        copy_sizes = {copy_sizes[247:0], bits[7:0] + place[7:0] - SLOPE_PLACES[7:0]};
  end
endfunction

// The complement of a copy of n bits is 2^n more than its negative. This is the sum of those.
function [63:0] copies_excess(input [SLOPE_BITS-1:0] slope, input integer bits);
  copies_excess = {40'd0, negative_digits(slope) & slope_digits(slope, bits)}
      << larger(0, bits - SLOPE_PLACES) >> larger(0, SLOPE_PLACES - bits);
endfunction

// ---- The fields of dyadic_fast_constants.vh.

function [CHOICE_BITS-1:0] near_choice(input [PLAN_BITS-1:0] plan);
  near_choice = plan[2*CHOICE_BITS+8+:CHOICE_BITS];
endfunction

function [CHOICE_BITS-1:0] far_choice(input [PLAN_BITS-1:0] plan);
  far_choice = plan[CHOICE_BITS+8+:CHOICE_BITS];
endfunction

function [CHOICE_BITS-1:0] whole_choice(input [PLAN_BITS-1:0] plan);
  whole_choice = plan[0+:CHOICE_BITS];
endfunction

function [3:0] chain_of(input [CHOICE_BITS-1:0] choice);
  chain_of = choice[CHOICE_BITS-1-:4];
endfunction

function [SLOPE_BITS-1:0] level_slope(input [3:0] chain, input integer level);
  reg [RECORD_BITS-1:0] fields;
  begin
    fields = chain_level(chain, level[3:0]);
    level_slope = fields[CONSTANT_BITS+:SLOPE_BITS];
  end
endfunction

function integer level_bits(input [3:0] chain, input integer level, input integer places);
  reg [RECORD_BITS-1:0] fields;
  begin
    fields = chain_level(chain, level[3:0]);
    level_bits = places + {{24{fields[RECORD_BITS-1]}}, fields[RECORD_BITS-1-:8]};
  end
endfunction

// The places of a level's square, when the word before it is taken to lie in [-1, 1).
function integer level_square(input [3:0] chain, input integer level, input integer places);
  reg [RECORD_BITS-1:0] fields;
  begin
    fields = chain_level(chain, level[3:0]);
    level_square = 2 * (level_bits(chain, level - 1, places) - 1) - places
        - {24'd0, fields[CONSTANT_BITS+SLOPE_BITS+:8]};
  end
endfunction

function [63:0] level_constant(input [CHOICE_BITS-1:0] choice, input integer level,
                               input integer places);
  reg [RECORD_BITS-1:0] fields;
  begin
    fields = chain_level(chain_of(choice), level[3:0]);
    level_constant = ({8'd0, fields[CONSTANT_BITS-1:0]} >> CONSTANT_PLACES - places)
        + {60'd0, choice[4*level+:4]};
  end
endfunction

function integer chain_levels(input [3:0] chain);
  integer level;
  begin
    level = 1;
    while (level_slope(chain, level) != 24'd0) level = level + 1;
    chain_levels = level;
  end
endfunction

function [SLOPE_BITS-1:0] distance_slope(input [3:0] chain);
  distance_slope = level_slope(chain, 7);
endfunction

// ---- dyadic_fast_level. Its first tick fills some slots, and a tree then adds its terms.

// A last row of a single bit is not worth its adder.
function integer level_rows(input integer square);
  level_rows = (square + 2) / 4;
endfunction

function integer level_slots(input integer copies, input integer rows, input integer lut_inputs);
  level_slots =
      lut_inputs == 6 ? copies + (larger(0, rows - 2 * copies) + 2) / 3 : (copies + 1) / 2;
endfunction

// The last term is the constant.
function integer level_terms(input integer copies, input integer rows, input integer lut_inputs);
  level_terms = level_slots(copies, rows, lut_inputs) + 1
      + (lut_inputs == 6 ? copies + larger(0, rows - 2 * copies) / 3 : rows);
endfunction

// ---- Latency.

function integer start_ticks(input [3:0] chain, input integer places);
  start_ticks =
      $clog2(copies(level_slope(chain, 0), places) + (distance_slope(chain) != 0 ? 2 : 1));
endfunction

// From the square of the angle to the cosine.
function integer chain_ticks(input [3:0] chain, input integer places, input integer lut_inputs);
  integer level;
  begin
    chain_ticks = start_ticks(chain, places);
    for (level = chain_levels(chain) - 1; level > 0; level = level - 1)
      chain_ticks = chain_ticks + 1 + $clog2(level_terms(
          copies(level_slope(chain, level), level_bits(chain, level - 1, places)),
          level_rows(level_square(chain, level, places)), lut_inputs));
  end
endfunction

// ---- dyadic_fast_pair. It has a near and a far chain if `both`, and otherwise a whole one.

function integer pair_places(input [PLAN_BITS-1:0] plan, input both);
  pair_places = {24'd0, both ? plan[PLAN_BITS-1-:8] : plan[CHOICE_BITS+:8]};
endfunction

function integer angle_ticks(input [PLAN_BITS-1:0] plan, input both);
  angle_ticks = square_ticks(pair_places(plan, both) - (both ? 2 : 0), 0);
endfunction

// How many clocks its chains take.
function integer pair_steps(input [PLAN_BITS-1:0] plan, input both, input integer lut_inputs);
  integer places;
  begin
    places = pair_places(plan, both);
    pair_steps = angle_ticks(plan, both)
        + (both ? larger(chain_ticks(chain_of(near_choice(plan)), places, lut_inputs),
                         chain_ticks(chain_of(far_choice(plan)), places, lut_inputs))
                : chain_ticks(chain_of(whole_choice(plan)), places, lut_inputs));
  end
endfunction
/* verilator lint_on UNUSEDSIGNAL */
/* verilator lint_on VARHIDDEN */
