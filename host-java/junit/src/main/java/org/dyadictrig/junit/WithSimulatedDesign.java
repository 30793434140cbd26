package org.dyadictrig.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives each test a Verilated design of your own, just reset, as a {@link Design} parameter. The
 * annotation nearest to the test applies. A test that fails leaves a waveform, as with {@link
 * WithSimulatedCore}.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@ExtendWith(SimulatedDesignExtension.class)
@SuppressWarnings("exports") // Only JUnit needs the extension's class, and it uses reflection.
public @interface WithSimulatedDesign {
  /** Returns the path of a library that {@code dyadic model --top} built. */
  String value();

  /**
   * Returns the clocks to drive, in place of {@code aclk} or {@code clk}. Every count of clocks in
   * {@link Design} is of the first.
   */
  Clock[] clocks() default {};

  /** Returns the resets that are asserted by a 0, besides those that {@link Design} knows. */
  String[] activeLowResets() default {};

  /** Returns the resets that are asserted by a 1, besides those that {@link Design} knows. */
  String[] activeHighResets() default {};

  /** A clock of the design. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({})
  @interface Clock {
    /** Returns the name of its port. */
    String value();

    /** Returns its frequency. Half a period is rounded to whole picoseconds. */
    double megahertz() default 100;

    /** Returns the streams and AXI4-Lite ports that run on it. An only clock has them all. */
    String[] buses() default {};
  }
}
