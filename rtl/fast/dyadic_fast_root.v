// The first BITS bits of the root of a fraction, exactly, without restoring: a step whose remainder
// is negative adds where it would have taken away. It is ready at tick BITS.
//
// It suits lookup tables that hold a complement and its adder, where dyadic_root takes twice as
// many.
`default_nettype none

module dyadic_fast_root #(
    parameter BITS = 8,
    parameter PAIRS = 6  // of the radicand's bits; no more than BITS
) (
    input  wire               clk,
    input  wire               tick,
    input  wire [2*PAIRS-1:0] radicand,
    output wire [   BITS-1:0] root
);
  // What each step takes, in the low bits. A remainder's sign is its root's last bit, complemented.
  wire [BITS:0] roots[0:BITS]  /* verilator split_var */;
  wire [BITS:0] rests[0:BITS]  /* verilator split_var */;
  wire unused = &{1'b0, rests[BITS], roots[BITS][BITS]};

  assign {roots[0], rests[0]} = {(2 * BITS + 2) {1'b0}};
  assign root = roots[BITS][BITS-1:0];

  genvar step;
  generate
    for (step = 0; step < BITS; step = step + 1) begin : g_step
      wire [1:0] pair;
      wire unused_bits = &{1'b0, roots[step], rests[step]};

      if (step < PAIRS) begin : g_pair
        dyadic_delay #(.BITS(2), .TICKS(step)) pair_delay (
            .clk(clk), .tick(tick), .early(radicand[2*(PAIRS-step)-1-:2]), .late(pair));
      end else begin : g_zeros
        assign pair = 2'b00;
      end

      // This takes away 4 root + 1, or adds 4 root + 3.
      wire adds = step != 0 && !roots[step][0];
      wire [step+2:0] rest =
          {rests[step][step:0], pair} - {roots[step][step:0] ^ {(step + 1) {adds}}, 2'b01};
      wire [BITS+1:0] longer = {roots[step], !rest[step+2]};
      wire [step+1:0] late_rest;
      wire [step:0] late_root;
      wire unused_zeros = &{1'b0, longer};

      dyadic_delay #(.BITS(2 * step + 3)) hold (
          .clk(clk), .tick(tick), .early({longer[step:0], rest[step+1:0]}),
          .late({late_root, late_rest}));
      assign roots[step+1] = {{(BITS - step) {1'b0}}, late_root};
      assign rests[step+1] = {{(BITS - step - 1) {1'b0}}, late_rest};
    end
  endgenerate
endmodule

`default_nettype wire
