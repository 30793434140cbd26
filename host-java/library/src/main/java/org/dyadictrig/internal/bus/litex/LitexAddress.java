package org.dyadictrig.internal.bus.litex;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What follows {@code litex:} in a backend's name: {@code HOST:PORT}, and then perhaps
 * {@code @0xADDRESS} or {@code @FILE}.
 *
 * @param core the core's byte address, or the path of the SoC's csr.csv
 */
record LitexAddress(String host, int port, String core) {
  private static final Pattern SYNTAX = Pattern.compile("([\\w.-]+):([1-9][0-9]{0,4})(?:@(.+))?");
  private static final int LAST_PORT = 65_535;
  private static final int WINDOW_BYTES = 0x10000;
  private static final long ADDRESS_SPACE_BYTES = 1L << Integer.SIZE;

  /** LiteX's own tools look for this file too. */
  private static final String DEFAULT_FILE = "csr.csv";

  /** What add_dyadic_trig, in the Python package, calls the core's region. */
  private static final String REGION = "dyadic";

  static LitexAddress parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(2)) > LAST_PORT) {
      throw malformed("the litex backend needs the host and port of litex_server");
    }
    String core = parts.group(3) == null ? DEFAULT_FILE : parts.group(3);
    if (isNumber(core) && !(core.matches("0[xX]\\p{XDigit}{1,8}") && isWindow(Long.decode(core)))) {
      throw malformed("'" + core + "' is not a 32-bit hexadecimal address, aligned to a word");
    }
    return new LitexAddress(parts.group(1), Integer.parseInt(parts.group(2)), core);
  }

  private static IllegalArgumentException malformed(String cause) {
    return new IllegalArgumentException(
        cause + "; write it as in litex:localhost:1234@csr.csv or litex:localhost:1234@0x10000");
  }

  private static boolean isNumber(String core) {
    return core.matches("0[xX]\\w*|[0-9]+");
  }

  private static boolean isWindow(long base) {
    return base >= 0 && base % Integer.BYTES == 0 && base + WINDOW_BYTES <= ADDRESS_SPACE_BYTES;
  }

  /** Returns the core's byte address, as a server with that link wants it. */
  int base(Link link) throws IOException {
    if (isNumber(core)) {
      return Long.decode(core).intValue();
    }
    CsrFile file = CsrFile.read(Path.of(core));
    // LitePCIe's BAR starts at the CSRs, and the server takes offsets into the BAR.
    long base = file.originOf(REGION) - (link == Link.PCIE ? file.originOf("csr") : 0);
    if (!isWindow(base)) {
      throw new IOException(core + " puts the core at an address that this link cannot reach");
    }
    return (int) base;
  }

  String backendName() {
    return "litex:" + host + ":" + port + (core.equals(DEFAULT_FILE) ? "" : "@" + core);
  }
}
