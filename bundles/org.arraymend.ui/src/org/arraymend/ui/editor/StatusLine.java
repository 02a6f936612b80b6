package org.arraymend.ui.editor;

import java.util.List;
import java.util.Optional;
import org.arraymend.plots.results.Verdict;
import org.arraymend.study.run.SweepAnswer;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Wording;
import org.arraymend.ui.session.Finished;
import org.arraymend.ui.session.Order;
import org.arraymend.ui.session.StudySession;
import org.eclipse.swt.graphics.Color;

/** The state of the chosen task in one line. */
record StatusLine(String text, Color color) {

  static StatusLine of(StudySession session) {
    return session
        .trouble()
        .map(reason -> new StatusLine("✖ " + reason, Palette.ERROR))
        .or(() -> session.progress().map(text -> new StatusLine(text, Palette.CORRECTED)))
        .or(() -> session.order().map(order -> of(order, session)))
        .orElse(new StatusLine("Reading the study…", Palette.MUTED));
  }

  private static StatusLine of(Order order, StudySession session) {
    Optional<Finished> answer = session.runs().answer(order);
    if (answer.isEmpty()) {
      return new StatusLine("Not run yet, as the study is now.", Palette.MUTED);
    }
    List<String> missed = answer.get().missed();
    String brief = answer.get().answer().brief();
    brief = brief.startsWith("mask") ? "M" + brief.substring(1) : brief;
    Optional<Verdict> verdict = answer.get().result().map(Verdict::of);
    brief = verdict.map(Verdict::headline).orElse(brief);
    if (answer.get().stoppedEarly()) {
      return new StatusLine("⚠ Stopped early. " + brief, Palette.DAMAGED);
    }
    if (!missed.isEmpty()) {
      // A verdict is too long to stand before the reason, and is above the pattern anyway.
      String before = verdict.isPresent() ? "" : brief + ". ";
      return new StatusLine("⚠ " + before + Wording.onScreen(missed.getFirst()), Palette.DAMAGED);
    }
    // A sweep that is done may still have no good case, and an analysis has no goal: no tick.
    return answer.get().answer() instanceof SweepAnswer
            || verdict.filter(known -> known.tone() != Verdict.Tone.GOOD).isPresent()
        ? new StatusLine(brief, Palette.INK)
        : new StatusLine("✔ " + brief, Palette.BOUND);
  }
}
