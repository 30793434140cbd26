// The trial subtraction of a root or a division: subtracts if the subtrahend fits.
// What is left must fit in BITS bits.
//
// Minuend and rest are complemented, since ~m + s = ~(m - s): a carry chain that can only add
// then needs no inverters, and the choice of rest fits in the adder's own lookup tables.
// Flattened, Yosys would blend the choices of chained steps and double their area. The ports are
// marked as dyadic_add_if's are.
`default_nettype none

(* keep_hierarchy *)
module dyadic_trial #(
    parameter BITS = 8
) (
    (* iopad_external_pin *) input  wire [  BITS:0] minuend_n,
    (* iopad_external_pin *) input  wire [BITS-1:0] subtrahend,
    (* iopad_external_pin *) output wire            fits,
    (* iopad_external_pin *) output wire [BITS-1:0] rest_n
);
  wire [BITS:0] difference_n = minuend_n + {1'b0, subtrahend};

  assign fits = difference_n[BITS];
  assign rest_n = fits ? difference_n[BITS-1:0] : minuend_n[BITS-1:0];
endmodule

`default_nettype wire
