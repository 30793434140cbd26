package org.dyadictrig.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import org.dyadictrig.internal.cli.input.DecimalMarks;
import org.dyadictrig.internal.text.Numerals;
import org.dyadictrig.internal.text.Quantity;
import org.dyadictrig.reference.FixedReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperandSpellingTest {
  private static Quantity parse(String text) {
    return Numerals.parse(text, new DecimalMarks(null, DecimalMarks.Setting.OTHER));
  }

  private static int angle(String text) {
    return parse(text).nearestSteps(32).intValue();
  }

  /** Each line holds the spellings of one kind. */
  @Rows(
      """
      0.125 | .125 | +0.125 | 0,125 | 125e-3 | 1.25E-01 | 0x1p-3 | 0X0.2P0
      1/8 | 1 / 8 | 1/2^3 | -7/8 | '1/8 | 1/8 turn | 1/2 quarter turn | 1/4 Half-Turns
      45deg | 45 DEG | 45. degrees | 90/2 deg | 36000000000000045deg
      45° | 45º | 45\u00a0° | ４５deg | −315° | –315 deg
      pi/4 | PI/4 rad | π/4 | 0.25pi | 0.25 * pi | 9pi/4 | 1/4*pi | -7*pi/4 | 0.785398163397rad
      1,125.0deg | 1.125,0deg | 1\u202f125deg | 1'125deg
      """)
  void everySpellingOfAnEighthTurnIsTheSameWord(String spellings) {
    for (String text : spellings.split(" \\| ", -1)) {
      assertEquals(1 << 29, angle(text), text);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "180deg, -2147483648",
    "360deg, 0",
    "-720deg, 0",
    "36000000000000090deg, 1073741824",
    "1e20000deg, -954437177",
    "1/2^33, 0",
    "3/2^33, 2",
    "-3/2^33, -2",
    // A double would round these to the tie, and then the wrong way.
    "0.000000000116415321826934814453125000000001, 1",
    "0.000000000349245965480804443359374999999999, 1",
    // Pi / 2^32 is half a step.
    "7.31459039633579840525668902154e-10rad, 0",
    "7.31459039633579840525668902155e-10rad, 1",
  })
  void anglesAreExactAndRoundedOnce(String text, int word) {
    assertEquals(word, angle(text));
  }

  @Test
  void everyAngleThatExplainPrintsReadsBack() {
    Random random = new Random(3);
    for (int i = 0; i < 40; i++) {
      String angle = random.nextInt() + "/2^" + random.nextInt(24, 40);
      String explained = Run.of("explain", angle).result();
      String sine = Run.of("eval", "sin", angle, "--digits", "20", "--raw").result();
      String firstLine = explained.lines().findFirst().orElseThrow();
      for (String printed : firstLine.replace("angle ", "").split("=", -1)) {
        assertEquals(explained, Run.of("explain", printed).result());
        assertEquals(sine, Run.of("eval", "sin", printed, "--digits", "20", "--raw").result());
        assertEquals(sine, Run.eval("sin --digits 20 --raw " + printed.strip()).result());
        assertEquals(sine, Run.eval("sin --digits 20 --raw", printed).result());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sin -3/16 --format csv, input",
    "sin -3/16 --format csv, turns",
    "sin -3/16 --format csv, degrees",
    "sin -3pi/8 --unit rad --format csv, radians",
    "sin -3/16 --digits 5 --format csv, turns",
    "sin -3/16, degrees",
    "atan -2.41421356 --format csv, atan_degrees",
    "atan -2.41421356 --digits 12 --format csv, atan_turns"
  })
  void everyAngleThatEvalPrintsReadsBack(String arguments, String column) {
    String printed = Run.eval(arguments).result();
    Run again = Run.eval("sin --bits 16 --format json --column " + column, printed);
    assertEquals(List.of("-67.5"), again.column("degrees"));
  }

  @Test
  void radiansOfAnySizeMatchMpfr() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      double radians = Math.scalb(random.nextGaussian(), random.nextInt(-40, i < 150 ? 40 : 1000));
      String text = new BigDecimal(radians) + "rad";
      assertEquals(FixedReference.angleOfRadians(radians, 32), angle(text), text);
    }
  }

  @Test
  void doublesAreRoundedAsJavaRoundsThem() {
    Random random = new Random(2);
    for (int i = 0; i < 300; i++) {
      double below = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1080, 1023));
      BigDecimal tie =
          new BigDecimal(below)
              .add(new BigDecimal(Math.nextUp(below)))
              .divide(BigDecimal.valueOf(2));
      BigDecimal hair = tie.ulp().movePointLeft(900);
      BigDecimal brief = tie.round(MathContext.DECIMAL32);
      for (Object number :
          List.of(tie, tie.add(hair), tie.subtract(hair), brief, Double.toHexString(below))) {
        String text = number.toString();
        assertEquals(Double.parseDouble(text), parse(text).nearestDouble(), text);
      }
    }
  }

  @Rows(
      """
      1e999999999             ! exponent past the limit of 30000
      1e-99999999999999999999 ! exponent past the limit
      1/2^30001               ! exponent past the limit
      0x1p99999               ! exponent past the limit
      1/0                     ! divides by zero
      pi/4 deg                ! another unit
      1,234                   ! decimal mark or a thousands separator
      2²                      ! not a number
      1½                      ! not a number
      1 1/2                   ! not a number
      45°30'                  ! not a number
      25.03.2019              ! not a number
      1/2/3                   ! not a number
      1/2pi                   ! not a number
      (30)                    ! not a number
      30-                     ! not a number
      - 30                    ! not a number
      50%                     ! not a number
      1e                      ! not a number
      deg                     ! not a number
      """)
  void refusesWhatItCouldMisread(String text, String message) {
    Run.of("eval", "sin", text).assertRefused(message);
  }

  @Test
  void refusesANumberPastTheLengthLimit() {
    Run.eval("sin " + "1".repeat(30_001)).assertRefused("limit of 30000 characters");
    assertEquals(0, angle("1".repeat(30_000)));
  }

  @Test
  void hexDigitsAreTheBitsOfAWord() {
    assertEquals(
        "-16384\n".repeat(4),
        Run.eval("asin --raw --bits 16 0xC000 0xffffc000 -0x4000 −16384").result());
    assertEquals("-1073741824\n".repeat(2), Run.eval("sin --raw 0xc0000000 3221225472").result());
    assertEquals("90", Run.eval("sin 0x40 --bits 8 --format json").column("degrees").get(0));
  }
}
