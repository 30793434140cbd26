// The steps, guard bits and latency of the CORDIC baseline. Include this file inside a module.
//
// Step i turns by atan(2^-i), so the last leaves an angle of up to 2^-i radians. That takes 1/128 LSB
// of the window for sincos and 1.3/128 for atan2. The guard bits fit the worst sum of the rounding
// errors, to first order, into the rest. At 16 bits they are fewer, as every angle can be tried.

/* verilator lint_off UNUSEDPARAM */
localparam real TURN = 6.283185307179586;
localparam WINDOW = 3;  // on each side of a tie, in 1/128 LSB

localparam SINCOS_FIRST = 5, SINCOS_LAST = WIDTH + 5;
localparam SINCOS_GUARD = WIDTH == 16 ? 9 : 11;
localparam SINCOS_TICKS = 2 + SINCOS_LAST - SINCOS_FIRST + 1;

localparam ATAN2_LAST = WIDTH + 4;
localparam ATAN2_GUARD = WIDTH == 16 ? 9 : 10;
localparam ATAN2_LAST_TURN = (WIDTH + ATAN2_GUARD + 2) / 3;  // the last step that changes u
localparam ATAN2_ANGLE_GUARD = 11;
localparam ATAN2_GROUPS = (ATAN2_LAST + 2) / 4;  // of four steps, whose angles one table holds
localparam NORMALISE_TICKS = $clog2(WIDTH);
localparam ATAN2_TICKS = 1 + NORMALISE_TICKS + ATAN2_LAST + 1 + ATAN2_GROUPS;
/* verilator lint_on UNUSEDPARAM */
