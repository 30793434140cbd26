package org.dyadictrig.junit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Uses misbehaving.v as a test of the release 570b0e6 could, and prints what it sees. */
final class Echo {
  private Echo() {}

  public static void main(String[] arguments) throws IOException {
    try (RecordedPins pins = new RecordedPins(Path.of(arguments[0]))) {
      Design design = new Design(pins);
      design.stall(50, 3);
      for (int word = 0; word < 20; word++) {
        design.send("in", List.of(Beat.of(24, word, -word)));
        long lane = design.receive("out", 1).get(0).lane(24, 1);
        System.out.println(design.clocks() + " " + lane + " " + design.get("echoed"));
      }
      pins.writeWaveform(Path.of(arguments[1]), 10);
    }
  }
}
