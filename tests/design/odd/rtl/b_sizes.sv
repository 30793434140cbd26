/* A comment that names
   a_types::BYTES is no use of it. */
package b_sizes;
  localparam int BITS = `DATA_BITS;
endpackage
