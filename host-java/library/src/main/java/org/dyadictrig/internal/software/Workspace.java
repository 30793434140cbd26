package org.dyadictrig.internal.software;

import static org.dyadictrig.internal.software.PerThread.PADDING;

/** The arrays in which one thread works on a block. */
public final class Workspace {
  /** The most words in a block; the arrays in use then stay in the level-1 cache. */
  static final int SIZE = 1024;

  public static final PerThread<Workspace> OWN = new PerThread<>(Workspace::new);

  final double[] a = new double[SIZE + PADDING];
  final double[] b = new double[SIZE + PADDING];
  final double[] estimates = new double[SIZE + PADDING];
  final double[] spare = new double[SIZE + PADDING];

  /** Those of a view are made here too, since only arrays that are made in turn align alike. */
  public final double[] realA = new double[WideWords.BLOCK + PADDING];

  public final double[] realB = new double[WideWords.BLOCK + PADDING];
  public final double[] first = new double[WideWords.BLOCK + PADDING];
  public final double[] second = new double[WideWords.BLOCK + PADDING];
  public final double[] wideA = new double[WideWords.BLOCK + PADDING];
  public final double[] wideB = new double[WideWords.BLOCK + PADDING];

  final Lanes lanes = new Lanes();

  private Workspace() {}
}
