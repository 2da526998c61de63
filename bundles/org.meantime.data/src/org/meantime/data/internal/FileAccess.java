package org.meantime.data.internal;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/**
 * Owners, groups and permissions of files that several users share. Without POSIX it does nothing.
 */
public final class FileAccess {
  private static final int STICKY = 01000;

  @FunctionalInterface
  private interface Change {
    void make() throws IOException;
  }

  private FileAccess() {}

  /** Whether this user can give a file new contents, by moving another over it or in place. */
  public static boolean mayReplace(Path file) {
    return !Files.exists(file) || Files.isWritable(file) || !isInStickyFolder(file);
  }

  /**
   * Lets everyone write an empty file, if its folder is shared and this user may allow that. The
   * folder then decides who reaches it.
   */
  public static void share(Path file) throws IOException {
    if (!isPosix(file)) {
      return;
    }
    Set<PosixFilePermission> folder = Files.getPosixFilePermissions(file.getParent());
    boolean shared = folder.contains(PosixFilePermission.GROUP_WRITE)
        || folder.contains(PosixFilePermission.OTHERS_WRITE);
    PosixFileAttributeView view = view(file);
    PosixFileAttributes now = view.readAttributes();
    if (shared && now.isRegularFile() && now.size() == 0) {
      attempt(() -> view.setPermissions(PosixFilePermissions.fromString("rw-rw-rw-")));
    }
  }

  /**
   * Gives a file the permissions of another, and its group and owner as far as this user may: only
   * a member can give a file to a group, and only root to another user.
   */
  static void copy(Path from, Path to) throws IOException {
    if (isPosix(from) && Files.exists(from)) {
      PosixFileAttributes wanted = Files.readAttributes(from, PosixFileAttributes.class);
      PosixFileAttributeView view = view(to);
      attempt(() -> view.setGroup(wanted.group()));
      attempt(() -> view.setPermissions(wanted.permissions()));
      attempt(() -> view.setOwner(wanted.owner()));
    }
  }

  /**
   * Whether a file must be written in place, because moving its successor over it would shut its
   * group out, or is forbidden to all but its owner.
   */
  static boolean needsWritingInPlace(Path file, Path successor) throws IOException {
    if (!isPosix(file) || !Files.isWritable(file)) {
      return false;
    }
    PosixFileAttributes old = view(file).readAttributes();
    PosixFileAttributes next = view(successor).readAttributes();
    boolean groupWrites = old.permissions().contains(PosixFilePermission.GROUP_WRITE);
    return groupWrites && !old.group().equals(next.group())
        || !old.owner().equals(next.owner()) && isInStickyFolder(file);
  }

  private static boolean isInStickyFolder(Path file) {
    try {
      return file.getFileSystem().supportedFileAttributeViews().contains("unix")
          && Files.getAttribute(file.getParent(), "unix:mode") instanceof Integer mode
          && (mode & STICKY) != 0;
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isPosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /** Links are not followed, since another user of the folder may have put one there. */
  private static PosixFileAttributeView view(Path file) {
    return Files.getFileAttributeView(
        file, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
  }

  /** Makes a change, and says whether the user and the file system allowed it. */
  private static boolean attempt(Change change) throws IOException {
    try {
      change.make();
      return true;
    } catch (FileSystemException e) {
      return false;
    }
  }
}
