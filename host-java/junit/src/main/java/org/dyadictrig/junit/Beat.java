package org.dyadictrig.junit;

import java.math.BigInteger;

/**
 * One transfer on an AXI4-Stream. A signal that the stream lacks is zero.
 *
 * @param data TDATA, unsigned
 * @param user TUSER, unsigned
 * @param id TID
 * @param last TLAST
 */
public record Beat(BigInteger data, BigInteger user, int id, boolean last) {
  /**
   * Returns a beat whose TDATA has lanes of so many bits, lowest first, each with a word's low
   * bits.
   */
  public static Beat of(int laneBits, long... words) {
    BigInteger mask = BigInteger.ONE.shiftLeft(requireLane(laneBits)).subtract(BigInteger.ONE);
    BigInteger data = BigInteger.ZERO;
    for (int lane = 0; lane < words.length; lane++) {
      data = data.or(BigInteger.valueOf(words[lane]).and(mask).shiftLeft(lane * laneBits));
    }
    return new Beat(data, BigInteger.ZERO, 0, false);
  }

  /** Returns the word in a lane of TDATA, sign-extended. Lane 0 is the lowest. */
  public long lane(int laneBits, int lane) {
    return data.shiftRight(lane * requireLane(laneBits)).longValue() << -laneBits >> -laneBits;
  }

  /** Returns this beat with another TUSER. */
  public Beat withUser(long value) {
    return new Beat(data, BigInteger.valueOf(value), id, last);
  }

  /** Returns this beat with another TID. */
  public Beat withId(int value) {
    return new Beat(data, user, value, last);
  }

  /** Returns this beat with another TLAST. */
  public Beat withLast(boolean value) {
    return new Beat(data, user, id, value);
  }

  private static int requireLane(int bits) {
    if (bits < 1 || bits > Long.SIZE) {
      throw new IllegalArgumentException("a lane has 1 to 64 bits, not " + bits);
    }
    return bits;
  }
}
