// Scales a point up by a power of two, until one of its signed coordinates fills the word.
// That takes fewer than 2^STAGES places, and is ready at tick STAGES.
`default_nettype none

module dyadic_fast_normalise #(
    parameter BITS = 8,
    parameter STAGES = 3
) (
    input  wire            clk,
    input  wire            tick,
    input  wire [BITS-1:0] in_x,
    input  wire [BITS-1:0] in_y,
    output wire [BITS-1:0] x,
    output wire [BITS-1:0] y
);
  wire [2*BITS-1:0] points[0:STAGES]  /* verilator split_var */;
  assign points[STAGES] = {in_x, in_y};

  genvar stage;
  generate
    for (stage = 0; stage < STAGES; stage = stage + 1) begin : g_stage
      localparam BY = 1 << stage;
      wire [BITS-1:0] across = points[stage+1][BITS+:BITS], up = points[stage+1][0+:BITS];
      wire room = across[BITS-2-:BY] == {BY{across[BITS-1]}} && up[BITS-2-:BY] == {BY{up[BITS-1]}};
      wire [BITS-2:0] next_across = room ? across[BITS-2:0] << BY : across[BITS-2:0];
      wire [BITS-2:0] next_up = room ? up[BITS-2:0] << BY : up[BITS-2:0];

      dyadic_delay #(.BITS(2 * BITS)) shifted (
          .clk(clk), .tick(tick), .early({across[BITS-1], next_across, up[BITS-1], next_up}),
          .late(points[stage]));
    end
  endgenerate

  assign {x, y} = points[0];
endmodule

`default_nettype wire
