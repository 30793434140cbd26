package org.dyadictrig.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.dyadictrig.reference.Models;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("full")
@WithSimulatedDesign(SimulatedDesignExtensionTest.LIBRARY)
class SimulatedDesignExtensionTest {
  static final String LIBRARY = "target/misbehaving.so";

  private Design fromSetUp;

  @BeforeAll
  static void build() throws IOException {
    Path source = Models.root().resolve("tests/design/misbehaving.v");
    Path built = Path.of(Models.build("--top misbehaving --sources " + source));
    Files.copy(built, Path.of(LIBRARY), StandardCopyOption.REPLACE_EXISTING);
  }

  @BeforeEach
  void setUp(Design design) {
    fromSetUp = design;
  }

  @RepeatedTest(2)
  void eachTestGetsADesignOfItsOwn(Design design) {
    assertSame(fromSetUp, design);
    assertEquals(0, design.get("echoed"));
    design.send("in", List.of(Beat.of(8, 5)));
    assertEquals(List.of(Beat.of(8, 5)), design.receive("out", 1));
    long before = design.clocks();
    design.run(7);
    assertEquals(before + 7, design.clocks());
    assertEquals(1, design.get("echoed"));
    assertThrows(IllegalArgumentException.class, () -> design.stall(101, 1));
  }

  @Test
  void beatKeepsEachOfItsSignals() {
    assertEquals(
        new Beat(BigInteger.valueOf(0x02ff), BigInteger.TEN, 3, true),
        Beat.of(8, -1, 2).withUser(10).withId(3).withLast(true));
    assertThrows(IllegalArgumentException.class, () -> Beat.of(65, 0));
    assertEquals(
        new BigInteger("ffffffffffffffff", 16), new RoutedBeat(Beat.of(8, 1), -1, 0).keep());
  }
}
