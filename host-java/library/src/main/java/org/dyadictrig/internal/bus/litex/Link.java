package org.dyadictrig.internal.bus.litex;

/** How litex_server reaches its board, as far as that matters to a client. */
enum Link {
  /** The server passes a write on as one packet, and LiteEth's default buffer holds 16 words. */
  ETHERNET(8),
  PCIE(255),
  /** UART, JTAG or USB. */
  OTHER(255);

  /** The longest write. Etherbone itself allows 255 words. */
  final int writeWords;

  Link(int writeWords) {
    this.writeWords = writeWords;
  }

  /** Takes the first field of the server's greeting. */
  static Link named(String name) {
    return switch (name) {
      case "CommUDP" -> ETHERNET;
      case "CommPCIe" -> PCIE;
      default -> OTHER;
    };
  }
}
