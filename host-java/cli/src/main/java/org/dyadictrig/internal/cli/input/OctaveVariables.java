package org.dyadictrig.internal.cli.input;

import org.dyadictrig.internal.text.Excerpt;

/** Refuses a file of Octave's with several variables, whose numbers would run together. */
public final class OctaveVariables {
  /** Unlike a bad row, this casts doubt on the rows above it. */
  public static final class Mixed extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    Mixed(String message) {
      super(message);
    }
  }

  private static final String NAME = "# name: ";

  private String above = "";
  private String variable = "";

  OctaveVariables() {}

  void check(Line line) {
    if (above.startsWith(NAME) && line.text().startsWith("# type: ")) {
      String name = Excerpt.of(above.substring(NAME.length()).strip());
      if (!variable.isEmpty()) {
        throw new Mixed(
            "line %s: the variable %s follows %s; save one alone, or pass over the first with --skip %s"
                .formatted(line.number() - 1, name, variable, line.number() - 2));
      }
      variable = name;
    }
    above = line.text();
  }
}
