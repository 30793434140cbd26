package org.dyadictrig.internal.text;

import java.util.Locale;
import java.util.regex.Pattern;
import org.dyadictrig.internal.exact.AngleMeasure;
import org.jspecify.annotations.Nullable;

/** The units in which people write angles. */
public enum Unit {
  TURN("turn", AngleMeasure.partsOfTurn(1)),
  HALF_TURN("half turn", AngleMeasure.partsOfTurn(2)),
  QUARTER_TURN("quarter turn", AngleMeasure.partsOfTurn(4)),
  DEG("degree", AngleMeasure.partsOfTurn(360)),
  RAD("radian", AngleMeasure.RADIANS);

  /** The pattern of what makes a unit two words long. */
  public static final String FIRST_WORD = "(?:half|quarter)[- _]";

  private static final Pattern PART_OF_TURN = Pattern.compile(FIRST_WORD + "?turns?");

  private final String singular;

  @SuppressWarnings("ImmutableEnumChecker") // A record of BigIntegers.
  private final AngleMeasure measure;

  Unit(String singular, AngleMeasure measure) {
    this.singular = singular;
    this.measure = measure;
  }

  /** Returns the unit's size. */
  public AngleMeasure measure() {
    return measure;
  }

  /** Returns the name of one of this unit. */
  public String singular() {
    return singular;
  }

  /** Returns the unit's name in running text and in column headings. */
  public String plural() {
    return singular + "s";
  }

  /** Returns the unit that a name or symbol stands for, in any letter case, or null. */
  public static @Nullable Unit named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return switch (lower) {
      case "turn", "turns", "tr", "rev", "revs" -> TURN;
      // The ordinal indicator and the ring are what many keyboards offer for a degree sign.
      case "deg", "degs", "degree", "degrees", "°", "º", "˚", "度" -> DEG;
      case "rad", "rads", "radian", "radians", "弧度" -> RAD;
      default -> {
        if (!lower.contains("turn") || !PART_OF_TURN.matcher(lower).matches()) {
          yield null;
        }
        yield lower.startsWith("half") ? HALF_TURN : QUARTER_TURN;
      }
    };
  }
}
