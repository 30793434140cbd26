package org.dyadictrig.junit;

import java.lang.annotation.Annotation;
import java.util.Optional;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;

/** Finds a test's settings. */
final class Annotations {
  private Annotations() {}

  /** Returns the method's annotation, or else that of the nearest class around it. */
  static <A extends Annotation> Optional<A> nearest(ExtensionContext context, Class<A> type) {
    return AnnotationSupport.findAnnotation(context.getElement(), type)
        .or(() -> context.getParent().flatMap(parent -> nearest(parent, type)));
  }
}
