// The constants of dyadic_fast_chain. tools/constants/run derives them and writes this file.
// Include it inside a module.

localparam SLOPE_BITS = 24, SLOPE_PLACES = 20, CONSTANT_BITS = 56, CONSTANT_PLACES = 48;
localparam RECORD_BITS = 8 + 8 + SLOPE_BITS + CONSTANT_BITS;
localparam CHOICE_BITS = 28, PLAN_BITS = 2 * 8 + 3 * CHOICE_BITS;

/* verilator lint_off VARHIDDEN */
// A level of a chain: the integer bits of its word, the halvings of its square, its slope and its
// constant. Slot 7 of a far chain has the slope of the distance.
function [RECORD_BITS-1:0] chain_level(input [3:0] chain, input [3:0] level);
  case ({chain, level})
    // Near, good to 14.8 bits.
    8'h00: chain_level = {-8'd1, 8'd0, 24'h100000, 56'h00827999fcef3};
    8'h01: chain_level = {8'd1, 8'd2, 24'h120000, 56'h0f9dcdf6ee8fa};
    // Near, good to 21.8 bits.
    8'h10: chain_level = {-8'd1, 8'd0, 24'h110000, 56'h02c70f19ef125};
    8'h11: chain_level = {-8'd1, 8'd4, 24'h120000, 56'h076177aadd475};
    8'h12: chain_level = {8'd1, 8'd3, 24'h100000, 56'h0d849620081e2};
    // Near, good to 26.4 bits.
    8'h20: chain_level = {-8'd1, 8'd0, 24'h13e000, 56'h03040bb9a5959};
    8'h21: chain_level = {-8'd1, 8'd4, 24'h160000, 56'h03ea974d15b67};
    8'h22: chain_level = {8'd1, 8'd4, 24'h0b0000, 56'h100516cbc2f7c};
    // Near, good to 37.9 bits.
    8'h30: chain_level = {8'd0, 8'd0, 24'h10f000, 56'h00cd895631392};
    8'h31: chain_level = {-8'd1, 8'd6, 24'h120000, 56'h072be8cfdb620};
    8'h32: chain_level = {8'd0, 8'd5, 24'h102000, 56'h0804eb7b43084};
    8'h33: chain_level = {8'd1, 8'd3, 24'h100000, 56'h07fcbf56f3698};
    // Near, good to 50.8 bits.
    8'h40: chain_level = {8'd1, 8'd0, 24'h110000, 56'h010a11d53c61e};
    8'h41: chain_level = {-8'd1, 8'd8, 24'h120000, 56'h0081b3aed79e3};
    8'h42: chain_level = {8'd0, 8'd7, 24'h106000, 56'h066b62ca59c93};
    8'h43: chain_level = {8'd0, 8'd5, 24'h100000, 56'h0fec8b1df5cb4};
    8'h44: chain_level = {8'd1, 8'd3, 24'h100000, 56'h0800030d2d0ac};
    // Far, good to 21.7 bits.
    8'h50: chain_level = {8'd0, 8'd0, 24'h104000, 56'h0dc4663147185};
    8'h51: chain_level = {8'd1, 8'd4, 24'h120000, 56'h0277761f25857};
    8'h52: chain_level = {8'd1, 8'd3, 24'h0c0000, 56'h1275a7f1f4067};
    8'h57: chain_level = {16'd0, 24'h208280, 56'h0};
    // Far, good to 27.1 bits.
    8'h60: chain_level = {8'd2, 8'd0, 24'h120000, 56'h0b205b309219c};
    8'h61: chain_level = {8'd1, 8'd6, 24'h140000, 56'h0ef7ef2a052bf};
    8'h62: chain_level = {8'd0, 8'd6, 24'h090000, 56'h0f1c8b9bef7fe};
    8'h63: chain_level = {8'd1, 8'd2, 24'h110000, 56'h157132064741c};
    8'h67: chain_level = {16'd0, 24'h240020, 56'h0};
    // Far, good to 29.8 bits.
    8'h70: chain_level = {8'd0, 8'd0, 24'h140100, 56'h0b055e977da21};
    8'h71: chain_level = {8'd0, 8'd7, 24'h0ac000, 56'h02e6999e31a9c};
    8'h72: chain_level = {8'd1, 8'd4, 24'h160000, 56'h0103a05865575};
    8'h73: chain_level = {8'd1, 8'd3, 24'h0c0000, 56'h11fe7f4f2fa12};
    8'h77: chain_level = {16'd0, 24'h280200, 56'h0};
    // Far, good to 39.2 bits.
    8'h80: chain_level = {8'd1, 8'd0, 24'h110000, 56'h01013aa1b5cb5};
    8'h81: chain_level = {8'd0, 8'd9, 24'h090000, 56'h0e48595f17ae1};
    8'h82: chain_level = {8'd1, 8'd6, 24'h102000, 56'h114f0314fe042};
    8'h83: chain_level = {8'd0, 8'd4, 24'h100000, 56'h0ff6657cbd6e9};
    8'h84: chain_level = {8'd1, 8'd1, 24'h180000, 56'h12000286afb4d};
    8'h87: chain_level = {16'd0, 24'h220000, 56'h0};
    // Far, good to 43.0 bits.
    8'h90: chain_level = {8'd1, 8'd0, 24'h104000, 56'h1ce0fddebc3df};
    8'h91: chain_level = {8'd0, 8'd8, 24'h114000, 56'h015f23ffc3664};
    8'h92: chain_level = {8'd1, 8'd7, 24'h0ee000, 56'h1ec50516a3218};
    8'h93: chain_level = {8'd0, 8'd5, 24'h0c4000, 56'h0fedc2cbe848d};
    8'h94: chain_level = {8'd1, 8'd2, 24'h110000, 56'h1570015eaeeae};
    8'h97: chain_level = {16'd0, 24'h208000, 56'h0};
    // Whole, good to 17.9 bits.
    8'ha0: chain_level = {8'd1, 8'd0, 24'h108000, 56'h00802b145c9cd};
    8'ha1: chain_level = {8'd1, 8'd4, 24'h110000, 56'h0bb816a1b5a12};
    8'ha2: chain_level = {8'd1, 8'd3, 24'h0f0000, 56'h0590e462f0aa6};
    // Whole, good to 27.7 bits.
    8'hb0: chain_level = {8'd1, 8'd0, 24'h10e000, 56'h056849e77089a};
    8'hb1: chain_level = {8'd1, 8'd6, 24'h120000, 56'h049ebc25834f8};
    8'hb2: chain_level = {8'd1, 8'd5, 24'h100000, 56'h0178bd8079f53};
    8'hb3: chain_level = {8'd1, 8'd3, 24'h0f0000, 56'h04dddd59e1bc4};
    // Whole, good to 37.6 bits.
    8'hc0: chain_level = {8'd1, 8'd0, 24'h110000, 56'h0104a1b19168b};
    8'hc1: chain_level = {8'd1, 8'd8, 24'h120000, 56'h048af0f273ec9};
    8'hc2: chain_level = {8'd2, 8'd7, 24'h104000, 56'h1a681180827e8};
    8'hc3: chain_level = {8'd2, 8'd5, 24'h100000, 56'h3fecb381dc902};
    8'hc4: chain_level = {8'd1, 8'd3, 24'h100000, 56'h100002b04d8ae};
    // Whole, good to 48.1 bits.
    8'hd0: chain_level = {8'd4, 8'd0, 24'h100000, 56'hc9ba3d485dabf};
    8'hd1: chain_level = {8'd2, 8'd10, 24'h110000, 56'h15b4cbb3c26fa};
    8'hd2: chain_level = {8'd2, 8'd9, 24'h0e8000, 56'h23226289ee18c};
    8'hd3: chain_level = {8'd0, 8'd7, 24'h0c0000, 56'h08f46a816f040};
    8'hd4: chain_level = {8'd1, 8'd4, 24'h122000, 56'h02105a0f053ae};
    8'hd5: chain_level = {8'd1, 8'd2, 24'h100000, 56'h0ffffffd2d5e6};
    default: chain_level = 96'd0;
  endcase
