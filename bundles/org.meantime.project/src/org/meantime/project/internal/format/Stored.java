package org.meantime.project.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.meantime.data.InputException;
import org.meantime.data.internal.Texts;

/** A value and its form in the file. Each is made from the other only when first needed. */
public final class Stored<@NonNull T> {
  /** Writes a value. */
  @FunctionalInterface
  public interface Encoder<@NonNull T> {
    void write(T value, OutputStream out) throws IOException;
  }

  @FunctionalInterface
  interface Decoder<@NonNull T> {
    T read(InputStream in) throws IOException;
  }

  private final Once<T> value;
  private final Once<Blob> blob;

  private Stored(Supplier<T> value, Supplier<Blob> blob) {
    this.value = new Once<>(value);
    this.blob = new Once<>(blob);
  }

  public static <@NonNull T> Stored<T> of(T value, Encoder<T> encoder) {
    return new Stored<>(() -> value, () -> Blob.of(out -> encoder.write(value, out)));
  }

  static <@NonNull T> Stored<T> in(Blob blob, String name, Decoder<T> decoder) {
    return new Stored<>(
        () -> {
          try (InputStream in = blob.open()) {
            return decoder.read(in);
          } catch (IOException | IllegalArgumentException | InputException e) {
            throw new InputException(
                "The project's " + name + " cannot be read: " + Texts.cause(e), e);
          }
        },
        () -> blob);
  }

  public T get() {
    return value.get();
  }

  /** Whether {@link #get} will return without decoding. */
  public boolean isDecoded() {
    return value.known != null;
  }

  Blob blob() {
    return blob.get();
  }

  private static final class Once<@NonNull V> {
    private final Supplier<V> source;
    private volatile @Nullable V known;

    Once(Supplier<V> source) {
      this.source = source;
    }

    synchronized V get() {
      @Nullable V found = known;
      if (found == null) {
        found = source.get();
        known = found;
      }
      return found;
    }
  }
}
