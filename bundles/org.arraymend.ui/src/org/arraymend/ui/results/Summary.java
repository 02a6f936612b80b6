package org.arraymend.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arraymend.plots.results.Verdict;
import org.arraymend.plots.results.Verdict.Tone;
import org.arraymend.report.TextTable;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Wording;
import org.eclipse.swt.graphics.Color;

/** Sentences and tables, in order. */
public final class Summary {
  private final List<Block> blocks = new ArrayList<>();

  sealed interface Block {}

  record Words(String text, Color color) implements Block {}

  /** The first row holds the headings. */
  record Cells(List<List<String>> rows, IntConsumer onChoice) implements Block {}

  /** The colour of a verdict. */
  public static Color colorOf(Tone tone) {
    return switch (tone) {
      case GOOD -> Palette.themed(0x007050, 0x3fd0a4);
      case BAD -> Palette.ERROR;
      case PLAIN -> Palette.INK;
    };
  }

  public Summary headline(String text, Tone tone) {
    return add(text, colorOf(tone));
  }

  /** The headline, then the cost and the remarks. */
  public Summary verdict(Verdict verdict) {
    Stream<String> costs = verdict.cost().stream().map(cost -> "Cost: " + cost);
    return headline(verdict.headline(), verdict.tone())
        .text(Stream.concat(costs, verdict.remarks().stream()).collect(Collectors.joining("\n")));
  }

  public Summary text(String text) {
    return add(text, Palette.INK);
  }

  /** From a table with a label and a phrase in each row. An empty label repeats the one before. */
  public Summary phrases(TextTable table) {
    var text = new StringJoiner("\n");
    String label = "";
    for (List<String> row : table.rows()) {
      label = row.getFirst().isEmpty() ? label : row.getFirst();
      text.add(label + ": " + row.getLast());
    }
    return text(text.toString());
  }

  public Summary note(String text) {
    return add(text, Palette.MUTED);
  }

  public Summary warnings(List<String> sentences) {
    return add(
        sentences.stream().map(text -> "⚠ " + text).collect(Collectors.joining("\n")),
        Palette.DAMAGED);
  }

  public Summary table(TextTable table) {
    return table(table, row -> {});
  }

  /** {@code onChoice} hears the index of a clicked row, from 0. */
  public Summary table(TextTable table, IntConsumer onChoice) {
    if (table.rows().size() > 1) {
      blocks.add(new Cells(table.rows(), onChoice));
    }
    return this;
  }

  /** With tabs between cells, as a spreadsheet takes it. */
  @Override
  public String toString() {
    return blocks.stream()
        .map(
            block ->
                switch (block) {
                  case Words words -> words.text();
                  case Cells cells ->
                      cells.rows().stream()
                          .map(row -> String.join("\t", row))
                          .collect(Collectors.joining("\n"));
                })
        .collect(Collectors.joining("\n\n", "", "\n"));
  }

  List<Block> blocks() {
    return blocks;
  }

  private Summary add(String text, Color color) {
    if (!text.isBlank()) {
      blocks.add(new Words(Wording.onScreen(text.strip()), color));
    }
    return this;
  }
}
