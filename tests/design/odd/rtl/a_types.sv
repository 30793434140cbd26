// It sorts before the package and the macro that it needs.
package a_types;
  localparam int BYTES = b_sizes::BITS / `BYTE_BITS;
  typedef struct packed {
    logic [b_sizes::BITS-1:0] data;
    logic [BYTES-1:0] keep, strb;
    logic [2:0] dest;
  } beat_t;
endpackage
