package org.dyadictrig.junit;

import static org.dyadictrig.junit.DesignTest.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dyadictrig.junit.WithSimulatedDesign.Clock;
import org.dyadictrig.reference.Models;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** The design in tests/design/odd, which has the ports, names and files that real ones have. */
@Tag("full")
@WithSimulatedDesign(
    value = OddDesignTest.LIBRARY,
    clocks = {
      @Clock(
          value = "ACLK",
          megahertz = 125,
          buses = {"S_AXIS", "s_axil", "lanes[0]", "lanes[1]", "sum"}),
      @Clock(value = "out_clk", megahertz = 50, buses = "m_axis")
    },
    activeLowResets = "rstn",
    activeHighResets = "clear")
class OddDesignTest {
  static final String LIBRARY = "target/odd.so";
  private static final Path MEMORY = Path.of("target/odd.hex");
  private static final List<RoutedBeat> BEATS =
      IntStream.range(0, 300).mapToObj(i -> new RoutedBeat(Beat.of(32, i), i % 16, i % 7)).toList();

  @BeforeAll
  static void build() throws IOException {
    Files.writeString(MEMORY, "12 34\n");
    Models.build(
        ("--top odd__top --sources ODD/rtl ODD/vendor/files.f --include ODD/include --define DATA_BITS=32"
                + " --define MEMORY_FILE=\""
                + MEMORY
                + "\" --output "
                + LIBRARY)
            .replace("ODD", Models.root().resolve("tests/design/odd").toString()));
  }

  @Test
  void eachClockHasItsRateAndEachResetItsLevel(Design design) {
    assertEquals(16, design.peek("out_resets"));
    design.run(1000);
    assertEquals(1000, design.clocks());
    assertEquals(999, design.get("in_clocks"));
    assertEquals(1000, design.peek("in_clocks"));
    assertEquals(400, design.peek("out_clocks"));
    assertEquals("", design.undrivenInputs());
  }

  @Test
  void beatsCrossToASlowerClockWithTheirKeepAndDest(Design design) {
    design.stall(40, 1);
    design.sendRouted("S_AXIS", BEATS);
    assertEquals(BEATS, design.receiveRouted("m_axis", BEATS.size()));
  }

  @Test
  @WithSimulatedDesign(
      value = LIBRARY,
      clocks = {
        @Clock(value = "out_clk", buses = "m_axis"),
        @Clock(
            value = "ACLK",
            megahertz = 100 / 3.0,
            buses = {"S_AXIS", "s_axil", "lanes[0]", "lanes[1]", "sum"})
      },
      activeLowResets = "rstn")
  void streamsMoveWhileRegistersOfAnotherClockAreUsed(Design design) {
    design.sendRouted("S_AXIS", BEATS);
    for (int i = 0; i < BEATS.size(); i++) {
      design.writeRegister("s_axil", 4, 1);
      assertEquals(1, design.readRegister("s_axil", 4));
    }
    long before = design.clocks();
    assertEquals(BEATS, design.receiveRouted("m_axis", BEATS.size()));
    assertEquals(before, design.clocks());
  }

  @Test
  void plainBeatKeepsAllItsBytesUnlessTheTestHasSetThePort(Design design) {
    Beat plain = Beat.of(32, 9);
    design.send("S_AXIS", List.of(plain));
    assertEquals(List.of(new RoutedBeat(plain, 0xf, 0)), design.receiveRouted("m_axis", 1));
    assertEquals(0xf, design.get("S_AXIS_TKEEP"));
    assertEquals(0xf, design.get("S_AXIS_TSTRB"));

    design.set("S_AXIS_TKEEP", 0x3);
    design.set("S_AXIS_TDEST", 5);
    RoutedBeat own = new RoutedBeat(plain, 0x1, 0);
    design.sendRouted("S_AXIS", List.of(own));
    design.send("S_AXIS", List.of(plain, plain));
    assertEquals(List.of(own, new RoutedBeat(plain, 0x3, 5)), design.receiveRouted("m_axis", 2));
    assertEquals(List.of(plain), design.receive("m_axis", 1));
    assertEquals(0x3, design.get("S_AXIS_TKEEP"));
    assertSays(
        IllegalArgumentException.class,
        "4 bits of S_AXIS_TKEEP",
        () -> design.sendRouted("S_AXIS", List.of(new RoutedBeat(plain, 0x10, 0))));
    assertSays(
        IllegalArgumentException.class,
        "no port lanes[0]_tdest",
        () -> design.sendRouted("lanes[0]", List.of(new RoutedBeat(plain, 0, 1))));
  }

