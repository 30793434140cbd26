package org.dyadictrig.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.reference.FixedReference;
import org.dyadictrig.reference.SampleOperands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvalTest {
  /** Returns words as --raw reads and prints them. */
  static String lines(int[][] columns) {
    return IntStream.range(0, columns[0].length)
        .mapToObj(i -> Arrays.stream(columns).map(column -> Integer.toString(column[i])))
        .map(words -> words.collect(Collectors.joining(" ", "", "\n")))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({
    "software, 13, false",
    "software, 32, false",
    "software, 16, true",
    "software, 32, true",
    "sim, 16, true"
  })
  void rawWordsMatchMpfr(String backend, int bits, boolean fullScale) {
    String options =
        " --raw --backend " + backend + " --bits " + bits + (fullScale ? " --full-scale" : "");
    for (TrigFunction function : TrigFunction.values()) {
      String name = function.toString();
      // At full scale every word is in the domain of asin and acos, as it is in that of atan.
      String domain = fullScale && name.matches("asin|acos") ? "atan" : name;
      int[][] operands = SampleOperands.edgesAndSamples(domain, bits, 50, bits);
      String expected = lines(FixedReference.results(name, bits, fullScale, operands));
      assertEquals(new Run(0, expected, ""), Run.eval(name + options, lines(operands)), name);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sin 30deg, sin, 0.5, 2e-9",
    "sincos -0.5rad, cos, 0.8775825619, 2e-9",
    "cossq 60deg, cossq, 0.25, 2e-9",
    "tansq 60deg, tansq, 3, 2e-5",
    "cot -pi/4, cot, -1, 0",
    "asin -.5, asin_degrees, -30, 1e-7",
    "acos -1, acos_degrees, 180, 0",
    "acos -1 --unit rad, acos_radians, 3.1415926536, 0",
    "acos 1.0000000001, acos_turns, 0, 0",
    "atan 1 --bits 9, atan_degrees, 45, 0",
    "acot -1, acot_degrees, 135, 0",
    "sqrt 1.44, sqrt, 1.2, 2e-9",
    "atan2 0 -1, atan2_degrees, 180, 0",
    "atan2 -1e-30 -1, atan2_degrees, -180, 0",
    "atan2 0 0, atan2_degrees, 0, 0",
    "atan2 1e-400 -1e-400, atan2_degrees, 135, 0",
    "atan2 -128 127 --bits 8, x, 127, 0",
    "hypot 3e12 -4e12, hypot, 5e12, 0",
    "hypot 0 0.75, hypot, 0.75, 0",
    "hypot 2147483647 2147483647, hypot, 3037000498.6, 3",
    "hypot 0xfd 0x04 --bits 8, hypot, 5, 0",
    "cos 0.3 --bits 8, turns, 0.30078125, 0",
    "sin 270deg, degrees, 270, 0",
    "sin -180deg, degrees, -180, 0",
  })
  void showsNumbersForPeople(String arguments, String column, double expected, double tolerance) {
    String cell = Run.eval(arguments + " --format json").column(column).get(0);
    assertEquals(expected, Double.parseDouble(cell), tolerance);
  }

  @Rows(
      """
      sine 1                      ! unknown function 'sine'
      sin 1 --bitz 8              ! unknown option '--bitz'; did you mean --bits?
      sin 1 --bits 33             ! 8 to 32 bits
      sin 1 --backend gpu         ! unknown backend 'gpu'
      sin 1 --unit grad           ! 'grad' is not turn, deg or rad
      sin 1/8 oops                ! 'oops' is not a number
      sin nan                     ! 'nan' is not a finite number
      sin 1 --input a.csv         ! operands or a file, not both
      sin --input no/such.csv     ! cannot read no/such.csv: no such file
      sin --input .               ! it is a folder
      sin 1 --core-words          ! needs --raw
      sin 1 --raw --core-words --backend software ! needs a core
      sin 1 --raw --unit deg      ! have no --unit
      sin 1.5 --raw               ! not a whole word
      sin 65536 --raw --bits 16   ! outside [-32768, 65535]
      sin 4294967296 --raw        ! outside [-2147483648, 4294967295]
      atan 32768 --raw --bits 16  ! outside [-32768, 32767]
      asin 16385 --raw --bits 16  ! outside [-16384, 16384]
      asin 1.01                   ! outside [-1, 1]
      asin 45deg                  ! is an angle
      sqrt 2                      ! outside [0, 2)
      atan 1e6                    ! outside [-32768, 32768)
      atan2 1 2 3                 ! in pairs
      atan2 --column y            ! two columns
      sin --column 0              ! a number from 1
      sinpi 1 --backend sim       ! software only
      sinpi 1 --bits 16           ! takes no --unit, --digits or --bits
      sinpi 45deg                 ! has a unit
      sinpi 1e400                 ! too large for a double
      asin 1 --digits 9 --bits 8  ! takes no --bits
      sqrt 1 --digits 9 --unit deg ! has no angle for --unit
      cot 0rad --digits 9         ! is a pole of cot
      sin 1/8 --digits 10001      ! 1 to 10000
      tan 90deg --digits 9        ! is a pole of tan
      acos 1.5 --digits 9         ! outside [-1, 1]
      sqrt -1 --digits 9          ! is negative
      sin 0 --format s16          ! give --bits 16
      sin 0 --format f64 --digits 9 ! no binary format
      sinpi 0 --format f32        ! use f64
      hypot 3 4 --format s32      ! only with --raw
      sin 0 --format s32 --raw --core-words ! no --format
      """)
  void refusesBadArgumentsAndPrintsNoResult(String arguments, String message) {
    Run run = Run.eval(arguments);
    run.assertRefused(message);
    assertEquals("", run.out());
  }

  @Test
  void aBackendThatCannotOpenExitsWithOne() {
    Run run = Run.eval("sin 1/8 --backend sim:no-such-library.so");
    run.assertEnded(1, "no-such-library.so");
    assertEquals(1, run.err().lines().count(), run.err());
  }

  @Test
  void saysOnceWhenANumberLooksLikeDegreesOrAResultSaturates() {
    assertEquals(
        List.of("dyadic: '45' is read as turns; for degrees, add deg or give --unit deg"),
        Run.eval("sin 0.5 45 90").err().lines().toList());
    assertEquals("", Run.eval("sin 45 --unit turn").err());
    assertEquals(
        1, Run.eval("tan 1/4 -1/4").err().lines().filter(l -> l.contains("saturate")).count());
  }

  /** The expected digits are those of closed forms, such as sqrt(2 + sqrt 2) / 2. */
  @ParameterizedTest
  @CsvSource({
    "sincos 1/16, 0.382683432365089771728459984030 0.923879532511286756128183189397",
    "sin -45deg, -0.707106781186547524400844362105",
    "cos pi/8, 0.923879532511286756128183189397",
    "sinsq 1/2^4, 0.146446609406726237799577818948",
    "cossq 22.5 --unit deg, 0.853553390593273762200422181052",
    "tan 1/16, 0.414213562373095048801688724210",
    "cot 1/16, 2.41421356237309504880168872421",
    "tansq 1/16, 0.171572875253809902396622551581",
    "cotsq 1/16, 5.82842712474619009760337744842",
    "sin 1rad --bits 200, 0.841470984807896506652502321630",
    "sin 30deg, 0.5",
    "sincos 2pi/3, 0.866025403784438646763723170753 -0.5",
    "cos 1/5, 0.309016994374947424102293417183",
    "sin 1 --unit rad, 0.841470984807896506652502321630",
    "sin 31.4159265358979323846264338327951111111111rad, 8.22691394060062489417902505541E-32",
    "acos -1/2 --unit deg, 120",
    "atan2 0 -1 --unit rad, 3.14159265358979323846264338328",
    "acos 1/3 --unit deg, 70.5287793655093086307540006600",
    "asin 0.5, 0.0833333333333333333333333333333",
    "acos -1/2, 0.333333333333333333333333333333",
    "atan -1, -0.125",
    "acot -1, 0.375",
    "atan2 -1/3 -2/6, -0.375",
    "hypot 1/2 -0.5, 0.707106781186547524400844362105",
    "sqrt 1/3, 0.577350269189625764509148780502",
  })
  void computesToManyDigits(String arguments, String expected) {
    String printed = Run.eval(arguments + " --digits 30 --raw").result();
    assertEquals(
        expected.replaceAll("0+\\b(?!\\.)", ""), printed.strip().replaceAll("0+\\b(?!\\.)", ""));
  }

  @Test
  void digitsShowTheAngleInTurnsAndNameTheUnitOfAResult() {
    assertEquals(
        List.of("1/12", "-3/8", "1/2^40", "2", "0.15915"),
        Run.eval("sin 30deg -6/16 1/2^40 4pi 1rad --digits 5 --format json").column("turns"));
    assertEquals(
        List.of("45"),
        Run.eval("atan 1 --digits 5 --unit deg --format json").column("atan_degrees"));
  }

  @ParameterizedTest
  @CsvSource({
    "sinpi 0x.8p0, 0x1.0p0",
    "sinpi -0.25, -0x1.6a09e667f3bcdp-1",
    "sinpi -0, -0x0.0p0",
    "cospi 0x1.8p-1, -0x1.6a09e667f3bcdp-1",
    "cospi -inf, NaN",
    "tanpi 1/2, Infinity",
    "cotpi -0x1p-2, -0x1.0p0",
    "asinpi 0.5, 0x1.5555555555555p-3",
    "acospi 0.5, 0x1.5555555555555p-2",
    "acospi 2, NaN",
    "atanpi Infinity, 0x1.0p-1",
    "acotpi -1, 0x1.8p-1",
    "atan2pi -0.0 -1, -0x1.0p0",
  })
  void printsDoublesAsHexFloats(String call, String expected) {
    String[] parts = call.split(" ", 2);
    assertEquals(expected + "\n", Run.eval(call + " --raw").result());
    assertEquals(expected + "\n", Run.eval(parts[0] + " --raw", parts[1]).result());
  }

  @Test
  void showsDoublesInDigitsThatReadBack() {
    assertEquals(
        List.of("0.1", "2E+23", "0.3333333333333333", "-0", "NaN"),
        Run.eval("sinpi 0.1 2e23 1/3 -0 nan --format json").column("angle"));
  }
}
