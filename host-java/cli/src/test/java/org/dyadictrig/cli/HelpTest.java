package org.dyadictrig.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class HelpTest {
  private static final Pattern NEEDS_MORE = Pattern.compile("uio|serial:|\\||--input|--output");

  private static CommandLine dyadic() {
    return Main.commandLine(Terminal.ofProcess());
  }

  static Stream<String> helpCommands() {
    return Stream.concat(
        Stream.of("--help"),
        dyadic().getSubcommands().keySet().stream().map(name -> name + " --help"));
  }

  private static String manual() throws IOException {
    Path docs = Path.of(System.getProperty("dyadic.root"), "docs");
    return Files.readString(docs.resolve("cli.md")) + Files.readString(docs.resolve("files.md"));
  }

  @ParameterizedTest
  @MethodSource("helpCommands")
  void everyCommandHasAnExampleThatWorks(String command) {
    String help = Run.of(command).result();
    List<String> examples =
        help.lines().filter(line -> line.matches("  (\\./)?dyadic .*")).toList();
    assertFalse(examples.isEmpty(), help);
    for (String example : examples) {
      String[] arguments = example.replaceAll("^.*?dyadic | *[|#].*", "").split(" +");
      if (example.contains("./dyadic") || NEEDS_MORE.matcher(example).find()) {
        assertTrue(dyadic().parseArgs(arguments).hasSubcommand(), example);
      } else {
        assertFalse(Run.of(String.join(" ", arguments)).result().isEmpty(), example);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"synth", "model", "verilog", "bench", "example"})
  void theJarSaysWhichCommandsNeedACheckout(String command) {
    Run.of(command + " --width 16").assertEnded(1, "needs a checkout");
  }

  @Test
  void showsItsVersion() {
    assertEquals(new Run(0, "dyadic-trig (not from a jar)\n", ""), Run.of("--version"));
  }

  @Test
  void aMissingOrMistypedCommandIsBadInput() {
    Run.of("").assertRefused("Usage: dyadic");
    Run.of("evl").assertRefused("unknown command 'evl'; did you mean eval?");
  }

  @Test
  void theManualNamesEveryOptionOfEval() throws IOException {
    String manual = manual();
    for (var option : dyadic().getSubcommands().get("eval").getCommandSpec().options()) {
      assertTrue(manual.contains("`" + option.longestName()), option.longestName());
    }
  }
}
