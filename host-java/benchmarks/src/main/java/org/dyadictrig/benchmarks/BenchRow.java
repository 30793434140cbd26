package org.dyadictrig.benchmarks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One line of the table. Making a row measures nothing, so rows can be listed and selected.
 *
 * @param name selects the row on the command line: lower-case words joined by hyphens
 * @param what says in a few words what is measured
 * @param measure takes the measurement, with JMH or by any other means
 */
record BenchRow(String name, String what, Target target, Function<Jmh, Figure> measure) {
  static final boolean ON_X86 = List.of("amd64", "x86_64").contains(System.getProperty("os.arch"));

  /** A row whose ratio is the fastest peer's time over ours. */
  static BenchRow speedUp(String name, String what, double atLeast, Case ours, Case... peers) {
    return new BenchRow(
        name,
        what + ": speed-up",
        Target.atLeast(atLeast),
        jmh -> {
          Case[] ranked = peers.clone();
          Arrays.sort(ranked, Comparator.comparingDouble(jmh::nanos));
          return figure(jmh, jmh.nanos(ranked[0]) / jmh.nanos(ours), ours, ranked);
        });
  }

  /** A row whose ratio is our time over the peer's. */
  static BenchRow cost(String name, String what, Target target, Case ours, Case peer) {
    return new BenchRow(
        name,
        what + ": relative time",
        target,
        jmh -> figure(jmh, jmh.nanos(ours) / jmh.nanos(peer), ours, peer));
  }

  /** What a JVM flag costs. Half the vector width may double the time; much more is a cliff. */
  static BenchRow flagged(String name, double atMost, Case plain, String flag) {
    Case flagged = plain.withJvmFlag(flag);
    return cost(name, "`" + flag + "`", Target.atMost(atMost), flagged, plain.labelled("no flag"));
  }

  /** Whether the row's name holds the selector as whole words. */
  boolean matches(String selector) {
    return ("-" + name + "-").contains("-" + selector + "-");
  }

  private static Figure figure(Jmh jmh, double ratio, Case ours, Case... peers) {
    String against =
        Arrays.stream(peers)
            .map(peer -> peer.label() + " " + Figure.time(jmh.nanos(peer)))
            .collect(Collectors.joining(", "));
    return new Figure(Figure.time(jmh.nanos(ours)), against, ratio);
  }
}
