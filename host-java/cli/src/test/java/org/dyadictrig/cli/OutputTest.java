package org.dyadictrig.cli;

import static java.util.stream.Collectors.joining;
import static org.dyadictrig.cli.Run.SCREEN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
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
        "'1/16 '-pi/4 '+0.25 '-45deg \"'0,5\" '36000000000000090 -0.25 45deg",
        csv.lines()
            .skip(1)
            .map(line -> line.replaceFirst("(,[^,]*){4}$", ""))
            .collect(joining(" ")));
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
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    writeTo(loop, "0").assertRefused("its symbolic links form a loop");
  }

  @Test
  void theInputIsNeverTheOutputUnderAnyName() throws IOException {
    Path file = Files.writeString(folder.resolve("in.csv"), "0");
    Path link = Files.createLink(folder.resolve("link.csv"), file);
    Run.of("eval sin --input", file, "--output", link).assertRefused("would overwrite the input");
    Run.redirected(file, SCREEN, "eval sin --output", link).assertRefused("--output would");
    Run.redirected(SCREEN, link, "eval sin --input", file).assertRefused("standard output would");
    Run.redirected(file, link, "eval sin").assertRefused("standard output would");
    Run.redirected(file, link, "eval sin 0").result();
    Run.redirected(Path.of("/dev/null"), Path.of("/dev/null"), "eval sin").result();
    assertEquals("0", Files.readString(file));
  }

  @Test
  void aClosedStandardInputIsNotTheFileThatTookItsPlace() {
    Path modules = Path.of(System.getProperty("java.home"), "lib", "modules");
    Run.redirected(modules, SCREEN, "eval sin").assertRefused("standard input is closed");
    Run.redirected(modules, SCREEN, "eval sin 0").result();
  }

  @Test
  void hardLinksSeeLongerAndShorterResults() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    Path link = Files.createLink(folder.resolve("link"), file);
    for (int rows : new int[] {9000, 1}) {
      Run.eval("cos --raw --bits 8 --output", "0\n".repeat(rows), file).result();
      writeTo(file, "0\noops").assertRefused("line 2");
      assertEquals("64\n".repeat(rows), Files.readString(link));
    }
    assertEquals(2, files().size());
  }

  @Test
  void theOwnerAndTheGroupAreKept() throws IOException {
    Path file = Files.writeString(folder.resolve("out.csv"), "old");
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
    Files.setAttribute(Files.setAttribute(file, "unix:uid", 7), "unix:gid", 9);
    writeTo(file, "0").result();
    assertEquals(Map.of("uid", 7, "gid", 9), Files.readAttributes(file, "unix:uid,gid"));
    assertTrue(Files.readString(file).startsWith("input,"));
  }

  @Test
  void aChainOfDanglingLinksIsFollowed() throws IOException {
    Path first = Files.createSymbolicLink(folder.resolve("first"), Path.of("sub/second"));
    Path sub = Files.createDirectory(folder.resolve("sub"));
    Files.createSymbolicLink(sub.resolve("second"), Path.of("../last"));
    Run.of("eval cos 0 --raw --bits 8 --output", first).result();
    assertEquals("64\n", Files.readString(folder.resolve("last")));
  }
}
