package org.dyadictrig.cli;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.dyadictrig.internal.cli.input.DecimalMarks.Mark;
import org.dyadictrig.internal.cli.input.Delimiter;
import org.dyadictrig.internal.cli.output.Format;
import org.dyadictrig.internal.text.Excerpt;
import org.dyadictrig.internal.text.Unit;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, in the spellings that people try. */
final class Choices {
  static final String LOCALE_REMEDY = "cannot be read in this locale; set LC_ALL=C.UTF-8";

  private Choices() {}

  static void register(CommandLine dyadic) {
    dyadic
        .registerConverter(Unit.class, Choices::unit)
        .registerConverter(Format.class, Choices::format)
        .registerConverter(Mark.class, Choices::mark)
        .registerConverter(Delimiter.class, Choices::delimiter)
        .registerConverter(Charset.class, Choices::encoding)
        .registerConverter(Path.class, Choices::file);
  }

  private static Unit unit(String name) {
    Unit unit = Unit.named(name);
    if (unit == null) {
      throw notOneOf(name, "turn, deg or rad");
    }
    return unit;
  }

  private static Format format(String name) {
    try {
      return Format.valueOf(name.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException unknown) {
      throw notOneOf(name, "table, csv, json, s16, s32, f32 or f64");
    }
  }

  private static Mark mark(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "point", "." -> Mark.POINT;
      case "comma", "," -> Mark.COMMA;
      default -> throw notOneOf(name, "point or comma");
    };
  }

  private static Delimiter delimiter(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "comma", "," -> Delimiter.COMMA;
      case "semicolon", ";" -> Delimiter.SEMICOLON;
      case "tab", "\t", "\\t" -> Delimiter.TAB;
      case "bar", "|" -> Delimiter.BAR;
      case "space", " " -> Delimiter.SPACE;
      default -> throw notOneOf(name, "comma, semicolon, tab, bar or space");
    };
  }

  private static Charset encoding(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw notOneOf(name, "a known encoding, such as windows-1252");
    }
  }

  static Path file(String name) {
    if (name.isEmpty()) {
      throw new TypeConversionException("the name is empty");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new TypeConversionException("the name " + LOCALE_REMEDY);
    }
  }

  static final class Radixes implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String name) {
      return switch (name.toLowerCase(Locale.ROOT)) {
        case "2", "bin", "binary" -> 2;
        case "8", "oct", "octal" -> 8;
        case "10", "dec", "decimal" -> 10;
        case "16", "hex", "hexadecimal" -> 16;
        default -> throw notOneOf(name, "2, 8, 10 or 16");
      };
    }
  }

  private static TypeConversionException notOneOf(String name, String choices) {
    return new TypeConversionException(Excerpt.of(name) + " is not " + choices);
  }
}
