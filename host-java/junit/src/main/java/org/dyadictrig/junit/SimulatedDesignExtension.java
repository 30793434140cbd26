package org.dyadictrig.junit;

import java.io.IOException;
import java.lang.System.Logger.Level;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/** What {@link WithSimulatedDesign} registers. */
final class SimulatedDesignExtension implements ParameterResolver, AfterEachCallback {
  private static final Namespace NAMESPACE = Namespace.create(SimulatedDesignExtension.class);

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Design.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    if (context.getTestMethod().isEmpty()) {
      throw new ParameterResolutionException(
          "each test has a design of its own, so only a test and its BeforeEach and AfterEach methods can take one");
    }
    return context
        .getStore(NAMESPACE)
        .getOrComputeIfAbsent(Design.class, key -> start(context), Design.class);
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    Design design = context.getStore(NAMESPACE).remove(Design.class, Design.class);
    if (design != null) {
      try (RecordedPins pins = design.pins()) {
        String warning = design.undrivenInputs();
        if (!warning.isEmpty()) {
          context.publishReportEntry("warning", warning);
          System.getLogger("org.dyadictrig").log(Level.WARNING, warning);
        }
        Waveforms.keepIfFailed(context, pins::writeWaveform);
      }
    }
  }

  private static Design start(ExtensionContext context) {
    WithSimulatedDesign settings =
        Annotations.nearest(context, WithSimulatedDesign.class).orElseThrow();
    try {
      return Design.open(settings);
    } catch (IOException | IllegalArgumentException | AssertionError failure) {
      throw new ParameterResolutionException(
          "cannot open " + settings.value() + ": " + failure.getMessage(), failure);
    }
  }
}
