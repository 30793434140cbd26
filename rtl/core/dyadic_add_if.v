// One row of a squarer: adds only if asked. The choice comes after the adder, where it fits in the
// adder's own lookup tables. Flattened, Yosys would blend the choices of chained rows.
//
// synth_gowin would give the ports of a kept module I/O buffers, unless they are marked as here.
`default_nettype none

(* keep_hierarchy *)
module dyadic_add_if #(
    parameter BITS = 8
) (
    (* iopad_external_pin *) input  wire            add,
    (* iopad_external_pin *) input  wire [BITS-1:0] augend,
    (* iopad_external_pin *) input  wire [BITS-1:0] addend,
    (* iopad_external_pin *) output wire [BITS-1:0] sum
);
  assign sum = add ? augend + addend : augend;
endmodule

`default_nettype wire
