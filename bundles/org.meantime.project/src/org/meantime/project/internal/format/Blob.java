package org.meantime.project.internal.format;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.meantime.data.internal.SafeFiles;

/** A file of the archive, still compressed, so that saving can copy it without decoding it. */
public record Blob(byte[] packed, boolean deflated, long size, long crc) {
  static Blob of(SafeFiles.Content content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
    CRC32 crc = new CRC32();
    try {
      try (OutputStream out =
          new CheckedOutputStream(new DeflaterOutputStream(bytes, deflater, 1 << 16), crc)) {
        content.writeTo(out);
      }
      return new Blob(bytes.toByteArray(), true, deflater.getBytesRead(), crc.getValue());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
  }

  /** The contents. Reading stops at the declared size, whatever the compressed bytes would give. */
  InputStream open() throws IOException {
    InputStream raw = new ByteArrayInputStream(packed);
    return BoundedInputStream.builder()
        .setInputStream(deflated ? new InflaterInputStream(raw, new Inflater(true), 1 << 16) : raw)
        .setMaxCount(size)
        .get();
  }

  /**
   * A checksum of the compressed bytes, which is much quicker to check than that of the contents.
   */
  String seal() {
    CRC32 sum = new CRC32();
    sum.update(packed);
    return Long.toHexString(sum.getValue()) + "/" + Long.toHexString(crc) + "/" + size;
  }

  boolean isIntact() {
    try (CheckedInputStream in = new CheckedInputStream(open(), new CRC32())) {
      return in.transferTo(OutputStream.nullOutputStream()) == size
          && in.getChecksum().getValue() == crc;
    } catch (IOException e) {
      return false;
    }
  }
}
