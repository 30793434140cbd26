// LiteX has no way to define a macro for every toolchain, so this file is read before the RTL.
`define DYADIC_GOWIN
