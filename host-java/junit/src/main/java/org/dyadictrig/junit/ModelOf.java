package org.dyadictrig.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Fills a {@link BitTrueModel} parameter of a test that has {@link WithSimulatedDesign}. The model
 * lies in the design's library, so it is of the checkout that built the design.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
@ExtendWith(BitTrueModelExtension.class)
@SuppressWarnings("exports") // Only JUnit needs the extension's class, and it uses reflection.
public @interface ModelOf {
  /**
   * Returns {@code dyadic_fast}, {@code dyadic_axis}, {@code dyadic_nco} or {@code dyadic_rotate}.
   */
  String module();

  /** Returns the Verilog parameters that are set, such as {@code "FAST=1 FUNCTIONS=0x2004"}. */
  String parameters() default "";
}
