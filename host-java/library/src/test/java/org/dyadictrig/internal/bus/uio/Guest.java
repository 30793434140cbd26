package org.dyadictrig.internal.bus.uio;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import org.dyadictrig.BackendException;
import org.dyadictrig.DyadicTrig;

/** What the checks in the guest of tests/uio/guest share. */
final class Guest {
  static final String DRIVER = "/sys/bus/pci/drivers/uio_pci_generic";
  static final String CORE_SLOT = "0000:00:02.0";
  static final String CORE = "uio:/dev/uio0";
  static final String JAVA = "/java/bin/java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private Guest() {}

  static String shell(String command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("/bin/sh", "-c", command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new AssertionError(command + " failed: " + output);
    }
    return output;
  }

  static void requireRefusal(String backend, String cause) throws Exception {
    requireFailure(() -> DyadicTrig.open(backend, 32), cause);
  }

  static void requireFailure(Callable<?> action, String cause) throws Exception {
    try {
      action.call();
      throw new AssertionError("expected a failure with '" + cause + "'");
    } catch (BackendException failure) {
      require(failure.getMessage().contains(cause), failure.getMessage());
    }
  }

  static void require(boolean holds, String claim) {
    if (!holds) {
      throw new AssertionError(claim);
    }
    System.out.println("ok: " + claim);
  }
}
