package org.arraymend.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The pieces of every JSON document. A figure that does not exist is {@code null}. */
public final class Json {
  /** The version of the documents' layout. Fields may be added without raising it. */
  public static final int SCHEMA = 1;

  private static final String INDENT = "  ";

  private Json() {}

  /** A new document that states its schema and the product's version. */
  public static JsonObject document() {
    var document = new JsonObject();
    document.addProperty("schema", SCHEMA);
    document.addProperty("version", Product.VERSION);
    return document;
  }

  /** A number in full precision; null where it is not finite, and never negative zero. */
  public static JsonElement number(double value) {
    return Double.isFinite(value) ? new JsonPrimitive(value + 0.0) : JsonNull.INSTANCE;
  }

  public static JsonElement number(OptionalDouble value) {
    return number(value.orElse(Double.NaN));
  }

  public static JsonArray numbers(double... values) {
    var array = new JsonArray();
    for (double value : values) {
      array.add(number(value));
    }
    return array;
  }

  public static JsonArray integers(Collection<Integer> values) {
    return array(values, JsonPrimitive::new);
  }

  public static JsonArray strings(Collection<String> values) {
    return array(values, JsonPrimitive::new);
  }

  public static JsonObject strings(Map<String, String> values) {
    var object = new JsonObject();
    values.forEach(object::addProperty);
    return object;
  }

  /** An array with one member for each item. */
  public static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> member) {
    var array = new JsonArray();
    items.forEach(item -> array.add(member.apply(item)));
    return array;
  }

  /** Indented, with each array of plain values on one line, and a line feed at the end. */
  public static String text(JsonElement document) {
    var text = new StringBuilder();
    append(document, "\n", text);
    return text.append('\n').toString();
  }

  private static void append(JsonElement element, String newLine, StringBuilder text) {
    String inner = newLine + INDENT;
    String separator = inner;
    if (element instanceof JsonObject object && !object.isEmpty()) {
      text.append('{');
      for (Map.Entry<String, JsonElement> field : object.entrySet()) {
        text.append(separator).append(new JsonPrimitive(field.getKey())).append(": ");
        append(field.getValue(), inner, text);
        separator = "," + inner;
      }
      text.append(newLine).append('}');
    } else if (element instanceof JsonArray array && isNested(array)) {
      text.append('[');
      for (JsonElement member : array) {
        append(member, inner, text.append(separator));
        separator = "," + inner;
      }
      text.append(newLine).append(']');
    } else {
      text.append(element);
    }
  }

  private static boolean isNested(JsonArray array) {
    return array.asList().stream().anyMatch(m -> m.isJsonObject() || m.isJsonArray());
  }
}
