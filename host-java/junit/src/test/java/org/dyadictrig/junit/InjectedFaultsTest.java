package org.dyadictrig.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.dyadictrig.BackendUnavailableException;
import org.dyadictrig.DeviceFaultException;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.Statistics;
import org.dyadictrig.WordBuffer;
import org.dyadictrig.internal.bus.DeviceMemory;
import org.dyadictrig.internal.bus.ForwardingMemory;
import org.dyadictrig.reference.Models;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults at seeded points of a batch never give a wrong word. MPFR gives the right ones. */
@Tag("full")
class InjectedFaultsTest {
  private static final int BITS = FaultTrial.BITS;
  private static final int CALLS = 100;

  /** For each path and each kind of backend; tests/java/faults raises it. */
  private static final int FAULTS = Integer.getInteger("dyadic.faults", 400);

  private static final Set<Fault> ONLY_WITHOUT_DMA =
      EnumSet.range(Fault.FLIPPED_OPERAND, Fault.FLIPPED_RESULT);
  private static final Set<Fault> ONLY_WITH_DMA =
      EnumSet.range(Fault.MEMORY_READ_ERROR, Fault.STALLED_MEMORY);

  private final Logger log = Logger.getLogger("org.dyadictrig");
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final Random random = new Random(6);
  private final WordBuffer[] buffers = new WordBuffer[FaultTrial.BUFFERS];
  private Simulation simulation;

  @BeforeEach
  void captureWarnings() {
    log.setFilter(
        record -> {
          if (record.getLevel().equals(Level.WARNING)) {
            warnings.add(record.getMessage());
          }
          return false;
        });
  }

  @AfterEach
  void stop() {
    log.setFilter(null);
    simulation.close();
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void noWordIsWrongAndNoOtherChanges(boolean dma, boolean auto) {
    List<Fault> kinds = new ArrayList<>(List.of(Fault.values()));
    kinds.removeAll(dma ? ONLY_WITHOUT_DMA : ONLY_WITH_DMA);
    Map<Fault, Integer> struck = new EnumMap<>(Fault.class);
    int total = 0;
    for (int round = 0; total < FAULTS; round++) {
      assertTrue(round < 2 * FAULTS, "most faults went unnoticed: " + struck);
      if (round % 100 == 0 || (dma && !Arrays.stream(buffers).allMatch(WordBuffer::isShared))) {
        start(dma, auto);
      }
      Fault fault = kinds.get(round % kinds.size());
      if (strikes(fault, dma, auto)) {
        struck.merge(fault, 1, Integer::sum);
        total++;
      }
    }
    System.out.printf("faults (dma %s, auto %s): %s%n", dma, auto, struck);
    assertNull(struck.get(Fault.LOST_INTERRUPT));
    kinds.remove(Fault.LOST_INTERRUPT);
    kinds.forEach(
        kind -> assertTrue(struck.getOrDefault(kind, 0) >= FAULTS / 20, struck::toString));
  }

  private boolean strikes(Fault fault, boolean dma, boolean auto) {
    DyadicTrig trig = simulation.trig();
    FaultTrial trial = new FaultTrial(trig, buffers, dma ? FaultTrial.WORDS - 1 : CALLS, random);
    Statistics before = trig.statistics();
    warnings.clear();
    simulation.inject(fault, random.nextInt(trial.length(dma)));
    boolean threw = trial.run();
    trial.assertEveryWord(fault);

    Statistics after = trig.statistics();
    boolean struck = after.faults() > before.faults();
    assertEquals(struck && !auto, threw);
    warnings.removeIf(text -> fault == Fault.LOST_INTERRUPT && text.contains("do not arrive"));
    assertEquals(struck && auto ? 1 : 0, warnings.size(), warnings::toString);
    if (auto) {
      long calls = after.deviceCalls() + after.fallbackCalls();
      assertEquals(trial.calls(), calls - before.deviceCalls() - before.fallbackCalls());
    }

    // Whatever the device still held now arrives.
    simulation.repair();
    if (!struck) {
      // A reset during the last record's words spoils nothing, and is found by the next call.
      try {
        assertEquals(1 << (BITS - 2), trig.cos(0));
      } catch (DeviceFaultException late) {
        assertTrue(late.getMessage().contains("as after a reset"), late.getMessage());
      }
    }
    long deviceCalls = trig.statistics().deviceCalls();
    assertEquals(1 << (BITS - 2), trig.cos(0));
    assertEquals(deviceCalls + 1, trig.statistics().deviceCalls());
    trial.assertEveryWord(fault);
    return struck;
  }

  /** The memory is so small that a batch is several jobs, and the buffers lie side by side. */
  private void start(boolean dma, boolean auto) {
    if (simulation != null) {
      simulation.close();
    }
    String library = dma ? Models.tinyWithDma() : Models.tiny();
    RecordedModel model =
        new RecordedModel(library) {
          @Override
          public DeviceMemory openMemory() throws IOException {
            return new ForwardingMemory(super.openMemory()) {
              @Override
              public int bytes() {
                return 64 << 10;
              }
            };
          }
        };
    simulation = new Simulation(model, library, BITS, auto);
    Arrays.setAll(buffers, i -> simulation.trig().allocate(FaultTrial.WORDS));
    assertEquals(dma, buffers[buffers.length - 1].isShared());
  }

  @ParameterizedTest
  @CsvSource({
    "HANG, hung",
    "RESET, reset",
    "ALL_ONES, all ones",
    "ALL_ZEROS, all zeros",
    "REPROGRAMMED, wrong bitstream",
    "NEWER_CORE, use a newer library",
    "FLIPPED_OPERAND, operands that were sent",
    "FLIPPED_RESULT, failed their CRC",
    "MEMORY_READ_ERROR, bus error as it read",
    "MEMORY_WRITE_ERROR, bus error as it wrote",
    "STALLED_MEMORY, memory does not answer"
  })
  void messageNamesTheCause(Fault fault, String cause) {
    for (boolean dma : new boolean[] {false, true}) {
      start(dma, false);
      int[] words = new int[300];
      simulation.inject(fault, 40);
      if ((dma ? ONLY_WITHOUT_DMA : ONLY_WITH_DMA).contains(fault)) {
        simulation.trig().cos(words, words);
        assertEquals(1 << (BITS - 2), words[299]);
        continue;
      }
      String message =
          assertThrows(DeviceFaultException.class, () -> simulation.trig().sin(words, words))
              .getMessage();
      assertTrue(message.contains(cause), message);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void interruptThatNeverComesIsOneWarning(boolean dma) {
    start(dma, false);
    simulation.inject(Fault.LOST_INTERRUPT, 0);
    for (int call = 0; call < 40; call++) {
      assertEquals(64, simulation.trig().cos(0));
    }
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("interrupts do not arrive"));
  }

  @Test
  void lastingFaultIsOneWarningOnAutoAndStaysAnExceptionByName() {
    simulation = new Simulation(Models.tiny(), BITS, true);
    simulation.inject(Fault.NEWER_CORE, 0);
    for (int call = 0; call < 5; call++) {
      assertEquals(64, simulation.trig().cos(0));
    }
    assertEquals(1, warnings.size());
    assertEquals("software", simulation.trig().backend().name());
    simulation.close();

    simulation = new Simulation(Models.tiny(), BITS, false);
    simulation.inject(Fault.NEWER_CORE, 0);
    assertThrows(DeviceFaultException.class, () -> simulation.trig().cos(0));
    assertThrows(BackendUnavailableException.class, () -> simulation.trig().cos(0));
  }
}
