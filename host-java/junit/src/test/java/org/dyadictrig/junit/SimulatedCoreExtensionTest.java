package org.dyadictrig.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dyadictrig.DeviceFaultException;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.reference.Models;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

class SimulatedCoreExtensionTest {
  @TempDir Path waveforms;

  @Nested
  @WithSimulatedCore(bits = 16)
  class AsUsersWriteIt {
    private DyadicTrig fromSetUp;

    @BeforeEach
    void setUp(DyadicTrig trig) {
      fromSetUp = trig;
    }

    @Test
    void countsClocksAndAccesses(DyadicTrig trig, Simulation simulation) {
      assertSame(fromSetUp, trig);
      assertEquals("sim", trig.backend().name());
      long clocks = simulation.clocks();
      long accesses = simulation.busAccesses();
      int[] words = new int[100];
      trig.cos(words, words);
      assertEquals(1 << 14, words[99]);
      assertTrue(simulation.clocks() - clocks > 1000);
      assertEquals(215, simulation.busAccesses() - accesses, 5);
    }

    @Test
    void faultIsAnException(DyadicTrig trig, Simulation simulation) {
      simulation.inject(Fault.FLIPPED_RESULT, 0);
      assertThrows(DeviceFaultException.class, () -> trig.cos(0));
      assertEquals(1 << 14, trig.cos(0));
      assertThrows(IllegalArgumentException.class, () -> simulation.inject(Fault.HANG, -1));
    }

    @Test
    @WithSimulatedCore(fallback = true)
    void nearestAnnotationApplies(DyadicTrig trig, Simulation simulation) {
      simulation.inject(Fault.HANG, 0);
      assertEquals(1 << 30, trig.cos(0));
      assertEquals(1, trig.statistics().fallbackCalls());
    }
  }

  /** Run only by the tests below, since one of these fails. */
  @WithSimulatedCore(bits = 8)
  static class Sample {
    @BeforeEach
    void onlyWhenLaunchedHere() {
      assumeTrue(launching);
    }

    @Test
    void passes(DyadicTrig trig) {
      assertEquals(8, trig.backend().core().orElseThrow().width());
      leaked = trig;
    }

    @Test
    void isAborted(DyadicTrig trig) {
      assumeTrue(trig.cos(0) == 0);
    }

    @Test
    void fails(DyadicTrig trig) {
      trig.sin(new int[500], new int[500]);
      assertEquals(0, trig.sin(0x15), "wrong on purpose");
    }
  }

  private static boolean launching;
  private static DyadicTrig leaked;

  @Test
  void onlyTheFailedTestLeavesItsLastClocksAsWaveform() throws IOException {
    TestExecutionSummary summary = launch(Models.tiny());
    assertEquals(1, summary.getTestsSucceededCount());
    assertEquals(1, summary.getTestsAbortedCount());
    assertEquals(1, summary.getTestsFailedCount());
    assertThrows(IllegalStateException.class, () -> leaked.cos(0));

    File[] files = waveforms.toFile().listFiles();
    assertEquals(1, files.length);
    assertTrue(files[0].getName().matches("Sample\\.fails-\\p{XDigit}{8}\\.vcd"));
    List<String> lines = Files.readAllLines(files[0].toPath());
    assertTrue(lines.stream().anyMatch(line -> line.contains("s_axil_wdata")));
    assertTrue(lines.stream().anyMatch(line -> line.matches("b0*10101" + "0".repeat(24) + " .*")));
    assertEquals(2 * 300, lines.stream().filter(line -> line.startsWith("#")).count());
  }

  @Test
  void waveformOfDmaShowsTheWordsThatWereInMemory() throws IOException {
    assertEquals(1, launch(Models.tinyWithDma()).getTestsFailedCount());
    List<String> lines = Files.readAllLines(waveforms.toFile().listFiles()[0].toPath());
    assertTrue(lines.stream().anyMatch(line -> line.contains("m_axi_rdata")));
    assertTrue(lines.stream().anyMatch(line -> line.matches("b[01]{32}0{27}10101 .*")));
  }

  @Test
  void historyOfAccessesTakesNoMemory() throws IOException {
    try (RecordedModel model = new RecordedModel(Models.tiny())) {
      long before = DesignTest.heapInUse();
      for (int access = 0; access < 200_000; access++) {
        model.read(0, new int[1], 1);
      }
      long growth = DesignTest.heapInUse() - before;
      assertTrue(growth < 2 << 20, growth + " bytes");
    }
  }

  @Test
  void missingModelFailsEachTestWithItsPath() {
    TestExecutionSummary summary = launch("no-such-model.so");
    assertEquals(3, summary.getTestsFailedCount());
    for (TestExecutionSummary.Failure failure : summary.getFailures()) {
      assertTrue(failure.getException().getMessage().contains("no-such-model.so"));
    }
  }

  private TestExecutionSummary launch(String model) {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    launching = true;
    try {
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(selectClass(Sample.class))
                  .configurationParameter("dyadic.model", model)
                  .configurationParameter("dyadic.waveform.folder", waveforms.toString())
                  .configurationParameter("dyadic.waveform.clocks", "300")
                  .build(),
              listener);
    } finally {
      launching = false;
    }
    return listener.getSummary();
  }
}
