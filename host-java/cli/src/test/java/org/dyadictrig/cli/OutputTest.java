package org.dyadictrig.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @TempDir Path folder;

  private static Run writeTo(Path file, String input) {
    return Run.eval("sin --backend software --output", input, file);
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  @Test
  void theExtensionChoosesTheFormat() throws IOException {
    Path csv = folder.resolve("a b.CSV");
    assertEquals("", writeTo(csv, "0.25").result());
    assertEquals(
        "input,turns,degrees,sin,backend\n0.25,0.25,90,1,software\n", Files.readString(csv));
    Path json = folder.resolve("a.json");
    writeTo(json, "0.25").result();
    assertEquals(
        """
        [
          {"input":"0.25","turns":0.25,"degrees":90,"sin":1,"backend":"software"}
        ]
        """,
        Files.readString(json));
  }

  @Test
  void textFromTheInputStaysTextInASpreadsheetAndReadsBack() {
    String csv =
        Run.eval("sin 1/16 -pi/4 +0.25 -45deg 0,5 36000000000000090 -0.25 45deg --format csv")
            .result();
    assertEquals(
        List.of(
            "'1/16",
            "'-pi/4",
            "'+0.25",
            "'-45deg",
            "\"'0,5\"",
            "'36000000000000090",
            "-0.25",
            "45deg"),
        csv.lines().skip(1).map(line -> line.replaceFirst("(,[^,]*){4}$", "")).toList());
    assertEquals(
        List.of("22.5", "-45", "90", "-45", "180", "0", "-90", "45"),
        Run.eval("sin --column input --format json", csv).column("degrees"));
  }

  @Test
  void rawWordsCanBeCsvToo() {
    assertEquals("y,x,hypot\n3,-4,5\n", Run.eval("hypot 3 -4 --raw --format csv").result());
  }

  @Test
  void aFailureLeavesTheOldFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("out.csv"), "old");
    writeTo(file, "0\n".repeat(5000) + "oops").assertRefused("line 5001");
    writeTo(folder.resolve("new.csv"), "0\noops").assertRefused("line 2");
    assertEquals("old", Files.readString(file));
    assertEquals(List.of(file), files());
  }

  @Test
  void successKeepsALinkAndThePermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("out.csv"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
    writeTo(link, "0").result();
    assertTrue(Files.isSymbolicLink(link));
    assertTrue(Files.readString(file).startsWith("input,"));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    assertEquals(2, files().size());
  }

  @Test
  void refusesATargetThatCannotOrMustNotBeWritten() throws IOException {
    writeTo(folder, "0").assertRefused("it is a folder");
    writeTo(folder.resolve("no/such.csv"), "0").assertRefused("no such file or folder");
    Path input = Files.writeString(folder.resolve("in.csv"), "0");
    Run.of("eval", "sin", "--input", input.toString(), "--output", folder + "/./in.csv")
        .assertRefused("would overwrite the input");
  }
}
