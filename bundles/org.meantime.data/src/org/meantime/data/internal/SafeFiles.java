package org.meantime.data.internal;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.meantime.data.InputException;

/** Reads and writes files so that a failure names its cause and leaves the old file whole. */
public final class SafeFiles {
  public static final String PARTIAL = ".partial";

  /** What is to be written. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private SafeFiles() {}

  /** Requires a readable file of a size within the limit. */
  public static void requireReadable(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new InputException(file + " is a folder, not a file");
      }
      Limits.require(Files.size(file), Limits.FILE_BYTES, file.toString(), "bytes");
    } catch (IOException e) {
      throw failure("Cannot read", file, e);
    }
  }

  /**
   * Writes beside the file, syncs, and then moves into place. A file that exists keeps its
   * permissions, and its owner and group where it may.
   */
  public static void write(Path file, Content content) {
    write(file, content, file, Optional.empty());
  }

  /** The same, for a file that is to have the permissions, owner and group of another. */
  public static void writeLike(Path model, Path file, Content content) {
    write(file, content, model, Optional.empty());
  }

  /** The same, keeping the version that is replaced under another name. */
  public static void write(Path file, Content content, Optional<Path> previous) {
    write(file, content, file, previous);
  }

  private static void write(Path file, Content content, Path model, Optional<Path> previous) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new IOException("it is not a plain file");
      }
      Path target = resolved(file);
      Path partial = partialFor(target);
      try {
        fill(partial, content, model);
        boolean exists = Files.exists(target);
        if (exists && previous.isPresent()) {
          writeLike(target, previous.get(), out -> Files.copy(target, out));
        }
        if (exists && FileAccess.needsWritingInPlace(target, partial)) {
          overwrite(target, Files.readAllBytes(partial));
          FileAccess.copy(model, target);
        } else {
          Files.move(
              partial, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
          syncFolder(target);
        }
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw failure("Cannot write", file, e);
    }
  }

  /** The absolute path, with links followed as far as they exist. */
  public static Path resolved(Path file) throws IOException {
    Path absolute = file.toAbsolutePath();
    return Files.exists(file)
        ? file.toRealPath()
        : absolute.getParent().toRealPath().resolve(absolute.getFileName());
  }

  /** The file's name after its last dot, in lower case. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  /** The file's name before its last dot. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  public static InputException failure(String action, Path file, IOException error) {
    String cause = Texts.cause(error);
    if (error instanceof NoSuchFileException) {
      cause = "there is no such file or folder";
    } else if (error instanceof AccessDeniedException) {
      cause = "permission is denied";
    } else if (error instanceof FileSystemException system && system.getReason() != null) {
      cause = system.getReason();
    }
    return new InputException(action + " " + file + ": " + cause, error);
  }

  private static Path partialFor(Path target) {
    return target.resolveSibling(target.getFileName() + "."
        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + PARTIAL);
  }

  private static void fill(Path file, Content content, Path model) throws IOException {
    try (FileOutputStream stream = new FileOutputStream(Files.createFile(file).toFile())) {
      FileAccess.copy(model, file);
      // Some writers close what they are given, which must wait until after the sync.
      OutputStream out = new BufferedOutputStream(stream, 1 << 16) {
        @Override
        public void close() throws IOException {
          flush();
        }
      };
      content.writeTo(out);
      out.flush();
      stream.getFD().sync();
    }
  }

  /** Takes any further room first, so that a full disk leaves the old contents whole. */
  private static void overwrite(Path file, byte[] bytes) throws IOException {
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      long before = out.length();
      int shared = (int) Math.min(before, bytes.length);
      try {
        out.seek(shared);
        out.write(bytes, shared, bytes.length - shared);
        out.getFD().sync();
      } catch (IOException e) {
        out.setLength(before);
        throw e;
      }
      out.seek(0);
      out.write(bytes, 0, shared);
      out.setLength(bytes.length);
      out.getFD().sync();
    }
  }

  /** Makes the move itself durable, and says whether it could: Windows cannot open a folder. */
  private static boolean syncFolder(Path file) {
    try (FileChannel folder = FileChannel.open(file.getParent(), StandardOpenOption.READ)) {
      folder.force(true);
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
