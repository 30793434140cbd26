// The sizes and latency of dyadic_fast_chain and its parts. Include this file inside a module, after
// dyadic_schedule.vh and dyadic_fast_trees.vh.

`include "dyadic_fast_constants.vh"

/* verilator lint_off VARHIDDEN */
/* verilator lint_off UNUSEDSIGNAL */
// ---- A slope, which has 20 places, is applied as a shifted copy of a word for each of its digits.

// The digits that are -1. A subtraction costs inverters, so there is none unless it saves a copy.
function [23:0] negative_digits(input [23:0] slope);
  reg [63:0] digits;
  begin
    digits = signed_digits({40'd0, slope});
    negative_digits = ones(digits) < ones({40'd0, slope}) ? digits[23:0] & slope >> 1 : 24'd0;
  end
endfunction

// The digits that leave something of a word of so many bits.
function [23:0] slope_digits(input [23:0] slope, input integer bits);
  slope_digits = (slope + negative_digits(slope) | negative_digits(slope))
      & ~24'd0 << larger(0, 21 - bits);
endfunction

function integer copies(input [23:0] slope, input integer bits);
  copies = ones({40'd0, slope_digits(slope, bits)});
endfunction

// The bits of each copy, as dyadic_fast_sum takes them. The largest comes first.
function [255:0] copy_sizes(input [23:0] slope, input integer bits);
  reg [23:0] digits;
  integer place;
  begin
    digits = slope_digits(slope, bits);
    copy_sizes = 256'd0;
    for (place = 0; place < 24; place = place + 1)
      if (digits[place]) copy_sizes = {copy_sizes[247:0], bits[7:0] + place[7:0] - 8'd20};
  end
endfunction

// The complement of a copy of n bits is 2^n more than its negative. This is the sum of those.
function [63:0] copies_excess(input [23:0] slope, input integer bits);
  copies_excess = {40'd0, negative_digits(slope) & slope_digits(slope, bits)} << larger(0, bits - 20)
      >> larger(0, 20 - bits);
endfunction

// ---- The fields of dyadic_fast_constants.vh.

function [23:0] level_slope(input [3:0] chain, input integer level);
  reg [95:0] fields;
  begin
    fields = chain_level(chain, level[3:0]);
    level_slope = fields[79:56];
  end
endfunction

function integer level_bits(input [3:0] chain, input integer level, input integer places);
  reg [95:0] fields;
  begin
    fields = chain_level(chain, level[3:0]);
    level_bits = places + {{24{fields[95]}}, fields[95:88]};
  end
endfunction

// The places of a level's square, when the word before it is taken to lie in [-1, 1).
function integer level_square(input [3:0] chain, input integer level, input integer places);
  reg [95:0] fields;
  begin
    fields = chain_level(chain, level[3:0]);
    level_square = 2 * (level_bits(chain, level - 1, places) - 1) - places - {24'd0, fields[87:80]};
  end
endfunction

function [63:0] level_constant(input [27:0] choice, input integer level, input integer places);
  reg [95:0] fields;
  begin
    fields = chain_level(choice[27:24], level[3:0]);
    level_constant = ({8'd0, fields[55:0]} >> 48 - places) + {60'd0, choice[4*level+:4]};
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

function [23:0] distance_slope(input [3:0] chain);
  distance_slope = level_slope(chain, 7);
endfunction

// ---- dyadic_fast_level. Its first tick fills some slots, and a tree then adds its terms.

// A last row of a single bit is not worth its adder.
function integer level_rows(input integer square);
  level_rows = (square + 2) / 4;
endfunction

function integer level_slots(input integer copies, input integer rows, input integer lut_inputs);
  level_slots = lut_inputs == 6 ? copies + (larger(0, rows - 2 * copies) + 2) / 3 : (copies + 1) / 2;
endfunction

// The last term is the constant.
function integer level_terms(input integer copies, input integer rows, input integer lut_inputs);
  level_terms = level_slots(copies, rows, lut_inputs) + 1
      + (lut_inputs == 6 ? copies + larger(0, rows - 2 * copies) / 3 : rows);
endfunction

// ---- Latency.

function integer start_ticks(input [3:0] chain, input integer places);
  start_ticks = $clog2(copies(level_slope(chain, 0), places) + (distance_slope(chain) != 0 ? 2 : 1));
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

function integer pair_places(input [99:0] plan, input both);
  pair_places = {24'd0, both ? plan[99:92] : plan[35:28]};
endfunction

function integer angle_ticks(input [99:0] plan, input both);
  angle_ticks = square_ticks(pair_places(plan, both) - (both ? 2 : 0), 0);
endfunction

// How many clocks its chains take.
function integer pair_steps(input [99:0] plan, input both, input integer lut_inputs);
  pair_steps = angle_ticks(plan, both)
      + (both ? larger(chain_ticks(plan[91:88], pair_places(plan, both), lut_inputs),
                       chain_ticks(plan[63:60], pair_places(plan, both), lut_inputs))
              : chain_ticks(plan[27:24], pair_places(plan, both), lut_inputs));
endfunction
/* verilator lint_on UNUSEDSIGNAL */
/* verilator lint_on VARHIDDEN */
