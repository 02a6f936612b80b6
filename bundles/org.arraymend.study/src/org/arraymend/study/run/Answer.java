package org.arraymend.study.run;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.arraymend.report.Angles;
import org.arraymend.report.Origin;
import org.arraymend.study.Expected;

/** What one kind of task gives, and how it is shown. */
public sealed interface Answer
    permits ResultAnswer, BeamsAnswer, TradeoffAnswer, ComparisonAnswer, SweepAnswer {
  /** The table for people. */
  String text(Angles angles);

  /** A new document for scripts. */
  JsonObject json();

  /** The texts by file name, but for those that the task wrote while it ran. */
  Map<String, String> files(Angles angles);

  /** The files that the task wrote while it ran, if it had a folder. */
  default List<String> storedFiles() {
    return List.of();
  }

  /** report.html and its plots, by file name. {@code missed} tells of each missed expectation. */
  Map<String, String> report(Angles angles, Origin origin, List<String> missed);

  /** Whether a cancel or a time limit ended it. */
  boolean stoppedEarly();

  /** A few words for a summary's row. */
  String brief();

  /** Sentences that stop nothing. */
  List<String> warnings();

  /** A sentence for each part of the goal that is missed. */
  List<String> shortfalls();

  /** A sentence for each fault of a plug-in that the task went on past. */
  default List<String> faults() {
    return List.of();
  }

  /** Every value that an expectation covers. Validation has refused figures that it cannot have. */
  List<Reading> readings(Expected expected);
}
