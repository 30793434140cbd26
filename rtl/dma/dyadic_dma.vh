// How the DMA master cuts up a byte offset, and what its parts hand each other. These are macros
// because ports use them, so include this file before the module.
`ifndef DYADIC_DMA_VH
`define DYADIC_DMA_VH

// A word has 4 bytes, a beat 8, and a page 4,096. A burst stays within an aligned block of 16 beats,
// so it crosses no page and suits AXI3.
`define DYADIC_WORD_LSB 2
`define DYADIC_BEAT_LSB 3
`define DYADIC_BLOCK_LSB 7
`define DYADIC_PAGE_LSB 12
`define DYADIC_BEAT_IN_BLOCK `DYADIC_BLOCK_LSB-1:`DYADIC_BEAT_LSB
`define DYADIC_BEAT_IN_PAGE `DYADIC_PAGE_LSB-1:`DYADIC_BEAT_LSB

// A count of calls or words, of which the window holds fewer than 2^30.
`define DYADIC_COUNT_BITS (32 - `DYADIC_WORD_LSB)

// A burst is asked for as the offset of its first beat, then its length: its beats less one.
`define DYADIC_LENGTH_BITS (`DYADIC_BLOCK_LSB - `DYADIC_BEAT_LSB)
`define DYADIC_BURST_BITS (32 - `DYADIC_BEAT_LSB + `DYADIC_LENGTH_BITS)

// A beat to write is a strobe for each of its two words, then the words.
`define DYADIC_STROBED_BEAT_BITS (2 + 64)

// The arrays of a job: two of operands; two of results, and the near-ties.
`define DYADIC_SOURCES 2
`define DYADIC_SINKS 3

`endif
