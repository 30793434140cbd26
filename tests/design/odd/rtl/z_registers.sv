package z_registers;
  localparam logic [7:0] GAIN = 8'h04, SILENT = 8'hf0;
endpackage
