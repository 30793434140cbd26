// Echoes a stream, and goes wrong in the way that `mode` asks for.
`default_nettype none

module misbehaving (
    input  wire        clk,
    input  wire        rst,
    input  wire [ 2:0] mode,
    output reg  [23:0] echoed,
    input  wire [71:0] in_tdata,
    input  wire        in_tvalid,
    output wire        in_tready,
    output wire [71:0] out_tdata,
    output wire        out_tvalid,
    input  wire        out_tready
);
  localparam [2:0] HANG = 3'd1, WITHDRAW = 3'd2, FATAL = 3'd3;
  localparam [2:0] ERROR = 3'd4, STOP = 3'd5, FINISH = 3'd6;

  wire ready;
  wire hung = mode == HANG && echoed != 0;

  dyadic_skid #(.BITS(72)) stage (
      .clk(clk), .rst(rst), .in_valid(in_tvalid && !hung), .in_ready(ready), .in(in_tdata),
      .out_valid(out_tvalid), .out_ready(mode == WITHDRAW || out_tready), .out(out_tdata));

  always @(posedge clk) begin
    echoed <= rst ? 24'd0 : echoed + {23'd0, out_tvalid && out_tready};
    if (mode == FATAL && in_tvalid) $fatal(1, "overflow in mode %0d", mode);
    if (mode == ERROR && in_tvalid) $error("underflow");
    if (mode == STOP && in_tvalid) $stop;
    if (mode == FINISH && in_tvalid) $finish;
  end

  assign in_tready = ready && !hung;
endmodule

`default_nettype wire
