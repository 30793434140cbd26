/** A JUnit 5 extension that runs a test against the simulated core. */
@SuppressWarnings("requires-automatic")
module org.dyadictrig.junit {
  requires transitive org.dyadictrig;
  requires transitive org.junit.jupiter.api;
  requires com.sun.jna;
  requires static org.jspecify;

  exports org.dyadictrig.junit;

  opens org.dyadictrig.junit to
      org.junit.platform.commons;
}
