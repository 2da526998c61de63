package org.meantime.importer.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.Limits;
import org.meantime.importer.Importer;

/** Finds the encoding of a text file. */
final class Encodings {
  private static final int SAMPLE = 4096;

  /** A one in each of eight bytes. */
  private static final long ONES = 0x0101010101010101L;

  private Encodings() {}

  /**
   * By its mark, its pattern of zero bytes, or its being valid UTF-8. Anything else is taken as
   * Western, with a note.
   */
  static Charset of(Path file, String stated, Importer.Rows notes) throws IOException {
    if (!stated.isEmpty()) {
      try {
        return Charset.forName(stated);
      } catch (IllegalArgumentException e) {
        throw new InputException(
            "--encoding " + Formats.quote(stated)
                + " is not known. Examples are utf-8, windows-1251 and shift_jis",
            e);
      }
    }
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(SAMPLE);
    }
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    long even =
        IntStream.range(0, head.length).filter(i -> head[i] == 0 && i % 2 == 0).count();
    long odd =
        IntStream.range(0, head.length).filter(i -> head[i] == 0 && i % 2 == 1).count();
    if (Math.max(even, odd) > head.length / 4 && Math.min(even, odd) == 0) {
      return even > odd ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    if (even + odd > 0) {
      throw new IOException(
          start.equals("d0cf11e0")
              ? "it is an Excel workbook; give its name the ending .xls"
              : "it is not a text file");
    }
    if (isAscii(file, notes) || isUtf8(file)) {
      return StandardCharsets.UTF_8;
    }
    notes.note(
        "it is not UTF-8, and was read as windows-1252. If names look wrong, give --encoding.");
    return Charset.forName("windows-1252");
  }

  /** Also counts the lines, and refuses too many before any of them is held in memory. */
  private static boolean isAscii(Path file, Importer.Rows rows) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = new byte[1 << 16];
      long[] eights = new long[bytes.length / Long.BYTES];
      LongBuffer view = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asLongBuffer();
      boolean plain = true;
      long lines = 0;
      for (int read = bytes.length; read == bytes.length; ) {
        read = in.readNBytes(bytes, 0, bytes.length);
        Arrays.fill(bytes, read, bytes.length, (byte) 0);
        view.get(0, eights);
        int counted = lineEnds(eights);
        plain &= counted >= 0;
        lines += counted & Integer.MAX_VALUE;
        Limits.require(lines - 1, Limits.ROWS, String.valueOf(file.getFileName()), "rows");
      }
      if (rows instanceof Sheet sheet) {
        sheet.expect(lines + 1);
      }
      return plain;
    }
  }

  /** The number of line feeds, with the sign bit set if a byte is not ASCII. */
  private static int lineEnds(long[] eights) {
    int ends = 0;
    long all = 0;
    for (long eight : eights) {
      long zeroAtEnds = eight ^ '\n' * ONES;
      // The sum carries into the top bit of each byte, unless its other bits are zero.
      long oneAtEnds = ~((zeroAtEnds & 0x7f * ONES) + 0x7f * ONES | zeroAtEnds) >>> 7 & ONES;
      ends += (int) (oneAtEnds * ONES >>> 56);
      all |= eight;
    }
    return (all >>> 7 & ONES) == 0 ? ends : ends | Integer.MIN_VALUE;
  }

  private static boolean isUtf8(Path file) throws IOException {
    try (Reader in =
        new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8.newDecoder())) {
      in.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