  @Test
  void streamInCapitalsCanStillBeDrivenPortByPort(Design design) {
    design.set("S_AXIS_TDATA", 7);
    design.set("S_AXIS_TVALID", 1);
    assertEquals(7, design.receive("m_axis", 20).get(19).lane(32, 0));
  }

  @Test
  void streamsMayLieInAnArray(Design design) {
    design.send("lanes[0]", List.of(Beat.of(8, 50)));
    design.send("lanes[1]", List.of(Beat.of(8, 8)));
    assertEquals(List.of(Beat.of(8, 42)), design.receive("sum", 1));
  }

  @Test
  void registersAreWrittenAndRead(Design design) {
    design.writeRegister("s_axil", 4, -3);
    assertEquals(0xfffffffdL, design.readRegister("s_axil", 4));
    design.send("S_AXIS", List.of(Beat.of(32, 5)));
    assertEquals(-15, design.receive("m_axis", 1).get(0).lane(32, 0));
    design.set("s_axil_wstrb", 0b0100);
    design.writeRegister("s_axil", 4, 0x11223344);
    assertEquals(0xff22fffdL, design.readRegister("s_axil", 4));
  }

  @Test
  @WithSimulatedDesign(LIBRARY)
  void failedAccessSaysWhy(Design design) {
    Class<IllegalArgumentException> refusal = IllegalArgumentException.class;
    assertSays(
        refusal, "no AXI4-Lite port s_axi; it has [s_axil]", () -> design.readRegister("s_axi", 0));
    assertSays(refusal, "8 bits of s_axil_araddr", () -> design.readRegister("s_axil", 256));
    assertSays(
        refusal, "32 bits of s_axil_wdata", () -> design.writeRegister("s_axil", 4, 1L << 32));
    assertSays(
        AssertionError.class,
        "write of 0x8 on s_axil ended in SLVERR",
        () -> design.writeRegister("s_axil", 8, 0));
    assertSays(
        AssertionError.class,
        "read of 0x8 on s_axil ended in DECERR",
        () -> design.readRegister("s_axil", 8));
    assertSays(
        AssertionError.class,
        "waits for [s_axil_arready, s_axil_rvalid]; these inputs look like",
        () -> design.readRegister("s_axil", 0xf0));
  }

  @Test
  @WithSimulatedDesign(LIBRARY)
  void widePortsAreReadAtTheEdgeOrAfterIt(Design design) {
    BigInteger value = new BigInteger("9123456789abcdef012345678", 16);
    design.set("wide", value);
    assertEquals(new BigInteger("6edcba9876543210fedcba987", 16), design.peekWide("wide_inverted"));
    assertEquals(BigInteger.ZERO, design.peekWide("wide_stored"));
    design.run(1);
    assertEquals(value, design.peekWide("wide_stored"));
    assertEquals(BigInteger.ZERO, design.getWide("wide_stored"));
    design.run(1);
    assertEquals(value, design.getWide("wide_stored"));
    assertEquals(value.longValue(), design.get("wide_stored"));
    design.set("wide", -2);
    assertEquals(BigInteger.ONE, design.peekWide("wide_inverted"));
    assertEquals(2, design.clocks());
  }

