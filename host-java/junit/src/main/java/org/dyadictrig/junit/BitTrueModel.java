package org.dyadictrig.junit;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.dyadictrig.CoreWord;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.internal.bus.shim.ShimLibrary;

/**
 * Predicts every word and flag of one block, from {@link ModelOf}. Call the method that is named
 * for its module, once for each transfer. As in the RTL, bits beyond a word's width are ignored. A
 * function or a format that is not built is an {@link IllegalArgumentException}. Not thread-safe.
 */
@SuppressWarnings("EnumOrdinal") // The order of TrigFunction is that of the codes.
public final class BitTrueModel {
  /**
   * What a block gives for one transfer.
   *
   * @param first the low lane of TDATA, or {@code out_a}
   * @param second the high lane, or {@code out_b}
   * @param clamped whether the operand was outside the function's domain
   */
  public record Result(CoreWord first, CoreWord second, boolean clamped) {}

  /** Without RTLD_GLOBAL, since every design's library exports the same names. */
  private static final int RTLD_NOW = 2;

  // The structures of driver-shim/model/dyadic_model.h, and the offsets of their fields.
  private static final int FUNCTION = 24;
  private static final int BITS = 28;
  private static final int NEAR_TIE = 8;
  private static final int CLAMPED = 10;
  private final Memory model = new Memory(4096);
  private final Memory input = new Memory(32);
  private final Memory output = new Memory(12);

  private final String module;
  private final Function run;

  BitTrueModel(Path design, String module, String parameters) throws IOException {
    this.module = module;
    ShimLibrary.at(design); // It explains why a library does not load.
    NativeLibrary library =
        NativeLibrary.getInstance(
            design.toAbsolutePath().toString(), Map.of(Library.OPTION_OPEN_FLAGS, RTLD_NOW));
    try {
      run = library.getFunction("dyadic_pins_model_run");
    } catch (UnsatisfiedLinkError missing) {
      throw new IOException(
          "it has no bit-true model; build it again with 'dyadic model --top', and with no"
              + " DYADIC_RTL that differs from the checkout's rtl/",
          missing);
    }
    invoke(library.getFunction("dyadic_pins_model_init"), model, module, parameters);
  }

  /** Returns what {@code dyadic_fast} gives. With {@code FIXED_FORMAT}, it ignores the bits. */
  public Result fast(TrigFunction function, int bits, long a, long b) {
    return call("dyadic_fast", function.ordinal(), bits, a, b);
  }

  /** Returns what {@code dyadic_axis} gives. The low lane has a lone word, x or the cosine. */
  public Result axis(TrigFunction function, long low, long high) {
    return call("dyadic_axis", function.ordinal(), 0, low, high);
  }

  /** Returns the next cosine and sine of {@code dyadic_nco}, which starts as after a reset. */
  public Result nco(long frequency, long phase) {
    return call("dyadic_nco", 0, 0, frequency, phase);
  }

  /** Returns the x and y that {@code dyadic_rotate} gives. */
  public Result rotate(long x, long y, long angle) {
    return call("dyadic_rotate", 0, 0, x, y, angle);
  }

  private Result call(String asked, int function, int bits, long... words) {
    if (!asked.equals(module)) {
      throw new IllegalStateException("this is a model of " + module + ", not of " + asked);
    }
    input.write(0, words, 0, words.length);
    input.setInt(FUNCTION, function);
    input.setInt(BITS, bits);
    invoke(run, model, new NativeLong(1), input, output); // On Linux, a size_t is a long.
    return new Result(word(0), word(1), output.getByte(CLAMPED) != 0);
  }

  private CoreWord word(long lane) {
    return new CoreWord(output.getInt(Integer.BYTES * lane), output.getByte(NEAR_TIE + lane) != 0);
  }

  private static void invoke(Function function, Object... arguments) {
    String refusal = function.invokeString(arguments, false);
    if (refusal != null) {
      throw new IllegalArgumentException(refusal);
    }
  }
}
