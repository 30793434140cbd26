package org.dyadictrig.junit;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/** What {@link ModelOf} registers. */
final class BitTrueModelExtension implements ParameterResolver {
  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.isAnnotated(ModelOf.class);
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    // A method can name another design than its class, so a model is never made for a whole class.
    WithSimulatedDesign design =
        context
            .getTestMethod()
            .flatMap(method -> Annotations.nearest(context, WithSimulatedDesign.class))
            .orElseThrow(
                () ->
                    new ParameterResolutionException(
                        "a model comes with a design, so only a test that has @WithSimulatedDesign can take one"));
    ModelOf wanted = parameter.findAnnotation(ModelOf.class).orElseThrow();
    try {
      return new BitTrueModel(Path.of(design.value()), wanted.module(), wanted.parameters());
    } catch (IOException failure) {
      throw new ParameterResolutionException(
          "cannot open " + design.value() + ": " + failure.getMessage(), failure);
    }
  }
}
