package org.fkso.solver.core;

/** Random numbers by SplitMix64, spelled out so that a seed means the same on every Java. */
public final class SeededRandom {
  private long state;

  public SeededRandom(long seed) {
    state = mix(seed);
  }

  static long mix(long value) {
    long z = value * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** A whole number from 0 to below {@code bound}. */
  public int below(int bound) {
    return (int) (((mix(++state) >>> 32) * bound) >>> 32);
  }

  /** A number from 0 to below 1. */
  public double fraction() {
    return (double) (mix(++state) >>> 11) * 0x1p-53;
  }

  /** A generator of its own, for another thread. */
  public SeededRandom fork() {
    return new SeededRandom(mix(++state));
  }
}
