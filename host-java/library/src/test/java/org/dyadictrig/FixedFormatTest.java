package org.dyadictrig;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.dyadictrig.reference.FixedReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixedFormatTest {
  private static final FixedFormat WIDE = FixedFormat.of(32);

  @Test
  void halfATurnIsTheMostNegativeWordAndShowsAsPositive() {
    assertEquals(Integer.MIN_VALUE, WIDE.fromDegrees(180));
    assertEquals(Integer.MIN_VALUE, WIDE.fromRadians(-Math.PI));
    assertEquals(-128, FixedFormat.of(8).fromTurns(0.5));
    assertEquals(180, WIDE.toDegrees(Integer.MIN_VALUE));
    assertEquals(Math.PI, WIDE.toRadians(Integer.MIN_VALUE));
    assertEquals(-0.25, FixedFormat.of(8).toTurns(192));
  }

  @Test
  void anglesWrapAndTiesGoToEven() {
    FixedFormat format = FixedFormat.of(8);
    assertEquals(64, format.fromTurns(-1e9 + 0.25));
    assertEquals(0, format.fromTurns(1e300));
    assertEquals(2, format.fromTurns(2.5 / 256));
    assertEquals(-4, format.fromDegrees(-3.5 * 360 / 256));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 13, 32})
  void conversionsRoundOnceEvenBesideTies(int bits) {
    FixedFormat format = FixedFormat.of(bits);
    SplittableRandom random = new SplittableRandom(bits);
    for (int i = 0; i < 1000; i++) {
      int word = random.nextInt() >> (32 - bits);
      double turns = format.toTurns(word);
      assertEquals(FixedReference.radiansOfTurns(turns), format.toRadians(word));

      double tie = turns + Math.scalb(0.5, -bits);
      double anySize = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-40, 1024));
      for (double radians : new double[] {tie * 2 * Math.PI, turns * 7, anySize}) {
        assertEquals(FixedReference.angleOfRadians(radians, bits), format.fromRadians(radians));
      }
      for (double degrees :
          new double[] {Math.nextUp(tie * 360), Math.nextDown(tie * 360), anySize}) {
        int steps =
            new BigDecimal(degrees)
                .multiply(BigDecimal.valueOf(1L << bits))
                .divide(BigDecimal.valueOf(360), 0, RoundingMode.HALF_EVEN)
                .intValue();
        assertEquals(steps << (32 - bits) >> (32 - bits), format.fromDegrees(degrees));
      }
    }
  }

  @Test
  void valuesAndRatiosHaveTheirScales() {
    assertEquals(1 << 30, WIDE.fromValue(1));
    assertEquals(Integer.MIN_VALUE, WIDE.fromValue(-2));
    assertEquals(-0.5, WIDE.toValue(-1 << 29));
    assertEquals(3 << 15, WIDE.fromRatio(1.5));
    assertEquals(1, FixedFormat.of(9).toRatio(16));
  }

  @Test
  void formatsAreEqualByWidthAndScale() {
    Set<FixedFormat> formats = new HashSet<>(List.of(FixedFormat.of(16), FixedFormat.of(16)));
    assertEquals(Set.of(FixedFormat.of(16)), formats);
    assertNotEquals(FixedFormat.of(16), FixedFormat.fullScale(16));
    assertNotEquals(FixedFormat.of(16), FixedFormat.of(17));
  }

  @Test
  void refusesWhatDoesNotFit() {
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> WIDE.fromValue(2))
            .getMessage()
            .contains("[-2, 2)"));
    assertThrows(IllegalArgumentException.class, () -> WIDE.fromRatio(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> WIDE.fromRadians(Double.POSITIVE_INFINITY));
    assertThrows(IllegalArgumentException.class, () -> FixedFormat.of(7));
    assertThrows(IllegalArgumentException.class, () -> FixedFormat.of(33));
  }

  @Test
  void clampLimitsValuesToTheDomainOfAcos() {
    int[] values = {65, -65, 64, 3};
    FixedFormat.of(8).clamp(values);
    assertArrayEquals(new int[] {64, -64, 64, 3}, values);
  }
}
