// A stage of a stream whose outputs all come from registers, ready included, at a beat every clock.
// A second register catches the beat that is already on its way when the far side stalls.
`default_nettype none

module dyadic_skid #(
    parameter BITS = 8,
    parameter CLEARED = 0  // 1 gives zeros when it has no beat
) (
    input wire clk,
    input wire rst,

    input  wire            in_valid,
    output wire            in_ready,
    input  wire [BITS-1:0] in,

    output wire            out_valid,
    input  wire            out_ready,
    output wire [BITS-1:0] out
);
  reg [BITS-1:0] out_q, caught_q;
  reg valid_q, ready_q;
  reg holding_q;  // equals `caught`

  initial {valid_q, ready_q, holding_q} = 3'b000;

  // Not ready with nothing on show happens only just after a reset.
  wire caught = !ready_q && valid_q;
  wire moves = !valid_q || out_ready;
  wire arrives = caught || ready_q && in_valid;

  // Each bit of this is one lookup table. Yosys would turn a choice of zeros into a reset, which
  // would then lie behind `arrives` and two long wires.
  wire [BITS-1:0] or_zeros = caught_q & {BITS{holding_q}} | in & {BITS{in_valid && !holding_q}};
  wire [BITS-1:0] next = CLEARED != 0 ? or_zeros : ready_q ? in : caught_q;

  always @(posedge clk) begin
    if (ready_q) caught_q <= in;
    if (moves) {valid_q, out_q} <= {arrives, next};
    ready_q <= moves || ready_q && !in_valid;
    holding_q <= !moves && arrives;
    if (rst) {valid_q, ready_q, holding_q} <= 3'b000;
  end

  assign in_ready = ready_q;
  assign out_valid = valid_q;
  assign out = out_q;
endmodule

`default_nettype wire
