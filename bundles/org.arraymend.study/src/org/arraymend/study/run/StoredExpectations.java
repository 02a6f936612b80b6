package org.arraymend.study.run;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arraymend.core.InvalidInputException;
import org.arraymend.model.FigureKind;
import org.arraymend.model.StateKind;
import org.arraymend.report.Json;
import org.arraymend.study.Expected;

/**
 * A study's expectations as a shard keeps them for its merge. Every later release must read them.
 */
final class StoredExpectations {
  /** The member of a result that holds those that were judged. */
  static final String JUDGED = "expectations";

  /**
   * The member of a shard's result, and of its journal's notes, that holds those still to judge.
   */
  static final String PENDING = "pendingExpectations";

  /** Release 1.0 names the optimizer only in the verdict's sentence. */
  private static final Pattern OPTIMIZER = Pattern.compile("^Expected (?:\\w+ )?\\w+ of (\\S+) ");

  private StoredExpectations() {}

  static JsonObject json(Expected expected) {
    var json = new JsonObject();
    json.addProperty("figure", expected.figure().getLiteral());
    json.addProperty("of", expected.state().getLiteral());
    expected.optimizer().ifPresent(label -> json.addProperty("optimizer", label));
    json.add("atLeast", Json.number(expected.atLeast()));
    json.add("atMost", Json.number(expected.atMost()));
    return json;
  }

  /** Those in a result or in a journal's notes. {@code labels} are a comparison's optimizers. */
  static List<Expected> in(JsonObject document, List<String> labels) {
    return Stream.of(PENDING, JUDGED)
        .filter(document::has)
        .flatMap(name -> document.getAsJsonArray(name).asList().stream())
        .map(stored -> read(stored.getAsJsonObject(), labels))
        .toList();
  }

  private static Expected read(JsonObject json, List<String> labels) {
    Optional<String> optimizer =
        text(json, "optimizer")
            .or(
                () ->
                    text(json, "message")
                        .map(OPTIMIZER::matcher)
                        .filter(Matcher::find)
                        .map(found -> found.group(1)));
    FigureKind figure = FigureKind.get(text(json, "figure").orElse(""));
    StateKind state = StateKind.get(text(json, "of").orElse(""));
    if (figure == null || state == null) {
      throw new InvalidInputException(
          "A shard holds an expectation that this release does not know: " + json + ".");
    }
    return new Expected(
        figure,
        state,
        number(json, "atLeast"),
        number(json, "atMost"),
        OptionalInt.empty(),
        optimizer,
        optimizer.stream().mapToInt(labels::indexOf).findAny());
  }

  private static Optional<String> text(JsonObject json, String name) {
    return json.get(name) instanceof JsonPrimitive value
        ? Optional.of(value.getAsString())
        : Optional.empty();
  }

  private static OptionalDouble number(JsonObject json, String name) {
    return text(json, name).stream().mapToDouble(Double::parseDouble).findAny();
  }
}
