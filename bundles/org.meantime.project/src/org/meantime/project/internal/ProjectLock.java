package org.meantime.project.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The right to write a project. It is the operating system's lock on a file beside the project, so
 * it ends with the process, however that ends.
 */
final class ProjectLock implements AutoCloseable {
  /** On POSIX, closing any channel to a file drops this process's lock, so none is opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private ProjectLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** The lock, or nothing if someone else has it. */
  static Optional<ProjectLock> acquire(Path project) throws IOException {
    Path file = project.resolveSibling("." + project.getFileName() + ".lock");
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    Optional<ProjectLock> lock = Optional.empty();
    try {
      // The file is never deleted: two programs could then each lock a different file of this name.
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        lock = channel.tryLock() == null ? lock : Optional.of(new ProjectLock(file, channel));
      } finally {
        if (lock.isEmpty()) {
          channel.close();
        }
      }
      return lock;
    } finally {
      if (lock.isEmpty()) {
        HELD.remove(file);
      }
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      HELD.remove(file);
    }
  }
}
