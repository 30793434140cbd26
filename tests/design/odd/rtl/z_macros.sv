`define BYTE_BITS 8
