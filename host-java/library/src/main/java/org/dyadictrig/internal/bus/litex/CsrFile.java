package org.dyadictrig.internal.bus.litex;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The memory regions in a csr.csv that LiteX wrote.
 *
 * @param regions lines of the form {@code memory_region,NAME,ORIGIN,SIZE,TYPE}
 */
record CsrFile(Path path, List<String> regions) {
  private static final String REGION = "memory_region,";
  private static final long MOST_BYTES = 16 << 20;

  static CsrFile read(Path path) throws IOException {
    if (!Files.isRegularFile(path) || !Files.isReadable(path) || Files.size(path) > MOST_BYTES) {
      throw new IOException(
          "there is no readable csr.csv at "
              + path.toAbsolutePath()
              + "; name the SoC's file or the core's address after an @");
    }
    // Any bytes are valid in this encoding, so a wrong file simply has no regions.
    try (Stream<String> lines = Files.lines(path, StandardCharsets.ISO_8859_1)) {
      return new CsrFile(path, lines.filter(line -> line.startsWith(REGION)).toList());
    }
  }

  long originOf(String region) throws IOException {
    for (String line : regions) {
      String[] fields = line.split(",", -1);
      if (fields[1].equals(region)) {
        if (fields.length < 4 || !fields[2].matches("0x\\p{XDigit}{1,15}")) {
          throw new IOException(path + " has a damaged line: " + line);
        }
        return Long.decode(fields[2]);
      }
    }
    throw new IOException(
        "%s has no memory region named %s; name the csr.csv of a SoC with the core, or its address"
            .formatted(path, region));
  }
}
