package org.meantime.project.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.meantime.data.InputException;
import org.meantime.data.internal.FileAccess;
import org.meantime.data.internal.SafeFiles;
import org.meantime.data.internal.Texts;
import org.meantime.project.internal.format.ProjectReader;
import org.meantime.project.internal.format.ProjectWriter;

/** A project's place on disk: the file, its lock, its previous version and its autosave. */
public final class ProjectStore implements AutoCloseable {
  public static final String EXTENSION = "meantime";

  private final Path file;
  private Optional<ProjectLock> lock = Optional.empty();
  private String readOnlyReason = "";
  private long fingerprint;

  private ProjectStore(Path file) {
    try {
      this.file = SafeFiles.resolved(file);
    } catch (IOException e) {
      throw SafeFiles.failure("Cannot open", file, e);
    }
  }

  /** Takes the lock if it can, and is read-only if it cannot. The file need not exist yet. */
  public static ProjectStore claim(Path file) {
    ProjectStore store = new ProjectStore(file);
    store.readOnlyReason = store.takeLock();
    return store;
  }

  public Path file() {
    return file;
  }

  /** Why it cannot be saved here. Empty if it can. */
  public synchronized String readOnlyReason() {
    return readOnlyReason;
  }

  /**
   * A damaged file becomes read-only, so that neither it nor its previous version is overwritten.
   */
  public synchronized ProjectReader.Opened load() {
    SafeFiles.requireReadable(file);
    fingerprint = fingerprintOnDisk();
    ProjectReader.Opened opened = ProjectReader.read(file);
    if (!opened.damage().isEmpty()) {
      readOnlyReason = "it is damaged. Save what is intact under another name";
    }
    return opened;
  }

  /** Whether something else has written the file since it was last loaded or saved. */
  public synchronized boolean hasChangedOnDisk() {
    return Files.exists(file) && fingerprintOnDisk() != fingerprint;
  }

  public synchronized void save(Project project, boolean overwriteChanges) {
    requireWritable();
    if (!overwriteChanges && hasChangedOnDisk()) {
      throw new InputException(file.getFileName()
          + " was changed by another program since it was opened, and was not overwritten");
    }
    CRC32 written = new CRC32();
    SafeFiles.write(
        file,
        out -> ProjectWriter.write(project, new CheckedOutputStream(out, written)),
        Optional.of(beside(".bak")));
    fingerprint = written.getValue();
  }

  public synchronized void requireWritable() {
    if (!readOnlyReason.isEmpty()) {
      throw new InputException("Cannot change " + file.getFileName() + ": " + readOnlyReason);
    }
  }

  public synchronized void autosave(Project project) {
    if (readOnlyReason.isEmpty()) {
      SafeFiles.writeLike(file, beside(".autosave"), out -> ProjectWriter.write(project, out));
    }
  }

  /** The unsaved work of a program that did not close the project. */
  public synchronized Optional<Path> recovery() {
    return Optional.of(beside(".autosave"))
        .filter(autosave -> readOnlyReason.isEmpty() && Files.isReadable(autosave))
        .filter(autosave -> autosave.toFile().length() > 0);
  }

  public synchronized void discardAutosave() {
    Path autosave = beside(".autosave");
    // In a sticky folder another user's file can be emptied, but not removed.
    if (recovery().isPresent() && !remove(autosave)) {
      SafeFiles.writeLike(file, autosave, out -> {});
    }
  }

  @Override
  public synchronized void close() {
    lock.ifPresent(ProjectLock::close);
    lock = Optional.empty();
    readOnlyReason = "it was closed";
  }

  /**
   * A file of the project's. It is numbered where another user's, which must stay, has its name.
   */
  private Path beside(String ending) {
    Path path = file.resolveSibling(file.getFileName() + ending);
    for (int number = 2; !FileAccess.mayReplace(path); number++) {
      path = file.resolveSibling(file.getFileName() + "." + number + ending);
    }
    return path;
  }

  /** Takes the lock, and gives the reason if it cannot. */
  private String takeLock() {
    if (Files.exists(file) && !Files.isWritable(file)) {
      return "it cannot be written by this user";
    }
    if (!Files.isWritable(file.getParent())) {
      return "its folder cannot be written by this user";
    }
    try {
      lock = ProjectLock.acquire(file);
      if (lock.isEmpty()) {
        return "it is open in another program or window";
      }
      removePartialFiles();
      return "";
    } catch (IOException e) {
      return "its lock file or its folder cannot be used (" + Texts.cause(e) + ")";
    }
  }

  /** Removes a file, and says whether it could. */
  private static boolean remove(Path path) {
    return path.toFile().delete();
  }

  private long fingerprintOnDisk() {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return in.getChecksum().getValue();
    } catch (IOException e) {
      throw SafeFiles.failure("Cannot read", file, e);
    }
  }

  /** Clears away what a crash in the middle of saving left, as far as this user may. */
  private void removePartialFiles() throws IOException {
    String ours = Pattern.quote(file.getFileName().toString())
        + "((\\.\\d+)?\\.(bak|autosave))?\\.[0-9a-f]+" + Pattern.quote(SafeFiles.PARTIAL);
    try (DirectoryStream<Path> partials = Files.newDirectoryStream(
        file.getParent(), path -> path.getFileName().toString().matches(ours))) {
      partials.forEach(ProjectStore::remove);
    }
  }
}
