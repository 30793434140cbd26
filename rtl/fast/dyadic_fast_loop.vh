// The sizes of dyadic_fast_loop and dyadic_fast_steps. Include this file inside a module that has
// the parameters CHOICE and PLACES, after dyadic_fast_chain.vh.
//
// The loop works out one sum after another. Sum 0 is the square of the angle, and sum n is level n
// - 1 of the chain. Each lies in the top bits of the registers, so that it wraps by itself.

/* verilator lint_off VARHIDDEN */
localparam [3:0] CHAIN = chain_of(CHOICE);
localparam LEVELS = chain_levels(CHAIN);

function integer sum_bits(input integer sum);
  if (sum == 0) sum_bits = larger(PLACES, level_bits(CHAIN, 0, PLACES));
  else sum_bits = sum == LEVELS ? PLACES + 1 : level_bits(CHAIN, sum - 1, PLACES);
endfunction

// The places of its slope's digits.
function [SLOPE_BITS-1:0] sum_digits(input integer sum);
  if (sum == 0) sum_digits = 24'd0;
  else sum_digits =
      slope_digits(level_slope(CHAIN, sum - 1), sum == 1 ? PLACES : sum_bits(sum - 1));
endfunction

// How far to the right the word before it must move, to be the copy for a digit.
function integer copy_shift(input integer sum, input integer place);
  copy_shift = sum_bits(sum) - sum_bits(sum - 1) + SLOPE_PLACES - place;
endfunction

function integer widest_sum(input integer levels);
  integer sum;
  begin
    widest_sum = 0;
    for (sum = 0; sum <= levels; sum = sum + 1) widest_sum = larger(widest_sum, sum_bits(sum));
  end
endfunction

function integer most_left(input integer levels);
  integer sum;
  begin
    most_left = 0;
    for (sum = 1; sum <= levels; sum = sum + 1)
      most_left = larger(most_left, -copy_shift(sum, $clog2(sum_digits(sum) + 24'd1) - 1));
  end
endfunction

// The shifter starts LEFT places to the left, and its largest shift leaves nothing.
localparam BITS = widest_sum(LEVELS), LEFT = most_left(LEVELS);
localparam SHIFT_BITS = $clog2(LEFT + BITS + 1);
/* verilator lint_on VARHIDDEN */
