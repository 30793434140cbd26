package org.dyadictrig.cli;

import java.util.Objects;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.FixedFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a backend and a format. */
final class BackendOptions {
  static final String NAMES =
      "auto (the default: a board if there is one, else software), software, sim[:LIBRARY],"
          + " uio[:DEVICE], serial:PORT or litex:HOST:PORT[@ADDRESS|@CSV].";

  static final String FULL_SCALE =
      "Values have B - 1 fraction bits, as Q15 and Q31 do; +1 saturates.";

  @Option(names = "--backend", paramLabel = "NAME", description = NAMES)
  String name = "auto";

  @Option(names = "--bits", paramLabel = "B", description = "Word length, 8 to 32 (default 32).")
  @Nullable Integer bits;

  @Option(names = "--full-scale", description = FULL_SCALE)
  boolean fullScale;

  DyadicTrig open() {
    return DyadicTrig.builder()
        .backend(name)
        .bits(Objects.requireNonNullElse(bits, FixedFormat.MAX_BITS))
        .fullScale(fullScale)
        .offloadThreshold(1)
        .open();
  }
}
