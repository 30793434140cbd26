// An AXI4-Lite slave in front of the word bus of dyadic_device, whose read data goes straight out.
//
// AW and W are taken independently, in either order. No output depends on an input without a
// register between them. A write takes two clocks and a read three, when the master keeps up.
// Every response is OKAY, at unmapped addresses too: on Linux an error response is a SIGBUS.
`default_nettype none

module dyadic_axil_port (
    input wire aclk,
    input wire aresetn,  // synchronous

    input  wire [15:0] awaddr,
    input  wire [ 2:0] awprot,
    input  wire        awvalid,
    output wire        awready,

    input  wire [31:0] wdata,
    input  wire [ 3:0] wstrb,
    input  wire        wvalid,
    output wire        wready,

    output wire [1:0] bresp,
    output wire       bvalid,
    input  wire       bready,

    input  wire [15:0] araddr,
    input  wire [ 2:0] arprot,
    input  wire        arvalid,
    output wire        arready,

    output wire [ 1:0] rresp,
    output wire        rvalid,
    input  wire        rready,

    output wire        bus_valid,
    output wire        bus_write,
    output wire [13:0] bus_address,
    output wire [31:0] bus_write_data,
    output wire [ 3:0] bus_strobe
);
  localparam [1:0] OKAY = 2'b00;

  reg have_address_q, have_data_q, bvalid_q, reading_q, rvalid_q;
  reg [13:0] write_address_q;
  reg [31:0] write_data_q;
  reg [3:0] write_strobe_q;

  // AXI wants the valid outputs low throughout a reset, so also before its first clock.
  initial {have_address_q, have_data_q, bvalid_q, reading_q, rvalid_q} = 5'd0;

  // The word bus takes one access a clock. A write goes first, but never in two clocks running.
  wire write = have_address_q && have_data_q && !bvalid_q;
  wire read = arvalid && arready;
  wire unused = &{awprot, arprot, awaddr[1:0], araddr[1:0]};

  always @(posedge aclk) begin
    if (awready) write_address_q <= awaddr[15:2];
    if (wready) {write_data_q, write_strobe_q} <= {wdata, wstrb};
    have_address_q <= have_address_q ? !write : awvalid;
    have_data_q <= have_data_q ? !write : wvalid;
    bvalid_q <= write || (bvalid_q && !bready);
    reading_q <= read;
    rvalid_q <= reading_q || (rvalid_q && !rready);

    if (!aresetn) {have_address_q, have_data_q, bvalid_q, reading_q, rvalid_q} <= 5'd0;
  end

  assign bus_valid = aresetn && (write || read);
  assign bus_write = write;
  assign bus_address = write ? write_address_q : araddr[15:2];
  assign bus_write_data = write_data_q;
  assign bus_strobe = write_strobe_q;

  assign awready = !have_address_q;
  assign wready = !have_data_q;
  assign bresp = OKAY;
  assign bvalid = bvalid_q;
  assign arready = !write && !reading_q && !rvalid_q;
  assign rresp = OKAY;
  assign rvalid = rvalid_q;
endmodule

`default_nettype wire
