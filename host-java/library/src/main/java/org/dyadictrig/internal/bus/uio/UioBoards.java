package org.dyadictrig.internal.bus.uio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dyadictrig.BackendUnavailableException;
import org.dyadictrig.internal.bus.Endpoint;
import org.dyadictrig.internal.bus.Log;
import org.dyadictrig.internal.bus.shim.ShimBus;
import org.dyadictrig.internal.bus.shim.ShimLibrary;

/** The backends {@code uio}, {@code uio:NAME} and {@code uio:/dev/uioN}. */
public final class UioBoards {
  /** The node's name in the device-tree overlay. */
  private static final String OUR_NAME = "dyadic-trig";

  private final UioDirectory directory;

  UioBoards(Path root) {
    this.directory = new UioDirectory(root);
  }

  /** Returns the boards of this machine. Tests stand a folder in for its root. */
  public static UioBoards ofSystem() {
    return new UioBoards(Path.of(System.getProperty("dyadic.test.root", "/")));
  }

  /** Says why {@code uio} has no device to try, if so. Opens none, and loads no native code. */
  public Optional<String> whyNone() {
    if (!directory.find(OUR_NAME).isEmpty()) {
      return Optional.empty();
    }
    // A remedy would only puzzle someone on a machine that has no FPGA.
    return Optional.of(
        directory.inDeviceTree(OUR_NAME) || !directory.find(UioDirectory.PCI_DRIVER).isEmpty()
            ? directory.whyNotFound(OUR_NAME)
            : "no board found (no UIO device is named '" + OUR_NAME + "')");
  }

  /**
   * Returns the nodes to try for a path, a name in sysfs, or "".
   *
   * @throws BackendUnavailableException if there is none, or no telling which is meant
   */
  public List<Endpoint> find(String device) {
    if (device.contains("/")) {
      return List.of(endpoint(device));
    }
    String name = device.isEmpty() ? OUR_NAME : device;
    List<Path> nodes = directory.find(name);
    if (nodes.isEmpty()) {
      throw new BackendUnavailableException(directory.whyNotFound(name), null);
    }
    // Strangers may share a name such as uio_pci_generic, and even opening one can disturb it.
    if (nodes.size() > 1 && !name.equals(OUR_NAME)) {
      throw new BackendUnavailableException(
          "several UIO devices are named '%s'; choose one of %s"
              .formatted(
                  name,
                  nodes.stream().map(node -> "uio:" + node).collect(Collectors.joining(", "))),
          null);
    }
    return nodes.stream().map(node -> endpoint(node.toString())).toList();
  }

  private static Endpoint endpoint(String node) {
    return new Endpoint("uio:" + node, () -> open(node));
  }

  private static ShimBus open(String node) throws IOException {
    ShimBus bus = ShimBus.open(ShimLibrary.bundled("dyadic_uio"), node);
    Optional<String> cause = UioInterrupt.whyUnusable(Path.of(node));
    if (cause.isPresent()) {
      Log.warn(
          "polling %s in place of waiting for its interrupt: %s (docs/linux.md)"
              .formatted(node, cause.get()));
    }
    return bus;
  }
}
