package org.dyadictrig.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ExplainCommandTest {
  @Test
  void showsTheRadicalItsSignsAndEachLevel() {
    assertEquals(
        """
        angle  3/64 turn = 3/16 quarter turn
        cos    sqrt(2 + sqrt(2 + sqrt(2 - sqrt(2))))/2
        value  0.956940
        LaTeX  \\frac{1}{2}\\sqrt{2 + \\sqrt{2 + \\sqrt{2 - \\sqrt{2}}}}
        signs  ++-
        sig    1
        sig'   17

        level  root          value
        r1     sqrt(2)       1.41421
        r2     sqrt(2 - r1)  0.765367
        r3     sqrt(2 + r2)  1.66294
        r4     sqrt(2 + r3)  1.91388
        """,
        Run.of("explain", "3/64", "--digits", "6").out());
  }

  @Rows(
      """
      -1/4 quarter turn --sin ! sin    -sqrt(2 - sqrt(2))/2
      180deg ! value  -1
      pi/4 ! signs  none
      30deg --round 6 ! angle  5/64 turn
      1/2^300 --sin ! r298
      """)
  void takesOtherAnglesAndOptions(String arguments, String shown) {
    Run run = Run.of("explain " + arguments);
    assertTrue(run.result().contains(shown), run.out());
  }

  @Rows(
      """
      5/31 ! the nearest dyadic is 5/32
      1/2^20000 ! from 0 to 10002
      1/8 1/4 ! not an exact angle
      1/8 --digits 101 ! from 1 to 100
      1/3 --round -1 ! from 0 to 10002
      """)
  void badInputExitsTwoAndNamesTheCause(String arguments, String cause) {
    Run run = Run.of("explain " + arguments);
    run.assertRefused(cause);
    assertEquals("", run.out());
  }
}