  @Test
  void arraysHaveTheIndicesOfTheirDeclaration(Design design) {
    assertEquals(0, design.peek("tap_difference"));
    design.set("taps[1]", 1);
    design.set("taps[2]", BigInteger.ONE.shiftLeft(69));
    assertEquals(69, design.peekWide("tap_difference").bitCount());
    design.set("down[-1]", 7);
    design.set("down[1]", 9);
    design.run(1);
    assertEquals(107, design.get("grid[1][0]"));
    assertEquals(200, design.get("grid[2][1]"));
    assertEquals(209, design.get("grid[2][2]"));
    assertSays(IllegalArgumentException.class, "taps[1], taps[2]", () -> design.set("taps[0]", 1));
  }

  @Test
  void portsHaveTheirNamesInVerilog(Design design) {
    List<String> names = List.of("x.y", "cost$", "switch", "a__b");
    IntStream.range(0, 4).forEach(i -> design.set(names.get(i), i + 1));
    assertEquals(0x04030201, design.peek("Names__Joined"));
    assertEquals(4, design.get("a___05Fb"));
    design.set("clk_en", 1);
    assertEquals(5, design.peek("pad"));
  }

  @Test
  void waveformHasTheLastClocksOfTheFirst(Design design, @TempDir Path folder) throws IOException {
    design.run(1000);
    design.pins().writeWaveform(folder.resolve("wave.vcd"), 10);
    List<String> lines = Files.readAllLines(folder.resolve("wave.vcd"));
    List<String> times = lines.stream().filter(line -> line.startsWith("#")).toList();
    // The reset took 40 clocks of 8 ns.
    assertEquals(
        List.of("#8240000", "#8316000"), List.of(times.get(0), times.get(times.size() - 1)));
    assertTrue(
        lines.stream()
            .anyMatch(line -> line.matches("b0*" + Integer.toBinaryString(1000) + " .*")));
  }

  @Test
  void missingMemoryFileIsNamed(Design design) throws IOException {
    assertEquals(0x34, design.get("from_file"));
    Files.delete(MEMORY);
    try {
      assertMistakesSay("$readmem cannot open " + MEMORY.toAbsolutePath());
    } finally {
      build();
    }
  }

  @Test
  void mistakesInTheAnnotationAreNamed() {
    assertMistakesSay(
        "look like a clock or a reset, but stayed at 0: out_clk, rstn.",
        "exactly one @Clock must have \"S_AXIS\"",
        "no bus m_axi;",
        "no port rst_l;",
        "has one bit, but wide has 100",
        "MHz, not 0.0");
  }

  /** It is run by the test above, and not by itself. */
  @SuppressWarnings("UnusedVariable")
  static class Mistakes {
    @Test
    @WithSimulatedDesign(LIBRARY)
    void namesNothing(Design design) {}

    @Test
    @WithSimulatedDesign(
        value = LIBRARY,
        clocks = {@Clock("ACLK"), @Clock("out_clk")})
    void leavesOutTheBuses(Design design) {}

    @Test
    @WithSimulatedDesign(value = LIBRARY, clocks = @Clock(value = "ACLK", buses = "m_axi"))
    void misspellsABus(Design design) {}

    @Test
    @WithSimulatedDesign(value = LIBRARY, activeLowResets = "rst_l")
    void misspellsAReset(Design design) {}

    @Test
    @WithSimulatedDesign(value = LIBRARY, clocks = @Clock("wide"))
    void namesAVector(Design design) {}

    @Test
    @WithSimulatedDesign(value = LIBRARY, clocks = @Clock(value = "ACLK", megahertz = 0))
    void stopsTheClock(Design design) {}
  }

  private static void assertMistakesSay(String... causes) {
    List<String> said = new ArrayList<>();
    TestExecutionListener listener =
        new TestExecutionListener() {
          @Override
          public void reportingEntryPublished(TestIdentifier test, ReportEntry entry) {
            said.addAll(entry.getKeyValuePairs().values());
          }

          @Override
          public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            result.getThrowable().ifPresent(failure -> said.add(failure.getMessage()));
          }
        };
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectClass(Mistakes.class))
                .build(),
            listener);
    for (String cause : causes) {
      assertTrue(said.toString().contains(cause), cause + " is not in " + said);
    }
  }
}
