package org.dyadictrig.internal.bus.litex;

import java.io.IOException;
import java.time.Duration;
import org.dyadictrig.internal.bus.Endpoint;

/** The backend {@code litex:HOST:PORT[@ADDRESS|@FILE]}. */
public final class LitexBoards {
  /** A reply waits behind at most 509 written words, which take 0.2 s at 115,200 baud. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private LitexBoards() {}

  /**
   * Returns the place of the core behind a litex_server.
   *
   * @throws IllegalArgumentException if the host, the port or the address is malformed
   */
  public static Endpoint endpoint(String serverAndCore) {
    return endpoint(serverAndCore, PATIENCE);
  }

  static Endpoint endpoint(String serverAndCore, Duration patience) {
    LitexAddress address = LitexAddress.parse(serverAndCore);
    return new Endpoint(address.backendName(), () -> open(address, patience));
  }

  private static EtherboneBus open(LitexAddress address, Duration patience) throws IOException {
    ServerConnection server = ServerConnection.open(address.host(), address.port(), patience);
    try {
      EtherboneBus bus = new EtherboneBus(server, address);
      bus.requireMapped();
      return bus;
    } catch (IOException | RuntimeException failure) {
      server.close();
      throw failure;
    }
  }
}
