package org.dyadictrig.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.dyadictrig.internal.bus.shim.Simulator;
import org.dyadictrig.internal.bus.shim.SimulatorBus;
import org.dyadictrig.reference.Models;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("full")
class DesignTest {
  private static final List<Beat> BEATS =
      IntStream.range(0, 200).mapToObj(i -> Beat.of(24, i, -i, 7)).toList();

  private final Design design = start();

  private static Design start() {
    try {
      String options =
          "--top misbehaving --sources " + Models.root().resolve("tests/design/misbehaving.v");
      return new Design(new RecordedPins(Path.of(Models.build(options))));
    } catch (IOException failure) {
      throw new AssertionError(failure);
    }
  }

  @AfterEach
  void stop() {
    design.pins().close();
  }

  @Test
  void beatsComeBackAndASeedRepeatsItsStalls() {
    Design again = start();
    for (Design each : List.of(design, again)) {
      each.stall(50, 3);
      each.send("in", BEATS);
      assertEquals(BEATS, each.receive("out", BEATS.size()));
    }
    again.pins().close();
    assertEquals(again.clocks(), design.clocks());
    assertTrue(design.clocks() > 2 * BEATS.size());
    design.run(1);
    assertEquals(BEATS.size(), design.get("echoed"));
    assertEquals(-199, BEATS.get(199).lane(24, 1));
  }

  @Test
  void missingOrNarrowPortIsNamed() {
    Class<IllegalArgumentException> refusal = IllegalArgumentException.class;
    assertSays(
        refusal,
        "no port s_axis_tvalid; its streams are [in, out]",
        () -> design.send("s_axis", BEATS));
    assertSays(
        refusal,
        "no port in_tlast",
        () -> design.send("in", List.of(Beat.of(8, 1).withLast(true))));
    assertSays(
        refusal, "72 bits of in_tdata", () -> design.send("in", List.of(Beat.of(64, 0, -1))));
    assertSays(refusal, "out leads out of", () -> design.send("out", BEATS));
    assertSays(refusal, "echoed is an output", () -> design.set("echoed", 1));
    assertSays(refusal, "3 bits of mode", () -> design.set("mode", 8));
    assertSays(IOException.class, "is a device", () -> new RecordedPins(Path.of(Models.tiny())));
  }

  @Test
  void hangSaysHowFarItGot() {
    assertFailsInMode(
        1, "hung: out gave 2 of 200 beats, and then none for 100000 clocks; in has left 198");
  }

  @Test
  void beatThatIsTakenBackIsFound() {
    design.stall(50, 1);
    assertFailsInMode(2, "out broke the rules of AXI4-Stream");
  }

  @Test
  void verilogErrorGivesItsTextAndAWaveformUpToIt(@TempDir Path folder) throws IOException {
    assertFailsInMode(3, "overflow in mode 3");
    assertSays(AssertionError.class, "misbehaving.v:", () -> design.run(1));
    design.pins().writeWaveform(folder.resolve("wave.vcd"), 5);
    assertTrue(Files.readString(folder.resolve("wave.vcd")).contains("\nb011 "));
  }

  @ParameterizedTest
  @CsvSource({"4, underflow", "5, $stop", "6, $finish"})
  void everyWayToStopFailsTheTest(int mode, String cause) {
    assertFailsInMode(mode, cause);
  }

  @Test
  void tenMillionClocksTakeNoMoreMemoryThanAFew() {
    long before = heapInUse();
    while (design.clocks() < 10_000_000) {
      design.send("in", BEATS);
      design.receive("out", BEATS.size());
      design.run(10_000);
    }
    long growth = heapInUse() - before;
    assertTrue(growth < 2 << 20, growth + " bytes");
  }

  @Test
  void deviceOpensAsADesignAndAsABackend() throws IOException {
    String library = Models.build("--top dyadic_axil --parameter WIDTH=8 --parameter FUNCTIONS=2");
    try (RecordedPins pins = new RecordedPins(Path.of(library));
        SimulatorBus backend = Simulator.start(library)) {
      Design device = new Design(pins);
      int[] identity = new int[3];
      backend.read(0, identity, identity.length);
      assertNotEquals(identity[0], identity[1]);
      for (int word = 0; word < identity.length; word++) {
        assertEquals(identity[word], (int) device.readRegister("s_axil", 4L * word));
      }
    }
  }

  static long heapInUse() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private void assertFailsInMode(int mode, String cause) {
    design.set("mode", mode);
    design.send("in", BEATS);
    assertSays(AssertionError.class, cause, () -> design.receive("out", BEATS.size()));
  }

  static void assertSays(Class<? extends Throwable> type, String cause, Executable call) {
    String message = assertThrows(type, call).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
