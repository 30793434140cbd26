package org.dyadictrig.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.reference.Models;
import org.junit.jupiter.api.Test;

/** Holds the compiled library to the layers of docs/architecture.md. */
class LayersTest {
  /** What each layer may use, beside itself and the other public classes. */
  private static final Map<String, Set<String>> BELOW =
      Map.of(
          "harness",
          Set.of("DyadicTrig", "backend", "bus"),
          "DyadicTrig",
          Set.of("view", "backend", "driver", "arithmetic"),
          "view",
          Set.of("backend", "driver", "arithmetic"),
          "backend",
          Set.of("driver", "bus", "one bus", "arithmetic"),
          "driver",
          Set.of("bus", "arithmetic"),
          "one bus",
          Set.of("bus"),
          "bus",
          Set.of(),
          "public",
          Set.of("arithmetic"),
          "arithmetic",
          Set.of());

  /** An instance and its views. */
  private static final Pattern INSTANCE =
      Pattern.compile("DyadicTrig|RealTrig|Iq|Oscillator|Discriminator");

  private static final Pattern USE =
      Pattern.compile("org\\.dyadictrig\\.(\\S+) +-> org\\.dyadictrig\\.(\\S+)");

  @Test
  void everyDependencyPointsDown() throws Exception {
    Path classes =
        Path.of(DyadicTrig.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report);
    ToolProvider.findFirst("jdeps")
        .orElseThrow()
        .run(out, out, "-verbose:class", "-filter:none", classes.resolve("org").toString());
    assertTrue(USE.matcher(report.toString()).results().count() > 100, report::toString);
    assertEquals(List.of(), offences(report.toString()));
  }

  @Test
  void publicPackageHoldsOnlyPublicClasses() throws Exception {
    Path folder = Models.root().resolve("host-java/library/src/main/java/org/dyadictrig");
    List<String> names;
    try (Stream<Path> files = Files.list(folder)) {
      names =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.matches("\\w+\\.java"))
              .toList();
    }
    assertTrue(names.contains("Iq.java"));
    for (String name : names) {
      Class<?> type = Class.forName("org.dyadictrig." + name.replace(".java", ""));
      assertTrue(Modifier.isPublic(type.getModifiers()), name + " belongs in an internal package");
    }
  }

  @Test
  void dependencyThatPointsUpIsFound() {
    for (String use :
        List.of(
            "org.dyadictrig.internal.bus.uio.A -> org.dyadictrig.internal.driver.B",
            "org.dyadictrig.internal.driver.A -> org.dyadictrig.internal.bus.uio.B",
            "org.dyadictrig.internal.backend.A -> org.dyadictrig.DyadicTrig$Builder",
            "org.dyadictrig.internal.exact.A -> org.dyadictrig.internal.backend.B")) {
      assertEquals(List.of(use), offences(use));
    }
  }

  private static List<String> offences(String report) {
    return USE.matcher(report)
        .results()
        .filter(use -> !allowed(layer(use.group(1)), layer(use.group(2))))
        .map(MatchResult::group)
        .toList();
  }

  private static boolean allowed(String user, String used) {
    return used.equals(user) || used.equals("public") || BELOW.get(user).contains(used);
  }

  private static String layer(String name) {
    String[] parts = name.split("\\.");
    if (parts.length == 1) {
      return INSTANCE.matcher(name).lookingAt() ? "DyadicTrig" : "public";
    }
    if (parts[1].equals("bus") && parts.length > 3) {
      return "one bus";
    }
    return BELOW.containsKey(parts[1]) ? parts[1] : "arithmetic";
  }
}
