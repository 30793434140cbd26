package org.dyadictrig.internal.cli.recording;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Consumer;
import org.dyadictrig.internal.text.Excerpt;
import org.jspecify.annotations.Nullable;

/**
 * What a .sigmf-meta file says about the bytes of its dataset. Annotations are passed over.
 *
 * @param twoChannels whether I and Q are stored as two real channels
 * @param sha512 the dataset's hash, if it is given
 */
public record SigmfMetadata(SampleType type, boolean twoChannels, @Nullable String sha512)
    implements RecordingFormat {
  /** The extension of the metadata. */
  public static final String META = ".sigmf-meta";

  /** The extension of the samples. */
  public static final String DATA = ".sigmf-data";

  private static final String DATATYPE = "/global/core:datatype/";
  private static final String CHANNELS = "/global/core:num_channels/";
  private static final String SHA512 = "/global/core:sha512/";
  private static final String DATASET = "/global/core:dataset/";
  private static final String TRAILER = "/global/core:trailing_bytes/";
  private static final String OPTIONAL = "/global/core:extensions/optional/";
  private static final String HEADER = "/captures/core:header_bytes/";
  private static final Map<String, String> DEFAULTS =
      Map.of(
          DATATYPE, "", CHANNELS, "1", SHA512, "", DATASET, "", TRAILER, "0", OPTIONAL, "true",
          HEADER, "0");

  /**
   * Returns the file of a recording with this extension, given either; or null if it is neither.
   */
  public static @Nullable Path sibling(Path file, String extension) {
    String name = file.toString();
    return name.endsWith(META) || name.endsWith(DATA)
        ? Path.of(name.substring(0, name.lastIndexOf('.')) + extension)
        : null;
  }

  /**
   * Reads the metadata, and refuses a recording that is not one complex channel or two real ones.
   */
  public static SigmfMetadata read(InputStream json) {
    Map<String, String> fields = parse(json);
    String datatype = fields.get(DATATYPE);
    if (datatype == null) {
      throw new IllegalArgumentException("there is no core:datatype in a 'global' object");
    }
    // Channels are interleaved, so two real ones lie just as a complex one does.
    boolean real = datatype.startsWith("r");
    String complex = real ? "c" + datatype.substring(1) : datatype;
    SampleType type = SampleType.named(complex);
    String channels = fields.getOrDefault(CHANNELS, "1");
    String remedy = "; read the samples with --input-format " + complex;
    if (type == null) {
      throw Excerpt.refusal(datatype, "is not a core:datatype, such as cf32_le");
    } else if (real ? !channels.matches("2(\\.0)?") : fields.containsKey(CHANNELS)) {
      throw Excerpt.refusal(
          channels,
          "is core:num_channels, but only one complex channel or two real ones can be read");
    } else if (fields.containsKey(HEADER) || fields.containsKey(TRAILER)) {
      throw new IllegalArgumentException(
          "core:header_bytes or core:trailing_bytes marks a non-conforming dataset, which is not read");
    } else if (fields.containsKey(DATASET)) {
      throw Excerpt.refusal(
          fields.get(DATASET), "is named by core:dataset, which is not followed" + remedy);
    } else if (fields.containsKey(OPTIONAL)) {
      throw new IllegalArgumentException("core:extensions has one that is not optional" + remedy);
    }
    return new SigmfMetadata(type, real, fields.get(SHA512));
  }

  @Override
  public Recording open(InputStream in, Consumer<String> notes) {
    if (twoChannels) {
      notes.accept("the two real channels are taken as I and Q, in that order");
    }
    if (sha512 == null) {
      return type.open(in, notes);
    }
    MessageDigest digest = newDigest();
    return new Recording(
        new DigestInputStream(in, digest),
        type,
        () -> {
          if (!HexFormat.of().formatHex(digest.digest()).equalsIgnoreCase(sha512)) {
            throw new IllegalArgumentException(
                "the samples do not match core:sha512, so they are cut short or changed");
          }
        });
  }

  private static Map<String, String> parse(InputStream json) {
    try {
      return JsonFields.read(json, DEFAULTS);
    } catch (IOException | IllegalStateException e) {
      // The path at the end of Gson's message is the file's own text.
      String reason = String.valueOf(e.getMessage()).split(" path ", 2)[0];
      throw new IllegalArgumentException(
          "this is not SigMF's JSON: " + Excerpt.ends(reason).replaceAll("\\P{Print}", "?"), e);
    }
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-512");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
