// dyadic_stream_shell loses, repeats and reorders nothing, for any source, sink and core that keeps
// its order. Calls and side bands carry their own numbers; the shell never looks at either.
`default_nettype none

module dyadic_shell_proof (
    input wire clk,
    input wire rst,
    input wire in_valid,
    input wire out_ready,
    input wire core_takes,
    input wire core_answers
);
  // Three bits number more beats than the shell and this core can hold between them.
  reg [2:0] sent_q, called_q, answered_q, received_q;
  wire [2:0] call, out_result, out_side;
  wire in_ready, call_valid, result_ready, out_valid;
  wire result_valid = core_answers && answered_q != called_q;

  dyadic_stream_shell #(.CALL_BITS(3), .RESULT_BITS(3), .SIDE_BITS(3), .DEPTH_BITS(1)) dut (
      .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready), .in_call(sent_q),
      .in_side(~sent_q), .call_valid(call_valid), .call_ready(core_takes), .call(call),
      .result_valid(result_valid), .result_ready(result_ready), .result(answered_q),
      .out_valid(out_valid), .out_ready(out_ready), .out_result(out_result), .out_side(out_side));

  always @(posedge clk) begin
    if (in_valid && in_ready) sent_q <= sent_q + 3'd1;
    if (call_valid && core_takes) called_q <= called_q + 3'd1;
    if (result_valid && result_ready) answered_q <= answered_q + 3'd1;
    if (out_valid && out_ready) received_q <= received_q + 3'd1;
    if (rst) {sent_q, called_q, answered_q, received_q} <= 0;
  end

`ifdef FORMAL
  reg started_q = 1'b0, stalled_q;
  reg [2:0] waited_q;  // clocks in which everyone else was willing, and still nothing came out
  wire willing = out_ready && core_takes && core_answers && (in_valid || sent_q != received_q);

  always @(posedge clk) begin
    {started_q, stalled_q} <= {1'b1, !rst && out_valid && !out_ready};
    waited_q <= willing && !out_valid && !rst ? waited_q + 3'd1 : 3'd0;
  end

  always @* begin
    if (!started_q) assume (rst);
    if (started_q) begin
      if (call_valid) assert (call == called_q && called_q != sent_q);
      if (out_valid) assert ({out_result, ~out_side} == {2{received_q}} && received_q != answered_q);
      if (stalled_q) assert (out_valid);
      assert (waited_q != 7);
    end
  end
`else
  wire unused = &{1'b0, call, out_result, out_side, received_q};
`endif
endmodule

`default_nettype wire
