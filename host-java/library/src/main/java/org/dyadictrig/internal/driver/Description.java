package org.dyadictrig.internal.driver;

import static org.dyadictrig.internal.driver.Registers.CAPABILITIES_ADDRESS;
import static org.dyadictrig.internal.driver.Registers.CAPABILITIES_COMPACT;
import static org.dyadictrig.internal.driver.Registers.CAPABILITIES_DMA;
import static org.dyadictrig.internal.driver.Registers.CAPABILITIES_FAST;
import static org.dyadictrig.internal.driver.Registers.CAPABILITIES_FULL_SCALE;
import static org.dyadictrig.internal.driver.Registers.CAPABILITIES_FUNCTIONS;
import static org.dyadictrig.internal.driver.Registers.CAPABILITIES_WIDTH;
import static org.dyadictrig.internal.driver.Registers.GEOMETRY_ADDRESS;
import static org.dyadictrig.internal.driver.Registers.GEOMETRY_INTERVAL;
import static org.dyadictrig.internal.driver.Registers.GEOMETRY_WORDS;
import static org.dyadictrig.internal.driver.Registers.IDENTITY_ADDRESS;
import static org.dyadictrig.internal.driver.Registers.IDENTITY_VALUE;
import static org.dyadictrig.internal.driver.Registers.VERSION_ADDRESS;
import static org.dyadictrig.internal.driver.Registers.VERSION_MAJOR;
import static org.dyadictrig.internal.driver.Registers.VERSION_MAJOR_VALUE;
import static org.dyadictrig.internal.driver.Registers.VERSION_MINOR;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.dyadictrig.CoreInfo;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.internal.bus.RegisterBus;

/** What a core says of itself in its first four registers. */
record Description(int versionWord, int capabilities, int geometry) implements CoreInfo {
  private static final int WORDS = 4;
  private static final String REMEDY = "; program it with a dyadic-trig bitstream";

  /** Reads and checks the registers, and writes nothing. */
  static Description read(RegisterBus bus) throws IOException {
    // No CRC covers these reads, so they are made twice.
    int[] words = new int[WORDS];
    int[] again = new int[WORDS];
    bus.read(IDENTITY_ADDRESS, words, WORDS);
    requireIdentity(words[IDENTITY_ADDRESS]);
    bus.read(IDENTITY_ADDRESS, again, WORDS);
    if (!Arrays.equals(words, again)) {
      throw new IOException("the device's identity changed between two reads; check the link");
    }
    Description core =
        new Description(
            words[VERSION_ADDRESS], words[CAPABILITIES_ADDRESS], words[GEOMETRY_ADDRESS]);
    core.requireUsable();
    return core;
  }

  /** Throws unless the bus still leads to this core. */
  void requireSame(RegisterBus bus) throws IOException {
    Description now = read(bus);
    if (!now.equals(this)) {
      throw new IOException("the device was reprogrammed, from " + this + ", to " + now);
    }
  }

  private static void requireIdentity(int identity) throws IOException {
    if (identity == 0 || identity == -1) {
      throw new IOException(
          "the device reads as all "
              + (identity == 0 ? "zeros" : "ones")
              + ", so it may be unprogrammed, unclocked or gone"
              + REMEDY);
    }
    if (identity != IDENTITY_VALUE) {
      throw new IOException(
          "the device has the wrong bitstream: its identity is 0x%08x, not 0x%08x%s"
              .formatted(identity, IDENTITY_VALUE, REMEDY));
    }
  }

  private void requireUsable() throws IOException {
    int major = VERSION_MAJOR.of(versionWord);
    if (major != VERSION_MAJOR_VALUE) {
      throw new IOException(
          "the core's register map is version "
              + version()
              + ", but this library knows version "
              + VERSION_MAJOR_VALUE
              + (major > VERSION_MAJOR_VALUE ? "; use a newer library" : REMEDY));
    }
    int words = bufferWords();
    if (width() < 8 || width() > 32 || words < 64 || words > 4096 || Integer.bitCount(words) != 1) {
      throw new IOException("the core describes itself impossibly, as " + this + REMEDY);
    }
  }

  /** Returns the value that both CRCs of every job start from. */
  int crcSeed() {
    return Crc.consume(0, new int[] {IDENTITY_VALUE, versionWord, capabilities, geometry}, WORDS);
  }

  @Override
  public String version() {
    return VERSION_MAJOR.of(versionWord) + "." + VERSION_MINOR.of(versionWord);
  }

  @Override
  public int width() {
    return CAPABILITIES_WIDTH.of(capabilities);
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // The ordinal is the core's function code.
  public Set<TrigFunction> functions() {
    Set<TrigFunction> built = EnumSet.allOf(TrigFunction.class);
    int mask = CAPABILITIES_FUNCTIONS.of(capabilities);
    built.removeIf(function -> ((mask >> function.ordinal()) & 1) == 0);
    return Collections.unmodifiableSet(built);
  }

  @Override
  public boolean compact() {
    return CAPABILITIES_COMPACT.of(capabilities) != 0;
  }

  @Override
  public boolean fast() {
    return CAPABILITIES_FAST.of(capabilities) != 0;
  }

  @Override
  public boolean dma() {
    return CAPABILITIES_DMA.of(capabilities) != 0;
  }

  @Override
  public boolean fullScale() {
    return CAPABILITIES_FULL_SCALE.of(capabilities) != 0;
  }

  /** Returns whether calls can go to the core in their own format. */
  boolean takesFormatOf(Batch batch) {
    return fullScale() || !batch.hasFullScaleValues();
  }

  @Override
  public int interval() {
    return GEOMETRY_INTERVAL.of(geometry);
  }

  @Override
  public int bufferWords() {
    return GEOMETRY_WORDS.of(geometry);
  }

  @Override
  public String toString() {
    return "version %s, %s bits, %s, %s functions, buffers of %s words"
        .formatted(
            version(),
            width(),
            compact() ? "compact" : (fast() ? "fast, " : "") + "interval " + interval(),
            functions().size(),
            bufferWords());
  }
}
