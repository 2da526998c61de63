package org.meantime.data.internal;

import java.util.Locale;
import org.meantime.data.InputException;

/** The sizes past which a file is refused. They are far above what real fleets produce. */
public final class Limits {
  public static final int ROWS = 10_000_000;
  public static final int COLUMNS = 1000;
  public static final int CELL_LENGTH = 32_767;
  public static final long CELLS = 100_000_000;
  public static final long FILE_BYTES = 1L << 30;
  public static final long UNPACKED_BYTES = 4L << 30;
  public static final int ARCHIVE_ENTRIES = 100_000;

  private Limits() {}

  /**
   * Throws an {@link InputException} such as "a.csv has more than 1000 columns, which is the
   * limit".
   */
  public static void require(long amount, long limit, String place, String what) {
    if (amount > limit) {
      throw new InputException(place + " has more than " + String.format(Locale.ROOT, "%,d", limit)
          + " " + what + ", which is the limit");
    }
  }
}
