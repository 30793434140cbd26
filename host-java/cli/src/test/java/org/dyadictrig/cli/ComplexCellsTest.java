package org.dyadictrig.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.dyadictrig.reference.DoubleReference;
import org.junit.jupiter.api.Test;

class ComplexCellsTest {
  /** Each file holds 1 + i, then -3i. */
  @Rows(
      """
      atan2 ! ~ (1.0000e+00+1.0000e+00j)~ (0.0000e+00-3.0000e+00j)~
      atan2 ! # real imag~(1+1j)~(0+-3j)
      atan2 ! ,z~0,(1+1j)~1,-3j
      atan2 ! # Created by Octave~# name: s~# type: complex matrix~# rows: 2~# columns: 1~ (1,1)~ (0,-3)~~~
      atan2 ! (1, 1)~( 0 , -3 )
      atan2 ! 1+1i~0-3i
      atan2 ! z =~~   1.0000 + 1.0000i~   0.0000 - 3.0000i
      atan2 ! Bench log~time,signal~0.5,1E-2+1E-2I~0.6,−0−3i
      atan2 ! t;s~0;1,5+1,5i~1;0-3i
      atan2 ! t,s~0,"(1,1)"~1,(0,-3)
      atan2 --decimal comma ! 1,5+1,5i~0-3,5i
      atan2 --column out ! in,out~2+3i,1+1i~4+5i,-3i
      atan2 --column 2 ! (0+0j)  (1+1j)~(1+0j)  (0-3j)
      atan2 ! label,y,x~"(7,8)",1,1~"(9,9)",-3,0
      atan2 ! 2j,1,1~3j,-3,0
      """)
  void readsWhatTheToolsWrite(String arguments, String file) {
    assertEquals(
        List.of("45", "-90"),
        Run.eval(arguments + " --format json --input -", file).column("atan2_degrees"));
  }

  @Rows(
      """
      atan2 ! 1+1i~2.5               ! line 2: '2.5' is not a complex number
      atan2 ! (1+1j)~(2+1            ! line 2: '(2+1' is not a complex number
      atan2 ! (1+1j)~(nan+nanj)      ! line 2: 'nan' is not a finite number
      atan2 ! (1,1) (2,2)            ! choose with --column
      atan2 ! 1+1i,2+2i              ! choose with --column
      atan2 ! 1,5+2i                 ! may have decimal commas
      atan2 ! 1+x~1+1i               ! line 1
      sin   ! 1+1i                   ! is not a number
      atan2 --column y ! y,x~1,2     ! give --column Y,X
      """)
  void refusesWhatIsBrokenOrAmbiguous(String arguments, String file, String cause) {
    Run.eval(arguments + " --input -", file).assertRefused(cause);
  }

  @Test
  void aComplexOperandStandsForAPair() {
    assertEquals("5\n13\n5\n", Run.eval("hypot --raw 3-4i (5,12) 3 4").result());
    Run.eval("hypot 1 3+4i").assertRefused("'3+4i' is not a number");
  }

  @Test
  void anyDoublesMatchMpfrInEverySpelling() {
    Random random = new Random(12);
    List<String> spellings = List.of(" (%s+%sj)", "%s+%si", " (%s,%s)", "%s + %si");
    try (DoubleReference reference = new DoubleReference()) {
      for (String spelling : spellings) {
        StringBuilder file = new StringBuilder();
        StringBuilder expected = new StringBuilder();
        for (int row = 0; row < 300; row++) {
          double x = Math.scalb(random.nextGaussian(), random.nextInt(-40, 40));
          double y =
              row % 50 == 0 ? -0.0 : Math.scalb(random.nextGaussian(), random.nextInt(-40, 40));
          String line = spelling.formatted(x, y);
          file.append(random.nextBoolean() ? line : line.replace("+-", "-").replace("+ -", "- "))
              .append('\n');
          expected.append(Double.toHexString(reference.of("atan2pi", y, x))).append('\n');
        }
        assertEquals(expected.toString(), Run.eval("atan2pi --raw", file.toString()).result());
      }
    }
  }
}
