package org.dyadictrig.internal.bus.shim;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A user's Verilated design, which {@code driver-shim/sim/pins.cpp} steps a clock at a time. */
public final class PinModel implements AutoCloseable {
  /** The period of {@link #clock}. */
  public static final long PERIOD_PICOSECONDS = 10_000;

  private static final Pattern ESCAPE = Pattern.compile("__0(\\p{XDigit}{2})");

  /**
   * A port, or one element of an array. Its value lies at an offset in the block of all values. The
   * symbol is Verilator's spelling of the name.
   */
  public record Port(String name, String symbol, boolean isInput, int bits, int offset) {
    /** Returns the bytes that its value takes. */
    public int bytes() {
      return (bits + 7) / 8;
    }
  }

  private final ShimFunctions shim;
  private @Nullable Pointer handle;

  /** Starts the design. With a waveform, it writes that from a clock on. */
  public PinModel(Path library, Port clock, @Nullable Path waveform, long firstClock)
      throws IOException {
    shim = ShimLibrary.at(library).functions();
    byte[] message = new byte[ShimFunctions.MESSAGE_BYTES];
    handle =
        shim.dyadic_pins_open(
            clock.symbol(), waveform == null ? null : waveform.toString(), firstClock, message);
    if (handle == null) {
      throw new IOException(Native.toString(message, StandardCharsets.UTF_8));
    }
  }

  /** Returns the ports of the design in a library, by name. */
  public static Map<String, Port> portsOf(Path library) throws IOException {
    String lines;
    try {
      lines = ShimLibrary.at(library).functions().dyadic_pins_ports();
    } catch (UnsatisfiedLinkError missing) {
      throw new IOException(
          library + " is a device, to open as a backend; 'dyadic model --top' builds a design",
          missing);
    }
    Map<String, Port> ports = new LinkedHashMap<>();
    int offset = 0;
    for (String line : lines.lines().toList()) {
      String[] fields = line.split(" ", -1);
      Port port =
          new Port(
              verilogName(fields[0]),
              fields[0],
              fields[1].equals("1"),
              Integer.parseInt(fields[2]),
              offset);
      ports.put(port.name(), port);
      offset += port.bytes();
    }
    return ports;
  }

  /** Undoes what Verilator does to a word of C++, and to "__", "$" and the like. */
  public static String verilogName(String symbol) {
    return ESCAPE
        .matcher(symbol.replace("__SYM__", ""))
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /**
   * Takes the inputs from a block of every port's value, puts the outputs there as the rising edge
   * finds them, and makes that edge. Returns null, or why the design has stopped.
   */
  public @Nullable String clock(byte[] values) {
    return shim.dyadic_pins_clock(handle(), values);
  }

  /**
   * As {@link #clock}, but the clocks are inputs like any other, and the outputs follow from them.
   */
  public @Nullable String settle(byte[] values, long picoseconds) {
    try {
      return shim.dyadic_pins_settle(handle(), values, picoseconds);
    } catch (UnsatisfiedLinkError missing) {
      throw new IllegalStateException(
          "the library is too old for peek and for clocks of your own; build it again with 'dyadic model --top'",
          missing);
    }
  }

  private Pointer handle() {
    if (handle == null) {
      throw new IllegalStateException("this design's test has ended");
    }
    return handle;
  }

  @Override
  public void close() {
    if (handle != null) {
      shim.dyadic_pins_close(handle);
      handle = null;
    }
  }
}
