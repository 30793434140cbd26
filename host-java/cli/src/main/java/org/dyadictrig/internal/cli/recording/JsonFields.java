package org.dyadictrig.internal.cli.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.HashMap;
import java.util.Map;

/** Picks a few fields out of a JSON document of any size, in constant memory. */
final class JsonFields extends FilterReader {
  /** The most characters that are read for one name or value that is not passed over. */
  private static final int LONGEST = 1 << 16;

  private final JsonReader json = new JsonReader(this);
  private final Map<String, String> defaults;
  private final Map<String, String> found = new HashMap<>();
  private long room = Long.MAX_VALUE;

  private JsonFields(InputStream in, Map<String, String> defaults) {
    super(new InputStreamReader(in, UTF_8));
    this.defaults = defaults;
    json.setStrictness(Strictness.LENIENT);
  }

  /**
   * Returns those of the fields that differ from their defaults. A field is named by its path, such
   * as "/list/field/", in which all elements of an array are one.
   */
  static Map<String, String> read(InputStream in, Map<String, String> defaults) throws IOException {
    JsonFields fields = new JsonFields(in, defaults);
    fields.visit("/");
    if (fields.json.peek() != JsonToken.END_DOCUMENT) {
      throw new IOException("more follows the document");
    }
    return fields.found;
  }

  private void visit(String path) throws IOException {
    room = Long.MAX_VALUE;
    JsonToken kind = json.peek();
    if (kind == JsonToken.NULL
        || defaults.keySet().stream().noneMatch(key -> key.startsWith(path))) {
      json.skipValue();
    } else if (defaults.containsKey(path)) {
      room = LONGEST;
      String value =
          kind == JsonToken.BOOLEAN ? Boolean.toString(json.nextBoolean()) : json.nextString();
      room = Long.MAX_VALUE;
      // Programs that hold every number as a double write 1.0 for 1.
      if (!value.equals(defaults.get(path)) && !value.equals(defaults.get(path) + ".0")) {
        found.put(path, value);
      }
    } else if (kind == JsonToken.BEGIN_ARRAY && !path.equals("/")) {
      for (json.beginArray(); json.hasNext(); ) {
        visit(path);
      }
      json.endArray();
    } else {
      for (json.beginObject(); json.hasNext(); ) {
        room = LONGEST;
        visit(path + json.nextName() + "/");
      }
      json.endObject();
    }
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    room -= length;
    if (room < 0) {
      throw new IOException("a name or a value is far too long");
    }
    return in.read(target, offset, length);
  }
}
