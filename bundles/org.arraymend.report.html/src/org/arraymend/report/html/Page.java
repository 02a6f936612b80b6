package org.arraymend.report.html;

import static org.arraymend.report.html.svg.Markup.escape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arraymend.plots.Illustration;
import org.arraymend.plots.results.Verdict;
import org.arraymend.plots.results.Verdict.Tone;
import org.arraymend.report.Product;
import org.arraymend.report.TextTable;
import org.arraymend.report.html.svg.Svg;

/** One report, from top to bottom. Every text that it is given is plain text, never markup. */
final class Page {
  private static final String FRAME =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" \
      content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <title>%s</title>
      <style>
      %s</style>
      </head>
      <body>
      <header><p class="kind">%s</p><h1>%s</h1><p>%s</p></header>
      %s<footer>Made by ArrayMend %s. Each plot is also a file in plots/, beside this report.</footer>
      </body>
      </html>
      """;

  private final String kind;
  private final String title;
  private final String subject;
  private final StringBuilder body = new StringBuilder();
  private final Map<String, String> plotsByName = new LinkedHashMap<>();
  private int figures;

  /** One of the few figures under the verdict. */
  record Tile(String label, String value, List<String> details) {}

  /** {@code title} is the user's, and may be empty; {@code subject} is a line on the array. */
  Page(String kind, String title, String subject) {
    this.kind = kind;
    this.title = title;
    this.subject = subject.strip();
  }

  /** With a true minus sign before each negative number. */
  static String typeset(String text) {
    return text.replaceAll("(?<![\\w°-])-(?=\\d)", "−");
  }

  void verdict(Tone tone, String headline, List<String> sentences) {
    body.append("<section class=\"verdict ").append(tone.name().toLowerCase(Locale.ROOT));
    body.append("\">").append(tag("h2", headline));
    sentences.forEach(this::paragraph);
    body.append("</section>\n");
  }

  void verdict(Verdict verdict) {
    List<String> sentences = new ArrayList<>();
    verdict.cost().forEach(cost -> sentences.add("Cost: " + cost + "."));
    sentences.addAll(verdict.remarks());
    verdict(verdict.tone(), verdict.headline(), sentences);
  }

  void tiles(List<Tile> tiles) {
    body.append("<div class=\"tiles\">");
    for (Tile tile : tiles) {
      body.append("<div>").append(tag("span", tile.label())).append(tag("b", tile.value()));
      tile.details().forEach(detail -> body.append(tag("span", detail)));
      body.append("</div>");
    }
    body.append("</div>\n");
  }

  void warnings(List<String> sentences) {
    if (!sentences.isEmpty()) {
      body.append("<ul class=\"warnings\">");
      sentences.forEach(sentence -> body.append(tag("li", "Warning: " + sentence)));
      body.append("</ul>\n");
    }
  }

  void section(String heading) {
    body.append(tag("h2", heading)).append('\n');
  }

  void paragraph(String text) {
    body.append(tag("p", text)).append('\n');
  }

  void figure(Illustration plot) {
    figure(List.of(plot));
  }

  /** Plots side by side, under the first one's caption. */
  void figure(List<Illustration> plots) {
    body.append("<figure><div>");
    for (Illustration plot : plots) {
      String svg = Svg.of(plot.picture());
      body.append(svg);
      plotsByName.put(plot.name(), svg);
    }
    String caption = plots.getFirst().caption();
    body.append("</div>").append(tag("figcaption", "Figure " + ++figures + ". " + caption));
    body.append("</figure>\n");
  }

  /** A table of figures, whose first row holds the headings. */
  void table(TextTable table) {
    List<List<String>> rows = table.rows();
    table(rows.getFirst(), rows.subList(1, rows.size()));
  }

  private void table(List<String> headings, List<List<String>> rows) {
    body.append("<table><thead>").append(row("th", headings)).append("</thead><tbody>\n");
    rows.forEach(cells -> body.append(row("td", cells)));
    body.append("</tbody></table>\n");
  }

  /** A narrow table of many rows, in two halves side by side. */
  void longTable(TextTable table) {
    List<List<String>> rows = table.rows();
    int middle = rows.size() / 2 + 1;
    body.append("<div class=\"halves\">");
    table(rows.getFirst(), rows.subList(1, middle));
    table(rows.getFirst(), rows.subList(middle, rows.size()));
    body.append("</div>\n");
  }

  /** A table of names and their texts, without headings. */
  void notes(TextTable table) {
    body.append("<table class=\"notes\">\n");
    table.rows().forEach(cells -> body.append(row("td", cells)));
    body.append("</table>\n");
  }

  /** The last section. */
  void howToRepeat(String command, TextTable facts) {
    section("How to repeat this run");
    if (!command.isEmpty()) {
      // A browser would break a line between the hyphens of a flag and its name.
      body.append(
          Stream.of(command.split(" ", -1))
              .map(word -> "<span>" + escape(word) + "</span>")
              .collect(Collectors.joining(" ", "<pre>", "</pre>\n")));
    }
    notes(facts);
  }

  /** report.html and its plots, by file name. Each missed expectation stands above all else. */
  Map<String, String> files(List<String> missedExpectations) {
    if (!missedExpectations.isEmpty()) {
      // A goal that is met keeps its words, but not its colour.
      String rest = body.toString().replace("class=\"verdict good\"", "class=\"verdict plain\"");
      body.setLength(0);
      int count = missedExpectations.size();
      verdict(
          Tone.BAD,
          count == 1 ? "Expectation missed" : count + " expectations missed",
          missedExpectations);
      body.append(rest);
    }
    String name = title.isEmpty() ? kind : title;
    String html =
        FRAME.formatted(
            escape(name),
            Style.SHEET,
            escape(title.isEmpty() ? "ArrayMend" : "ArrayMend · " + kind),
            escape(name),
            escape(typeset(subject)),
            body,
            Product.VERSION);
    Map<String, String> files = new LinkedHashMap<>();
    plotsByName.forEach((plot, svg) -> files.put("plots/" + plot + ".svg", svg));
    files.put(HtmlReport.FILE, html);
    return files;
  }

  private static String row(String cellTag, List<String> cells) {
    var row = new StringBuilder("<tr>");
    cells.forEach(cell -> row.append(tag(cellTag, cell)));
    return row.append("</tr>\n").toString();
  }

  private static String tag(String name, String text) {
    return "<" + name + ">" + escape(typeset(text)) + "</" + name + ">";
  }
}
