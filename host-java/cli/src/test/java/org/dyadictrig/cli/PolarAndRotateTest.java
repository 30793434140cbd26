package org.dyadictrig.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dyadictrig.reference.FixedReference;
import org.dyadictrig.reference.SampleOperands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolarAndRotateTest {
  @ParameterizedTest
  @CsvSource({"software, 16", "software, 32", "sim, 16"})
  void polarMatchesMpfr(String backend, int bits) {
    Samples samples = Samples.of(bits);
    int[][] points = {samples.y(), samples.x()};
    int[][] expected = {
      FixedReference.results("atan2", bits, points)[0],
      FixedReference.results("hypot", bits, points)[0]
    };
    String polar = "polar --raw --backend " + backend + " --bits " + bits;
    assertEquals(EvalTest.lines(expected), Run.eval(polar, EvalTest.lines(points)).result());

    polar += " --input-format ci" + bits + "_le";
    byte[] recording = samples.as("cs" + bits);
    assertEquals(EvalTest.lines(expected), Run.eval(polar, recording).result());
    ByteBuffer words = Run.binary(polar + " --format s32", recording);
    for (int i = 0; i < 2 * expected[0].length; i++) {
      assertEquals(expected[i % 2][i / 2], words.getInt());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 32})
  void rotateMatchesMpfr(int bits) {
    Samples samples = Samples.of(bits);
    int[] angles = SampleOperands.edgesAndSamples("sin", bits, 100, 1)[0];
    StringBuilder input = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    for (int i = 0; i < samples.y().length; i++) {
      int angle = angles[i % angles.length];
      int[] point = FixedReference.rotated(bits, samples.y()[i], samples.x()[i], angle);
      input.append(samples.y()[i] + " " + samples.x()[i] + " " + angle + "\n");
      expected.append(point[0] + " " + point[1] + "\n");
    }
    Run run = Run.eval("rotate --raw --backend software --bits " + bits, input.toString());
    assertEquals(expected.toString(), run.result());
    assertEquals("", run.err());
  }

  /** At 8 bits it shows that atan2 often scales a pair further than hypot can. */
  @Test
  void typedPolarIsAtan2AndHypot() {
    Random random = new Random(1);
    String input =
        Stream.generate(() -> random.nextInt(-999, 999) + " " + random.nextInt(-999, 999) + "\n")
            .limit(300)
            .collect(Collectors.joining("", "-1e-9 -1\n0 0\n", ""));
    String options = " --bits 8 --format json";
    Run polar = Run.eval("polar" + options, input);
    assertEquals(
        Run.eval("atan2" + options, input).column("atan2_turns"), polar.column("atan2_turns"));
    assertEquals(Run.eval("hypot" + options, input).column("hypot"), polar.column("hypot"));
  }

  @Rows(
      """
      3 4 90deg                  !
      3 4 90 --unit deg          !
      4+3i 1/4                   !
      3 4 0x40000000             !
      --input -                  ! 3 4 1/4
      --input -                  ! 3,4,90deg
      --input -                  ! Phase (deg),I,Q~90,4,3
      --input -                  ! t,x,y,angle~s,V,V,deg~0,4,3,90
      --input -                  ! y,x,turn_deg~3,4,90
      --column c,b,a --unit deg  ! a,b,c~90,4,3
      --column 3,2,1             ! 0.25,4,3,7
      """)
  void rotateReadsAPointAndAnAngle(String arguments, String lines) {
    Run run = Run.eval("rotate --format json " + arguments, lines);
    assertEquals(List.of("4"), run.column("rotate_y"));
    assertEquals(List.of("-3"), run.column("rotate_x"));
    assertEquals(List.of("90"), run.column("degrees"));
  }

  @Test
  void aTypedPairLeavesRoomToTurn() {
    // 100, 100 is halved, and 50 times the root of 2 rounds to 71.
    Run run = Run.eval("rotate 100 100 -45deg --bits 8 --format json");
    assertEquals(List.of("142"), run.column("rotate_x"));
    assertEquals(List.of("-45"), run.column("degrees"));
  }

  @Test
  void numbersAreWrittenInBinaryEachByItsKind() {
    ByteBuffer polar = Run.binary("polar --unit deg --format f64 -2.5j");
    assertEquals(List.of(-90.0, 2.5), List.of(polar.getDouble(), polar.getDouble()));
    ByteBuffer rotated = Run.binary("rotate 3 4 1/4 --format f32");
    assertEquals(List.of(4f, -3f), List.of(rotated.getFloat(), rotated.getFloat()));
  }

  @Test
  void polarReadsComplexCellsAndHasCoreWords() {
    assertEquals(List.of("5"), Run.eval("polar --format json", "z\n(3+4j)\n").column("hypot"));
    String words = Run.eval("polar 5 0 --raw --core-words --bits 16 --backend sim").result();
    assertEquals("16384 5\n", words.replace("~", ""));
  }

  @Test
  void aNamedDeviceRefusesRotateBeforeAnyInput() {
    Run.eval("rotate --backend sim").assertEnded(1, "no device has rotate");
  }

  @Rows(
      """
      rotate 1 2                        !                   ! in threes
      rotate 1deg 2 3                   !                   ! 1deg
      rotate 1 2 3 --digits 5           !                   ! takes no --digits
      polar 1 2 --digits 5              !                   ! takes no --digits
      rotate 128 0 0 --raw --bits 8     !                   ! [-128, 127], the words that rotate takes
      rotate 0 0 256 --raw --bits 8     !                   ! [-128, 255], the words that rotate takes
      rotate 1 2 3 --raw --core-words   !                   ! no core has rotate
      rotate 1 2 0 --format s32         !                   ! only with --raw
      polar 1 2 --format s32            !                   ! only with --raw
      rotate --input-format cs16        !                   ! rotate takes an angle too
      polar --raw --input-format cf32   ! 12345678          ! floats are not words
      rotate --column y,x               !                   ! give --column Y,X,ANGLE
      rotate --raw                      ! 1 2 3~1 2         ! line 2: expected three operands
      rotate                            ! 1,2,3,4           ! choose with --column Y,X,ANGLE
      rotate                            ! x,y,a~1,2,3       ! may have x before y
      rotate                            ! angle,u,v~1,2,3   ! may not have the angle last
      rotate --radix 16                 ! @0 1 2 3 4        ! not a multiple of three
      """)
  void refusesWithTheCause(String arguments, String lines, String cause) {
    Run.eval(arguments, lines).assertRefused(cause);
  }
}
