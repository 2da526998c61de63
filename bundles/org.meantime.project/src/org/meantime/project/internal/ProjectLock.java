package org.meantime.project.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.meantime.data.internal.FileAccess;

/**
 * The right to write a project. It is the operating system's lock on a file beside the project, so
 * it ends with the process, however that ends.
 *
 * <p>Only a user who may write that file can lock it exclusively. One who may not takes a shared
 * lock, which still excludes its writers, and locks a spare file against others like them. Neither
 * file is ever deleted: two programs could then each lock a different file of one name.
 */
final class ProjectLock implements AutoCloseable {
  /** On POSIX, closing any channel to a file drops this process's lock, so none is opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final Path spare;
  private final List<FileChannel> channels = new ArrayList<>();

  private ProjectLock(Path file) {
    this.file = file;
    spare = file.resolveSibling(file.getFileName() + "2");
  }

  /** The lock, or nothing if someone else has it. */
  static Optional<ProjectLock> acquire(Path project) throws IOException {
    ProjectLock lock =
        new ProjectLock(project.resolveSibling("." + project.getFileName() + ".lock"));
    if (!HELD.add(lock.file)) {
      return Optional.empty();
    }
    boolean taken = false;
    try {
      taken = lock.take();
      return taken ? Optional.of(lock) : Optional.empty();
    } finally {
      if (!taken) {
        lock.close();
      }
    }
  }

  @Override
  public void close() {
    try {
      for (FileChannel channel : channels) {
        channel.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      HELD.remove(file);
    }
  }

  private boolean take() throws IOException {
    provide(file);
    if (Files.isWritable(file)) {
      return lock(file, false) && (!Files.exists(spare) || takeSpare());
    }
    // The spare comes first, so that the file's owner finds it even if we cannot read the file.
    return takeSpare() && (!Files.isReadable(file) || lock(file, true));
  }

  private boolean takeSpare() throws IOException {
    provide(spare);
    return lock(spare, false);
  }

  private boolean lock(Path path, boolean shared) throws IOException {
    FileChannel channel =
        FileChannel.open(path, shared ? StandardOpenOption.READ : StandardOpenOption.WRITE);
    channels.add(channel);
    return channel.tryLock(0, Long.MAX_VALUE, shared) != null;
  }

  /** Sharing opens and closes the file, so it must come before the lock. */
  private static void provide(Path path) throws IOException {
    try {
      Files.createFile(path);
    } catch (FileAlreadyExistsException e) {
      // It stays from an earlier use.
    }
    FileAccess.share(path);
  }
}
