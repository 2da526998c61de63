package org.meantime.project.internal.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.meantime.data.internal.Limits;

/**
 * The files of a zip, read into memory as they are, so that the file on disk is free to be
 * replaced.
 */
final class Archive {
  private static final int LOCAL_SIGNATURE = 0x04034b50;
  private static final int LOCAL_HEADER = 30;

  private final String name;
  private final Map<String, Blob> files = new LinkedHashMap<>();
  private final Set<String> rewritten = new HashSet<>();
  private final Set<String> broken = new LinkedHashSet<>();
  private boolean indexLost;
  private long unpacked;

  private Archive(String name) {
    this.name = name;
  }

  static Archive read(Path file) throws IOException {
    Archive archive = new Archive(String.valueOf(file.getFileName()));
    try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      Limits.require(entries.size(), Limits.ARCHIVE_ENTRIES, archive.name, "parts");
      Limits.require(
          entries.stream()
              .mapToLong(entry -> Math.min(entry.getSize(), 2 * Limits.UNPACKED_BYTES))
              .sum(),
          Limits.UNPACKED_BYTES,
          archive.name,
          "bytes when unpacked");
      Limits.require(
          entries.stream().mapToLong(ZipArchiveEntry::getCompressedSize).sum(),
          Limits.FILE_BYTES,
          archive.name,
          "bytes");
      for (ZipArchiveEntry entry : entries) {
        try (InputStream raw = zip.getRawInputStream(entry)) {
          archive.add(
              entry.getName(),
              new Blob(
                  raw.readAllBytes(),
                  entry.getMethod() != ZipEntry.STORED,
                  entry.getSize(),
                  entry.getCrc()),
              String.valueOf(entry.getComment()));
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      return salvage(file);
    }
    if (archive.broken.isEmpty() && archive.files.containsKey(ProjectWriter.SPARE_MANIFEST)) {
      return archive;
    }
    // A damaged index can also read as a short one, or point at the wrong bytes.
    Archive found = salvage(file);
    return found.files.size() > archive.files.size() ? found : archive;
  }

  /** Each entry's comment is its seal, by which a reader can skip unpacking it. */
  static void write(Map<String, Blob> files, OutputStream stream) throws IOException {
    Limits.require(files.size(), Limits.ARCHIVE_ENTRIES, "The project", "parts");
    Limits.require(
        files.values().stream().mapToLong(Blob::size).sum(),
        Limits.UNPACKED_BYTES,
        "The project",
        "bytes when unpacked");
    Limits.require(
        files.values().stream().mapToLong(blob -> blob.packed().length + 1000L).sum(),
        Limits.FILE_BYTES,
        "The project",
        "bytes");
    ZipArchiveOutputStream zip = new ZipArchiveOutputStream(stream);
    for (Map.Entry<String, Blob> file : files.entrySet()) {
      Blob blob = file.getValue();
      ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
      entry.setMethod(blob.deflated() ? ZipEntry.DEFLATED : ZipEntry.STORED);
      entry.setSize(blob.size());
      entry.setCompressedSize(blob.packed().length);
      entry.setCrc(blob.crc());
      entry.setComment(blob.seal());
      zip.addRawArchiveEntry(entry, new ByteArrayInputStream(blob.packed()));
    }
    zip.finish();
    zip.flush();
  }

  /** The intact files that have not been taken. */
  Map<String, Blob> files() {
    return files;
  }

  /** Removes and returns an intact file. */
  Optional<Blob> take(String file) {
    return files.containsKey(file) ? Optional.of(files.remove(file)) : Optional.empty();
  }

  /** Whether another program has packed a file, and so may have changed it. */
  boolean wasRewritten(String file) {
    return rewritten.contains(file);
  }

  /** The files that fail their checksums. */
  Set<String> broken() {
    return broken;
  }

  boolean isIndexLost() {
    return indexLost;
  }

  private void add(String file, Blob blob, String seal) {
    unpacked += Math.max(blob.size(), blob.packed().length);
    Limits.require(unpacked, Limits.UNPACKED_BYTES, name, "bytes when unpacked");
    boolean sealed = blob.deflated() && blob.seal().equals(seal);
    // Of two parts with one name, either may be the impostor.
    if (files.containsKey(file) || !sealed && !blob.isIntact()) {
      files.remove(file);
      broken.add(file);
    } else if (!file.endsWith("/")) {
      files.put(file, blob);
    }
    if (!sealed) {
      rewritten.add(file);
    }
  }

  /** Finds the files of a zip whose index is lost, by the header that comes before each. */
  private static Archive salvage(Path file) throws IOException {
    Archive archive = new Archive(String.valueOf(file.getFileName()));
    archive.indexLost = true;
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    int at = 0;
    while (at + LOCAL_HEADER < bytes.limit()
        && archive.files.size() + archive.broken.size() < Limits.ARCHIVE_ENTRIES) {
      at += bytes.getInt(at) == LOCAL_SIGNATURE ? archive.salvageAt(bytes, at) : 1;
    }
    return archive;
  }

  /** Returns how far to move on. */
  private int salvageAt(ByteBuffer bytes, int at) {
    int nameLength = bytes.getChar(at + 26);
    int start = at + LOCAL_HEADER + nameLength + bytes.getChar(at + 28);
    int length = bytes.getInt(at + 18);
    int size = bytes.getInt(at + 22);
    if (length < 0 || size < 0 || (long) start + length > bytes.limit()) {
      return 1;
    }
    String file = new String(bytes.array(), at + LOCAL_HEADER, nameLength, StandardCharsets.UTF_8);
    add(
        file,
        new Blob(
            Arrays.copyOfRange(bytes.array(), start, start + length),
            bytes.getChar(at + 8) != ZipEntry.STORED,
            size,
            Integer.toUnsignedLong(bytes.getInt(at + 14))),
        "");
    // The lengths of a damaged part cannot be trusted to lead to the next.
    return files.containsKey(file) ? start + length - at : 1;
  }
}
