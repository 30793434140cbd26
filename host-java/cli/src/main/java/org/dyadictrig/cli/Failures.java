package org.dyadictrig.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import org.dyadictrig.BackendException;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns every failure into a message and an exit status. */
final class Failures {
  private Failures() {}

  static int report(Throwable failure, Terminal terminal) {
    if (failure instanceof Terminal.ClosedPipe) {
      return ExitCode.OK;
    }
    if (failure instanceof UncheckedIOException unchecked) {
      return report(Objects.requireNonNull(unchecked.getCause()), terminal);
    }
    boolean badInput = failure instanceof IllegalArgumentException;
    boolean foreseen =
        badInput || failure instanceof BackendException || failure instanceof IOException;
    terminal.note(
        foreseen && failure.getMessage() != null
            ? failure.getMessage()
            : "internal error: " + failure);
    return badInput ? ExitCode.USAGE : ExitCode.SOFTWARE;
  }

  static int reportUsage(ParameterException failure, Terminal terminal) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      boolean atTop = failure.getCommandLine().getParent() == null;
      String what = atTop ? "unknown command" : "unexpected argument";
      List<String> guesses = unmatched.getSuggestions();
      message =
          (word.startsWith("--") ? "unknown option" : what)
              + " '"
              + word
              + (guesses.isEmpty() ? "'" : "'; did you mean " + guesses.get(0) + "?");
    }
    terminal.note(Character.toLowerCase(message.charAt(0)) + message.substring(1));
    String command = failure.getCommandLine().getCommandSpec().qualifiedName();
    terminal.err().println("Try '" + command + " --help'.");
    return ExitCode.USAGE;
  }

  /** Says why a file could not be used. Most of Java's file exceptions only repeat its name. */
  static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return String.valueOf(failure.getMessage());
  }

  /** Refuses the user's input unless a condition holds. */
  static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
