package org.dyadictrig.internal.cli.output;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written beside its target and takes the target's place, in one step, on commit.
 * Where a new file would lose the target's hard links or its owner, the finished draft is copied
 * over the target. Devices and pipes cannot be replaced, and are written directly.
 */
public final class ReplacedFile implements AutoCloseable {
  /** As many symbolic links as Linux follows. */
  private static final int MAX_LINKS = 40;

  private final Path target;
  private final @Nullable Path draft;
  private final FileChannel channel;
  private final OutputStream bytes;
  private final Writer writer;

  private ReplacedFile(Path target, @Nullable Path draft, FileChannel channel) {
    this.target = target;
    this.draft = draft;
    this.channel = channel;
    bytes = Channels.newOutputStream(channel);
    writer = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
  }

  /** Starts a new version of a file, following symbolic links. */
  public static ReplacedFile open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new FileSystemException(path.toString(), null, "it is a folder");
    }
    boolean exists = Files.exists(path);
    boolean descriptor = path.toString().matches("/dev/std(out|err)|/(dev|proc/self)/fd/\\d+");
    if (descriptor || (exists && !Files.isRegularFile(path))) {
      return new ReplacedFile(path, null, FileChannel.open(path, WRITE, APPEND));
    }
    if (exists && !Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
    Path target = path;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(path.toString(), null, "its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".dyadic-" + unique + ".tmp");
    // Also on Ctrl-C.
    draft.toFile().deleteOnExit();
    FileChannel channel = FileChannel.open(draft, READ, WRITE, CREATE_NEW);
    if (exists && isUnix(target)) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
    return new ReplacedFile(target, draft, channel);
  }

  /** Returns the writer of the new version. */
  public Writer writer() {
    return writer;
  }

  /** Returns the stream under that writer. */
  public OutputStream bytes() {
    return bytes;
  }

  /** Puts the new version in the target's place. */
  public void commit() throws IOException {
    writer.flush();
    if (draft == null) {
      return;
    }
    if (Files.exists(target) && isUnix(target) && !canStandIn(draft)) {
      overwriteTarget();
      return;
    }
    channel.force(false);
    channel.close();
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  private boolean canStandIn(Path other) throws IOException {
    String identity = "unix:uid,gid,nlink";
    return Files.readAttributes(other, identity).equals(Files.readAttributes(target, identity));
  }

  /** Grows the target first, so that a full disk leaves it as it was. */
  private void overwriteTarget() throws IOException {
    try (FileChannel file = FileChannel.open(target, WRITE)) {
      long oldSize = file.size();
      try {
        copyTo(file, oldSize);
      } catch (IOException full) {
        file.truncate(oldSize);
        throw full;
      }
      copyTo(file, 0);
      file.truncate(channel.size()).force(false);
    }
  }

  private void copyTo(FileChannel file, long start) throws IOException {
    Channels.newInputStream(channel.position(start))
        .transferTo(Channels.newOutputStream(file.position(start)));
  }

  private static boolean isUnix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  /** Discards the new version unless it was committed. */
  @Override
  public void close() throws IOException {
    channel.close();
    if (draft != null) {
      Files.deleteIfExists(draft);
    }
  }
}
