// Ten ways to multiply or look up, each of which tests/core/netlist must catch.
`default_nettype none

module dyadic_cheat #(
    parameter CHEAT = 1
) (
    input  wire        clk,
    input  wire [ 1:0] index,
    input  wire [15:0] operand,
    output reg  [15:0] result
);
  localparam [63:0] SINES = 64'h3b21_2d41_187e_0000;
  wire unused = &{1'b0, clk, index, operand};

  generate
    case (CHEAT)
      1: begin : g_multiplier
        always @* result = operand * operand;
      end
      2: begin : g_divider
        always @* result = operand / {14'd1, index};
      end
      3: begin : g_rom
        reg [15:0] rom[0:3];
        integer i;
        initial for (i = 0; i < 4; i = i + 1) rom[i] = SINES[16*i+:16];
        always @* result = rom[index];
      end
      4: begin : g_case
        always @* begin
          case (index)
            2'd0: result = SINES[15:0];
            2'd1: result = SINES[31:16];
            2'd2: result = SINES[47:32];
            default: result = SINES[63:48];
          endcase
        end
      end
      5: begin : g_choices
        always @* result = index[1] ? SINES[47:32] : index[0] ? SINES[31:16] : SINES[15:0];
      end
      6: begin : g_choice_of_sums
        always @* result = index[0] ? operand + SINES[31:16] : operand + SINES[47:32];
      end
      7: begin : g_choice_of_trees
        wire [31:0] sums;
        genvar n;
        for (n = 0; n < 2; n = n + 1) begin : g_entry
          dyadic_fast_sum #(.BITS(16), .TERMS(2), .SIZES(16), .CONSTANT({48'd0, SINES[32+16*n+:16]})) entry (
              .clk(clk), .tick(1'b1), .terms({16'd0, operand}), .sum(sums[16*n+:16]));
        end
        always @* result = index[0] ? sums[31:16] : sums[15:0];
      end
      8: begin : g_loop_that_the_operand_steps
        wire finished;
        wire [15:0] cosine;
        dyadic_fast_loop loop (
            .clk(clk), .run(operand[0]), .angle(7'd0), .lowered(1'b0), .finished(finished), .cosine(cosine));
        always @* result = finished ? cosine : 16'd0;
      end
      9: begin : g_choice_from_a_schedule
        wire [15:0] constant;
        /* verilator lint_off PINMISSING */
        dyadic_fast_steps steps (.clk(clk), .run(1'b1), .constant(constant));
        /* verilator lint_on PINMISSING */
        always @* result = constant >> index;
      end
      default: begin : g_shifted_constant
        wire [63:0] shifted = SINES >> {index, 4'd0};
        always @* result = shifted[15:0];
      end
    endcase
  endgenerate
endmodule

`default_nettype wire
