package org.dyadictrig.junit;

import java.io.IOException;
import org.dyadictrig.DyadicTrig;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/** What {@link WithSimulatedCore} registers. */
final class SimulatedCoreExtension implements ParameterResolver, AfterEachCallback {
  private static final Namespace NAMESPACE = Namespace.create(SimulatedCoreExtension.class);

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    return type == DyadicTrig.class || type == Simulation.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    if (context.getTestMethod().isEmpty()) {
      throw new ParameterResolutionException(
          "each test has a core of its own, so only a test and its BeforeEach and AfterEach methods"
              + " can take one");
    }
    Simulation simulation =
        context
            .getStore(NAMESPACE)
            .getOrComputeIfAbsent(Simulation.class, key -> start(context), Simulation.class);
    return parameter.getParameter().getType() == Simulation.class ? simulation : simulation.trig();
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    Simulation simulation = context.getStore(NAMESPACE).remove(Simulation.class, Simulation.class);
    if (simulation == null) {
      return;
    }
    try {
      Waveforms.keepIfFailed(context, simulation::writeWaveform);
    } finally {
      simulation.close();
    }
  }

  private static Simulation start(ExtensionContext context) {
    WithSimulatedCore settings =
        Annotations.nearest(context, WithSimulatedCore.class).orElseThrow();
    String model =
        settings.model().isEmpty()
            ? context.getConfigurationParameter("dyadic.model").orElse("")
            : settings.model();
    return new Simulation(model, settings.bits(), settings.fallback());
  }
}
