package org.dyadictrig.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.dyadictrig.CoreWord;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.junit.BitTrueModel.Result;
import org.dyadictrig.reference.Models;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** What Java adds to the C library. tests/model/spread holds that to the RTL. */
@Tag("full")
@WithSimulatedDesign(BitTrueModelTest.LIBRARY)
class BitTrueModelTest {
  static final String LIBRARY = "target/modelled.so";

  /** These are the options of StreamBlocksTest too, so that one build serves both. */
  @BeforeAll
  static void build() throws IOException {
    String options = "--top dyadic_nco --parameter USER_BITS=11 --parameter WIDTH=16";
    Path built = Path.of(Models.build(options + " --parameter INTERVAL=1"));
    Files.copy(built, Path.of(LIBRARY), StandardCopyOption.REPLACE_EXISTING);
  }

  @Test
  void predictsEveryBeatOfAnOscillator(
      Design design, @ModelOf(module = "dyadic_nco") BitTrueModel model) {
    Random random = new Random(21);
    List<Beat> expected = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      long frequency = random.nextLong();
      int phase = random.nextInt(1 << 16);
      design.send("s_axis", List.of(Beat.of(48, frequency, phase)));
      Result result = model.nco(frequency, phase);
      int flags = (result.first().nearTie() ? 1 : 0) + (result.second().nearTie() ? 2 : 0);
      expected.add(
          Beat.of(16, result.first().word(), result.second().word()).withUser(flags << 11));
    }
    assertIterableEquals(expected, design.receive("m_axis", expected.size()));
  }

  @Test
  void eachModuleHasItsOrderOfWords(
      @ModelOf(module = "dyadic_fast", parameters = "WIDTH=12") BitTrueModel fast,
      @ModelOf(module = "dyadic_axis", parameters = "FAST=1") BitTrueModel axis,
      @ModelOf(module = "dyadic_rotate") BitTrueModel rotate) {
    assertEquals(unflagged(0x400, 0, false), fast.fast(TrigFunction.ATAN2, 8, 0x10, 0x0f));
    assertEquals(unflagged(0x4000, 0, false), axis.axis(TrigFunction.ATAN2, 0, 5));
    assertEquals(unflagged(0, 0, true), axis.axis(TrigFunction.SQRT, -1, 0));
    assertEquals(unflagged(-2, 1, false), rotate.rotate(1, 2, 0x4000));
  }

  @Test
  void mistakesAreNamed(@ModelOf(module = "dyadic_fast") BitTrueModel fast) {
    assertSays("in_bits must be 8 to 32", () -> fast.fast(TrigFunction.SIN, 7, 0, 0));
    assertSays("a model of dyadic_fast, not of dyadic_nco", () -> fast.nco(0, 0));
    assertSays("WIDTH must be", () -> new BitTrueModel(Path.of(LIBRARY), "dyadic_nco", "WIDTH=7"));
  }

  @Test
  void designOfOtherRtlHasNoModel(@TempDir Path folder) throws IOException {
    String other = Models.mutant("--top dyadic_skid", folder, "rtl/files.f", "\n", "\n\n");
    assertSays("no bit-true model", () -> new BitTrueModel(Path.of(other), "dyadic_nco", ""));
  }

  private static Result unflagged(int first, int second, boolean clamped) {
    return new Result(new CoreWord(first, false), new CoreWord(second, false), clamped);
  }

  private static void assertSays(String cause, Executable mistake) {
    String message = assertThrows(Exception.class, mistake).toString();
    assertTrue(message.contains(cause), message);
  }
}
