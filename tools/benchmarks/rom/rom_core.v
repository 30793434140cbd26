// What an FPGA with RAM and DSP blocks to spare would use, for `dyadic bench cores` to measure our
// cores against. It is no part of the product. It has dyadic_core's ports, stream control and
// contract for 16-bit sincos, from a table of a quarter of a sine wave and a product for each word.
`default_nettype none

module rom_core #(
    parameter WIDTH = 16,
    parameter FUNCTIONS = 16'h0004
) (
    input  wire             clk,
    input  wire             rst,

    input  wire             in_valid,
    output wire             in_ready,
    input  wire [      3:0] in_function,  // ignored
    input  wire [      5:0] in_bits,      // ignored
    input  wire [WIDTH-1:0] in_a,
    input  wire [WIDTH-1:0] in_b,

    output wire             out_valid,
    input  wire             out_ready,
    output wire [WIDTH-1:0] out_a,
    output wire [WIDTH-1:0] out_b,
    output wire [      1:0] out_near_tie,
    output wire             out_clamped
);
  localparam real STEP = 6.283185307179586 / 65536, ONE = 2.0 ** 24;
  localparam WINDOW = 24;  // on each side of a tie, in 1/1024 LSB

  wire tick, running, finished;
  wire [33:0] results;
  wire unused = &{1'b0, in_function, in_bits, in_b, running, finished};

  dyadic_pacer #(.INTERVAL(1), .TICKS(3)) pacer (
      .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready),
      .out_valid(out_valid), .out_ready(out_ready),
      .tick(tick), .running(running), .finished(finished));

  // A line for each 32 angles: its start, with the rounding and the window added, above its slope.
  reg [35:0] lines[0:511];

  genvar n;
  generate
    if (WIDTH != 16 || FUNCTIONS != 4) begin : g_bad_build
      rom_error_FUNCTIONS_must_be_sincos_at_a_WIDTH_of_16 stop ();
    end

    for (n = 0; n < 512; n = n + 1) begin : g_line
      localparam real MIDDLE = STEP * (32 * n + 16);
      localparam SLOPE = $rtoi(ONE * STEP * $cos(MIDDLE) + 0.5);
      localparam START =
          $rtoi(ONE * $sin(MIDDLE) * (1 - 64 * STEP * STEP)) - 16 * SLOPE + 512 + WINDOW;
      initial lines[n] = {START[24:0], SLOPE[10:0]};
    end

    for (n = 0; n < 2; n = n + 1) begin : g_lane
      wire [1:0] quadrant = in_a[15:14] + n[1:0];
      wire [13:0] mirrored = in_a[13:0] ^ {14{quadrant[0]}};
      reg [35:0] line_q;
      reg [5:0] offset_q;
      reg [24:0] start_q, size_q;
      reg [16:0] rise_q, result_q;
      reg [2:0] negative_q;
      wire [15:0] word = ({1'b0, size_q[24:10]} ^ {16{negative_q[2]}}) + {15'd0, negative_q[2]};
      wire unused_bits = &{1'b0, size_q};

      always @(posedge clk) begin
        if (tick) begin
          negative_q <= {negative_q[1:0], quadrant[1]};
          line_q <= lines[mirrored[13:5]];
          offset_q <= {1'b0, mirrored[4:0]} + {5'd0, quadrant[0]};
          start_q <= line_q[35:11];
          rise_q <= line_q[10:0] * offset_q;
          size_q <= start_q + {8'd0, rise_q};
          result_q <= {size_q[9:4] < WINDOW / 8, word};
        end
      end
      assign results[17*n+:17] = result_q;
    end
  endgenerate

  assign {out_near_tie[1], out_b, out_near_tie[0], out_a} = results;
  assign out_clamped = 1'b0;
endmodule

`default_nettype wire