endfunction

// A plan has the places of a near and a far chain and the choice of each, and then the same for a
// whole chain. A choice is the chain's number, then a digit for each level, the first level's last,
// which is added to its constant. These plans keep every error within 1.5 * 2^-grade.
function [PLAN_BITS-1:0] graded_plan(input integer grade);
  case (grade)
    13: graded_plan = {8'd14, 28'h0000011, 28'h5000223, 8'd15, 28'ha000131};
    14: graded_plan = {8'd16, 28'h0000023, 28'h5000234, 8'd16, 28'ha000322};
    15: graded_plan = {8'd18, 28'h0000022, 28'h5000322, 8'd17, 28'ha000214};
    16: graded_plan = {8'd18, 28'h1000134, 28'h5000234, 8'd18, 28'ha000332};
    17: graded_plan = {8'd19, 28'h1000223, 28'h5000323, 8'd19, 28'ha000224};
    18: graded_plan = {8'd20, 28'h1000322, 28'h5000432, 8'd22, 28'ha000433};
    19: graded_plan = {8'd21, 28'h1000214, 28'h5000443, 8'd21, 28'hb005025};
    20: graded_plan = {8'd23, 28'h1000142, 28'h5000242, 8'd23, 28'hb002424};
    21: graded_plan = {8'd24, 28'h1000233, 28'h5000445, 8'd24, 28'hb004444};
    22: graded_plan = {8'd27, 28'h1000224, 28'h5000435, 8'd25, 28'hb005425};
    23: graded_plan = {8'd26, 28'h2000555, 28'h6005453, 8'd26, 28'hb005443};
    24: graded_plan = {8'd27, 28'h2000445, 28'h6003244, 8'd27, 28'hb004423};
    25: graded_plan = {8'd28, 28'h2000454, 28'h6003545, 8'd28, 28'hb005255};
    26: graded_plan = {8'd30, 28'h2000545, 28'h6005353, 8'd29, 28'hb004446};
    27: graded_plan = {8'd31, 28'h3004434, 28'h7004444, 8'd31, 28'hb004555};
    28: graded_plan = {8'd32, 28'h3005345, 28'h7005455, 8'd31, 28'hc055454};
    29: graded_plan = {8'd33, 28'h3004546, 28'h7005566, 8'd33, 28'hc045446};
    30: graded_plan = {8'd34, 28'h3005456, 28'h8065534, 8'd34, 28'hc055336};
    31: graded_plan = {8'd35, 28'h3003456, 28'h8045556, 8'd35, 28'hc065334};
    32: graded_plan = {8'd36, 28'h3003337, 28'h8064544, 8'd36, 28'hc045334};
    33: graded_plan = {8'd37, 28'h3004336, 28'h8045554, 8'd37, 28'hc045644};
    34: graded_plan = {8'd38, 28'h3004367, 28'h8056654, 8'd38, 28'hc066646};
    35: graded_plan = {8'd39, 28'h3006666, 28'h8065656, 8'd39, 28'hc065656};
    36: graded_plan = {8'd40, 28'h3004565, 28'h8056646, 8'd40, 28'hc056666};
    37: graded_plan = {8'd41, 28'h3004565, 28'h8056467, 8'd42, 28'hc055645};
    38: graded_plan = {8'd43, 28'h3005667, 28'h8065456, 8'd42, 28'hd576765};
    39: graded_plan = {8'd44, 28'h4066467, 28'h8066565, 8'd43, 28'hd675765};
    40: graded_plan = {8'd44, 28'h4066467, 28'h9077577, 8'd44, 28'hd566777};
    41: graded_plan = {8'd45, 28'h4044767, 28'h9077557, 8'd45, 28'hd577676};
    default: graded_plan = {8'd47, 28'h4065556, 28'h9067556, 8'd46, 28'hd757667};
  endcase
endfunction

// These plans round every word of one format correctly.
function [PLAN_BITS-1:0] exact_plan(input integer width, input integer full_scale);
  case (10 * width + full_scale)
    80: exact_plan = {8'd13, 28'h0000011, 28'h5000323, 8'd11, 28'ha000500};
    81: exact_plan = {8'd12, 28'h0000012, 28'h5000510, 8'd15, 28'ha000131};
    90: exact_plan = {8'd13, 28'h0000022, 28'h5000620, 8'd15, 28'ha000131};
    91: exact_plan = {8'd15, 28'h0000011, 28'h5000323, 8'd16, 28'ha000234};
    100: exact_plan = {8'd17, 28'h1000114, 28'h5000424, 8'd18, 28'ha000018};
    101: exact_plan = {8'd16, 28'h0000070, 28'h5000333, 8'd18, 28'ha000244};
    110: exact_plan = {8'd18, 28'h1000333, 28'h5000433, 8'd18, 28'hb004212};
    111: exact_plan = {8'd19, 28'h1000122, 28'h5000423, 8'd19, 28'ha000017};
    120: exact_plan = {8'd21, 28'h1000113, 28'h5000222, 8'd21, 28'hb002344};
    121: exact_plan = {8'd21, 28'h1000312, 28'h5000432, 8'd22, 28'hb004233};
    130: exact_plan = {8'd23, 28'h1000244, 28'h5000344, 8'd23, 28'hb004433};
    131: exact_plan = {8'd22, 28'h1000344, 28'h5000434, 8'd24, 28'hb004444};
    140: exact_plan = {8'd25, 28'h2000552, 28'h5000543, 8'd25, 28'hb004445};
    141: exact_plan = {8'd25, 28'h1000223, 28'h7001368, 8'd25, 28'hb006415};
    150: exact_plan = {8'd26, 28'h2000555, 28'h7003371, 8'd27, 28'hb001465};
    151: exact_plan = {8'd26, 28'h2000454, 28'h6005453, 8'd26, 28'hb003434};
    160: exact_plan = {8'd26, 28'h2000473, 28'h7008117, 8'd28, 28'hb005434};
    161: exact_plan = {8'd29, 28'h3008017, 28'h6003553, 8'd31, 28'hc055555};
    170: exact_plan = {8'd29, 28'h3008017, 28'h6003553, 8'd31, 28'hc055555};
    171: exact_plan = {8'd31, 28'h3005456, 28'h8026266, 8'd32, 28'hc033555};
    180: exact_plan = {8'd34, 28'h3006744, 28'h8043355, 8'd33, 28'hc054556};
    default: exact_plan = {8'd32, 28'h3005554, 28'h9046555, 8'd32, 28'hc053546};
  endcase
endfunction
/* verilator lint_on VARHIDDEN */
