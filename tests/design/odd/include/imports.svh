import z_registers::*;
