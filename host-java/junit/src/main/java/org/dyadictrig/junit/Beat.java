package org.dyadictrig.junit;

import java.math.BigInteger;

/**
 * One transfer on an AXI4-Stream. A signal that the stream lacks is zero.
 *
 * @param data TDATA, unsigned
 * @param user TUSER, unsigned
 * @param id TID
 * @param last TLAST
 * @param nullBytes a bit for each byte whose TKEEP is low, so that it is zero in a full beat of any
 *     width
 * @param dest TDEST
 */
public record Beat(
    BigInteger data, BigInteger user, int id, boolean last, BigInteger nullBytes, int dest) {
  /** Makes a beat that keeps all its bytes, and whose TDEST is zero. */
  public Beat(BigInteger data, BigInteger user, int id, boolean last) {
    this(data, user, id, last, BigInteger.ZERO, 0);
  }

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
    return new Beat(data, BigInteger.valueOf(value), id, last, nullBytes, dest);
  }

  /** Returns this beat with another TID. */
  public Beat withId(int value) {
    return new Beat(data, user, value, last, nullBytes, dest);
  }

  /** Returns this beat with another TLAST. */
  public Beat withLast(boolean value) {
    return new Beat(data, user, id, value, nullBytes, dest);
  }

  /** Returns this beat with another TDEST. */
  public Beat withDest(int value) {
    return new Beat(data, user, id, last, nullBytes, value);
  }

  /** Returns this beat with another TKEEP, for a stream of 1 to 64 bytes. */
  public Beat withKeep(int bytes, long value) {
    if ((value & ~allOf(bytes)) != 0) {
      throw new IllegalArgumentException("0x%x is no TKEEP for %s bytes".formatted(value, bytes));
    }
    return new Beat(data, user, id, last, of(bytes, ~value).data, dest);
  }

  /** Returns TKEEP, for a stream of 1 to 64 bytes. */
  public long keep(int bytes) {
    return allOf(bytes) & ~nullBytes.longValue();
  }

  private static long allOf(int bytes) {
    if (bytes < 1 || bytes > Long.SIZE) {
      throw new IllegalArgumentException("this TKEEP is for 1 to 64 bytes, not " + bytes);
    }
    return -1L >>> -bytes;
  }

  private static int requireLane(int bits) {
    if (bits < 1 || bits > Long.SIZE) {
      throw new IllegalArgumentException("a lane has 1 to 64 bits, not " + bits);
    }
    return bits;
  }
}
