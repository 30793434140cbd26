// The constants, precision and latency of dyadic_fast_arctan, which is within 3/128 of 2^-bits
// turns. rtl/fast/README.md derives them. Include this file inside a module, after
// dyadic_schedule.vh and dyadic_fast_trees.vh.

/* verilator lint_off VARHIDDEN */
// The levels of dyadic_fast_correction: one serves 16 bits, two 24, and three 33.
function integer arctan_levels(input integer bits);
  arctan_levels = smaller((bits - 1) / 8, 3);
endfunction

// The constant of each level, with 48 places. tests/core/fast/arctan_bound.cpp fits them.
function signed [63:0] arctan_constant(input integer levels, input integer level);
  case (10 * levels + level)
    10: arctan_constant = -64'sh9027_fba9_0000;
    20: arctan_constant = -64'sh8fe8_8137_0000;
    21: arctan_constant = 64'sh0231_ecb8_0000;
    30: arctan_constant = -64'sh8fe8_7c3c_0000;
    31: arctan_constant = 64'sh01f4_938d_0000;
    default: arctan_constant = -64'sh03b8_0d64_0000;
  endcase
endfunction

// The places of the correction's three large squares. All other widths follow from these.
function integer arctan_places(input integer bits, input integer guard);
  arctan_places = bits - 4 + guard;
endfunction

// The places of a level's result.
function integer level_places(input integer places, input integer level);
  level_places = places + 2 - 6 * level;
endfunction

// When a level of the correction has its result, counted from s.
function integer level_ticks(input integer places, input integer levels, input integer level);
  integer inner;
  begin
    level_ticks = levels == 1 ? 2 : levels == 2 ? 1 : 3;
    for (inner = levels - 2; inner >= level; inner = inner - 1)
      level_ticks = larger(level_ticks, 2) + square_ticks(level_places(places, inner) - 7, 1);
  end
endfunction

function integer correction_ticks(input integer places, input integer levels);
  correction_ticks =
      square_ticks(places, 1) + level_ticks(places, levels, 0) + square_ticks(places, 0) + 2;
endfunction

// The fold, the leading digits of the quotient, their correction, and the sum.
function integer arctan_ticks(input integer bits, input integer guard);
  arctan_ticks = 4 + arctan_places(bits, guard) + 1
      + correction_ticks(arctan_places(bits, guard), arctan_levels(bits)) + 1;
endfunction
/* verilator lint_on VARHIDDEN */
