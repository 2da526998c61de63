package org.meantime.analysis.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;

/** Reads and writes {@link Values} as JSON. */
public final class Json {
  private static final int DEEPEST = 100;
  private static final JsonFactory FACTORY = JsonFactory.builder()
      .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
      .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
      .streamReadConstraints(
          StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
      .build();

  private Json() {}

  /** Writes UTF-8, indented for people or compact for files. */
  public static void write(Values values, OutputStream out, boolean indented) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      if (indented) {
        json.useDefaultPrettyPrinter();
      }
      write(values, json);
      json.writeRaw('\n');
    }
  }

  /** Reads one object. A null becomes NaN. */
  public static Values read(InputStream in) throws IOException {
    try (JsonParser json = FACTORY.createParser(in)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new IOException("it is not a JSON object");
      }
      return readObject(json);
    } catch (JsonProcessingException e) {
      throw new IOException("it is not valid JSON: " + e.getOriginalMessage(), e);
    }
  }

  /** Texts by name, as an object. */
  public static Values object(Map<String, String> texts) {
    Values values = new Values();
    texts.forEach(values::put);
    return values;
  }

  /** The object at a key as texts by name. Empty if there is none. */
  public static Map<String, String> texts(Values parent, String key) {
    Map<String, String> texts = new LinkedHashMap<>();
    if (parent.find(key).isPresent()) {
      parent
          .get(key, Values.class)
          .asMap()
          .forEach((name, value) -> texts.put(
              name,
              value instanceof Double number ? Formats.exact(number) : String.valueOf(value)));
    }
    return texts;
  }

  /** Copies a value of any JSON type into an object. */
  public static void put(Values target, String key, Object value) {
    if (value instanceof Values values) {
      target.put(key, values);
    } else if (value instanceof List<?> list) {
      target.put(key, list);
    } else if (value instanceof Number number) {
      target.put(key, number.doubleValue());
    } else if (value instanceof Boolean flag) {
      target.put(key, flag.booleanValue());
    } else {
      target.put(key, String.valueOf(value));
    }
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Values values) {
      json.writeStartObject();
      for (Map.Entry<String, Object> entry : values.asMap().entrySet()) {
        json.writeFieldName(entry.getKey());
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Number number) {
      writeNumber(number.doubleValue(), json);
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else {
      json.writeString(String.valueOf(value));
    }
  }

  private static void writeNumber(double number, JsonGenerator json) throws IOException {
    if (!Double.isFinite(number)) {
      json.writeNull();
    } else if (number == Math.rint(number) && Math.abs(number) <= 1e15) {
      json.writeNumber((long) number);
    } else {
      json.writeNumber(number);
    }
  }

  private static Values readObject(JsonParser json) throws IOException {
    Values values = new Values();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      json.nextToken();
      put(values, key, readValue(json));
    }
    return values;
  }

  private static Object readValue(JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> readObject(json);
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          items.add(readValue(json));
        }
        yield items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NULL -> Double.NaN;
      default -> json.getText();
    };
  }
}
