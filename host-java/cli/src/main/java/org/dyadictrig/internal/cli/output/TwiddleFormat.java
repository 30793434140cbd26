package org.dyadictrig.internal.cli.output;

import java.util.HexFormat;
import java.util.Locale;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.WordKind;
import org.dyadictrig.internal.cli.input.FileKinds;

/** The files in which a twiddle table is written. A memory holds one word {cos, sin} an entry. */
public enum TwiddleFormat {
  CSV,
  /** For Verilog's $readmemh. */
  READMEMH,
  /** A Xilinx coefficient file. */
  COE,
  /** A Quartus memory initialization file. */
  MIF;

  /** Returns the format that a file's name suggests. */
  public static TwiddleFormat ofFile(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (Integer.valueOf(16).equals(FileKinds.radixOf(name))) {
      return READMEMH;
    }
    return lower.endsWith(".coe") ? COE : lower.endsWith(".mif") ? MIF : CSV;
  }

  /** Returns the lines above the first entry. */
  public String heading(int entries, FixedFormat format) {
    int bits = format.bits();
    int point = format.fractionBits(WordKind.VALUE);
    String comment =
        " Word j is {cos, sin} of j/%s turn, each signed Q%s.%s.\n"
            .formatted(entries, bits - point, point);
    return switch (this) {
      case CSV -> "index,cos,sin\n";
      case READMEMH -> "//" + comment;
      case COE ->
          ";" + comment + "memory_initialization_radix=16;\nmemory_initialization_vector=\n";
      case MIF ->
          ("--" + comment)
              + ("DEPTH = " + entries + ";\nWIDTH = " + 2 * bits + ";\n")
              + "ADDRESS_RADIX = UNS;\nDATA_RADIX = HEX;\nCONTENT\nBEGIN\n";
    };
  }

  /** Returns the line of entry j, and after the last entry whatever ends the file. */
  public String entry(int j, boolean last, int cosine, int sine, int bits) {
    long mask = (1L << bits) - 1;
    String word =
        HexFormat.of().toHexDigits((cosine & mask) << bits | (sine & mask), (bits + 1) / 2);
    return switch (this) {
      case CSV -> j + "," + cosine + "," + sine + "\n";
      case READMEMH -> word + "\n";
      case COE -> word + (last ? ";\n" : ",\n");
      case MIF -> j + " : " + word + (last ? ";\nEND;\n" : ";\n");
    };
  }
}
