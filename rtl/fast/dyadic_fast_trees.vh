// The latency and the error, in last places, of dyadic_fast_square.
// Include this file inside a module. `addend` is 1 if there is one, and otherwise 0.

/* verilator lint_off VARHIDDEN */
function integer square_rows(input integer places);
  square_rows = (places + 3) / 4;
endfunction

function integer square_ticks(input integer places, input integer addend);
  square_ticks = 1 + $clog2(square_rows(places) + addend);
endfunction

// Each row loses up to 1, and so do all the rows left out. Each pair of terms gains 1.
function integer square_error(input integer places, input integer addend);
  square_error = square_rows(places) + 1 - (square_rows(places) + addend) / 2;
endfunction

// Where the digits are when a number is written with 1, 0 and -1, no two neighbours both nonzero.
// It is 3n / 2 - n / 2, so a digit is -1 where n / 2 has a 1.
function [63:0] signed_digits(input signed [63:0] number);
  signed_digits = (number + (number >>> 1)) ^ (number >>> 1);
endfunction

function integer ones(input [63:0] bits);
  reg [63:0] rest;
  begin
    ones = 0;
    for (rest = bits; rest != 0; rest = rest & (rest - 64'd1)) ones = ones + 1;
  end
endfunction

// A constant of 48 places, to the nearest of fewer.
function signed [63:0] to_places(input signed [63:0] constant, input integer places);
  to_places = ((constant >>> (47 - places)) + 64'sd1) >>> 1;
endfunction
/* verilator lint_on VARHIDDEN */
