package org.meantime.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.meantime.testing.Checks.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.ProjectStore;
import org.meantime.project.internal.format.ProjectReader;

/**
 * A project in a folder that several users write. A file without write permission stands for
 * another user's. Root may write it all the same, and then takes the usual path.
 */
@DisabledOnOs(OS.WINDOWS)
class SharedProjectTest {
  @TempDir
  Path folder;

  private Path file;
  private Path lock;

  /** Says why a project cannot be saved by another process. */
  public static void main(String[] arguments) {
    try (ProjectStore store = ProjectStore.claim(Path.of(arguments[0]))) {
      System.out.println(store.readOnlyReason());
    }
  }

  @BeforeEach
  void createProject() throws IOException {
    permit(folder, "rwxrwx---");
    file = Projects.save(Projects.small(), folder.resolve("p.meantime"));
    lock = folder.resolve(".p.meantime.lock");
  }

  @Test
  void aLockFileThatOthersCannotWriteIsOpenedUpByItsOwner() throws IOException {
    permit(lock, "rw-r--r--");
    ProjectStore.claim(file).close();
    assertEquals("rw-rw-rw-", permissions(lock));
  }

  @Test
  void aLockFileInAPrivateFolderStaysPrivate() throws IOException {
    permit(folder, "rwxr-xr-x");
    permit(lock, "rw-r--r--");
    ProjectStore.claim(file).close();
    assertEquals("rw-r--r--", permissions(lock));
  }

  @Test
  void aLinkInPlaceOfTheLockFileOpensUpNothing() throws IOException {
    Path other = Files.createFile(folder.resolve("other"));
    permit(other, "rw-------");
    Files.delete(lock);
    Files.createSymbolicLink(lock, other);
    ProjectStore.claim(file).close();
    assertEquals("rw-------", permissions(other));
  }

  @ParameterizedTest
  @ValueSource(strings = {"r--r--r--", "---------"})
  void aLockFileThatCannotBeWrittenBarsOnlyASecondWriter(String mode) throws Exception {
    // In a private folder its permissions are left as they are.
    permit(folder, "rwx------");
    permit(lock, mode);
    try (ProjectStore store = ProjectStore.claim(file)) {
      store.load();
      store.save(Project.EMPTY, false);
      assertMentions(claimInAnotherProcess(), "open in another");
    }
  }

  @Test
  void theOwnerOfALockFileIsBarredByAWriterWhoCannotReadIt() throws Exception {
    permit(folder, "rwx------");
    permit(lock, "---------");
    try (ProjectStore store = ProjectStore.claim(file)) {
      assertEquals("", store.readOnlyReason());
      permit(lock, "rw-------");
      assertMentions(claimInAnotherProcess(), "open in another");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-rw----", "rw-------"})
  void thePreviousVersionAndTheAutosaveHaveTheProjectsPermissions(String mode) throws IOException {
    permit(file, mode);
    saveAndAutosave();
    for (Path each : versions()) {
      assertEquals(mode, permissions(each));
    }
  }

  @Test
  void savingAsRootKeepsTheOwnerAndGroup() throws IOException {
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "Only root can give files away");
    Files.setAttribute(file, "unix:uid", 61001);
    Files.setAttribute(file, "unix:gid", 61000);
    saveAndAutosave();
    for (Path each : versions()) {
      assertEquals(61001, Files.getAttribute(each, "unix:uid"));
      assertEquals(61000, Files.getAttribute(each, "unix:gid"));
    }
  }

  @Test
  void inAStickyFolderAPreviousVersionThatMustStayIsNotInTheWay() throws IOException {
    Files.setAttribute(folder, "unix:mode", 01770);
    Path usual = Files.createFile(folder.resolve("p.meantime.bak"));
    permit(usual, "r--r--r--");
    Path expected = Files.isWritable(usual) ? usual : folder.resolve("p.meantime.2.bak");
    saveAndAutosave();
    assertEquals(List.of(), ProjectReader.read(expected).damage());
  }

  private void saveAndAutosave() {
    try (ProjectStore store = ProjectStore.claim(file)) {
      store.load();
      store.save(Project.EMPTY, false);
      store.autosave(Project.EMPTY);
    }
  }

  private List<Path> versions() {
    return List.of(file, folder.resolve("p.meantime.bak"), folder.resolve("p.meantime.autosave"));
  }

  private String claimInAnotherProcess() throws IOException, InterruptedException {
    Process other = ProjectStoreTest.start(getClass(), file);
    String reason = other.inputReader().readLine();
    other.waitFor();
    return reason;
  }

  private static void permit(Path path, String mode) throws IOException {
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(mode));
  }

  private static String permissions(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }
}
