package org.arraymend.study.batch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.arraymend.report.Numbers;
import org.arraymend.study.run.Verdict;
import org.arraymend.study.xml.Escapes;

/** A batch as CI servers read it: a suite for each study, a case for each task and expectation. */
public final class JunitXml {
  /** How every such file starts. */
  public static final String START =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"ArrayMend studies\"";

  private static final String FAILURE = "failure";
  private static final String ERROR = "error";
  private static final String SKIPPED = "skipped";

  /** {@code tag} is empty for a case that passed. */
  private record Case(String name, double seconds, String tag, String message) {}

  private JunitXml() {}

  public static String of(BatchSummary summary) {
    Map<String, List<Case>> suites = new LinkedHashMap<>();
    for (TaskReport report : summary.tasks()) {
      suites
          .computeIfAbsent(report.study().name(), name -> new ArrayList<>())
          .addAll(cases(report));
    }
    var xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    List<Case> all = suites.values().stream().flatMap(List::stream).toList();
    xml.append("<testsuites").append(totals("ArrayMend studies", all)).append(">\n");
    suites.forEach(
        (name, cases) -> {
          xml.append("  <testsuite").append(totals(name, cases)).append(">\n");
          cases.forEach(one -> xml.append(element(name, one)));
          xml.append("  </testsuite>\n");
        });
    return xml.append("</testsuites>\n").toString();
  }

  private static List<Case> cases(TaskReport report) {
    String task = report.task().orElse("(study)");
    String tag =
        switch (report.ending()) {
          case PASSED, MISSED -> report.reasons().isEmpty() ? "" : FAILURE;
          case INVALID, FAULT -> ERROR;
          case SKIPPED -> SKIPPED;
        };
    List<Case> cases = new ArrayList<>();
    String message = tag.isEmpty() ? report.brief() : String.join("\n", report.reasons());
    cases.add(new Case(task, report.seconds(), tag, message));
    for (Verdict verdict : report.verdicts()) {
      String name = task + ": " + verdict.expected();
      cases.add(new Case(name, 0, verdict.met() ? "" : FAILURE, verdict.sentence()));
    }
    return cases;
  }

  private static String element(String suite, Case one) {
    String text = escaped(one.message());
    return "    <testcase classname=\"%s\" name=\"%s\" time=\"%s\">\n      %s\n    </testcase>\n"
        .formatted(
            escaped(suite),
            escaped(one.name()),
            Numbers.fixed(one.seconds(), 3),
            one.tag().isEmpty()
                ? "<system-out>" + text + "</system-out>"
                : "<%1$s message=\"%2$s\">%2$s</%1$s>".formatted(one.tag(), text));
  }

  private static String totals(String name, List<Case> cases) {
    Map<String, Long> counts =
        cases.stream().collect(Collectors.groupingBy(Case::tag, Collectors.counting()));
    return " name=\"%s\" tests=\"%s\" failures=\"%s\" errors=\"%s\" skipped=\"%s\" time=\"%s\""
        .formatted(
            escaped(name),
            cases.size(),
            counts.getOrDefault(FAILURE, 0L),
            counts.getOrDefault(ERROR, 0L),
            counts.getOrDefault(SKIPPED, 0L),
            Numbers.fixed(cases.stream().mapToDouble(Case::seconds).sum(), 3));
  }

  private static String escaped(String text) {
    String quoted = Escapes.quote(text, '"');
    return quoted.substring(1, quoted.length() - 1).replace(">", "&gt;");
  }
}
