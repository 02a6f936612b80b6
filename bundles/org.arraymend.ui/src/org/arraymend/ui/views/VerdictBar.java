package org.arraymend.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.arraymend.plots.results.Verdict;
import org.arraymend.plots.results.Verdict.Tone;
import org.arraymend.report.VerdictText;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.common.Wording;
import org.arraymend.ui.plot.Fonts;
import org.arraymend.ui.results.Summary;
import org.arraymend.ui.session.Finished;
import org.arraymend.ui.session.Scene;
import org.arraymend.ui.session.StudySession;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Whether to load the weights, and what they cost, above a pattern. */
final class VerdictBar {
  private final Composite root;
  private final Composite body;
  private final Label headline;
  private final Label detail;

  /** Fills the frame's content. */
  VerdictBar(ViewFrame frame) {
    root = new Composite(frame.content(), SWT.NONE);
    root.setBackground(Palette.PAPER);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 3, 0).spacing(0, 0).applyTo(root);
    headline = line();
    headline.setFont(Fonts.smallBold());
    detail = line();
    detail.setFont(Fonts.small());
    body = new Composite(root, SWT.NONE);
    body.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(body);
  }

  /** The place under it. */
  Composite body() {
    return body;
  }

  void show(StudySession session, Scene scene) {
    Optional<Verdict> verdict = scene.result().map(Verdict::of);
    Optional<Finished> answer = session.order().flatMap(session.runs()::answer);
    List<String> missed =
        answer
            .filter(own -> own.result().isPresent())
            .map(Finished::missedExpectations)
            .orElse(List.of());
    boolean standsIn = scene.part().isEmpty() && answer.flatMap(Finished::result).isEmpty();
    String name = scene.part().isEmpty() ? "" : capitalised(scene.part()) + ". ";
    String prefix = standsIn ? "As damaged. " : missed.isEmpty() ? name : "Expectation missed. ";
    Tone tone =
        standsIn
            ? Tone.PLAIN
            : missed.isEmpty() ? verdict.map(Verdict::tone).orElse(Tone.PLAIN) : Tone.BAD;
    boolean damaged = VerdictText.isDamaged(scene.problem());
    String words =
        verdict
            .map(known -> (standsIn && !damaged ? "" : prefix) + known.headline())
            .orElse(session.trouble().isPresent() ? "There is no result" : "Measuring…");
    List<String> more = new ArrayList<>(missed);
    verdict.ifPresent(known -> known.cost().forEach(cost -> more.add("Cost: " + cost)));
    verdict.ifPresent(known -> more.addAll(known.remarks()));
    String second =
        session
            .spotlight()
            .news()
            .orElse(
                standsIn
                    ? whyUncorrected(session, answer.isPresent())
                    : summaryOf(verdict, missed));
    headline.setForeground(Summary.colorOf(tone));
    detail.setForeground(standsIn ? Palette.MUTED : Palette.INK);
    String tip = LegacyActionTools.escapeMnemonics(Wording.onScreen(String.join("\n", more)));
    headline.setToolTipText(tip);
    detail.setToolTipText(tip);
    List<String> before = List.of(headline.getText(), detail.getText());
    Ui.setText(headline, words);
    Ui.setText(detail, Wording.onScreen(second));
    if (!before.equals(List.of(headline.getText(), detail.getText()))) {
      root.layout(new Control[] {headline, detail});
    }
  }

  /** The cost against the healthy array, and a grating lobe that the level leaves out. */
  private static String summaryOf(Optional<Verdict> verdict, List<String> missed) {
    List<String> lines = new ArrayList<>(missed.stream().limit(1).toList());
    verdict.stream()
        .flatMap(known -> known.cost().stream())
        .findFirst()
        .ifPresent(cost -> lines.add("Cost: " + cost));
    verdict.stream()
        .flatMap(known -> known.remarks().stream())
        .filter(remark -> remark.startsWith("Beware") || lines.isEmpty())
        .findFirst()
        .ifPresent(lines::add);
    return String.join("\n", lines);
  }

  private static String whyUncorrected(StudySession session, boolean answered) {
    return session
        .trouble()
        .or(session::progress)
        .orElse(
            answered
                ? "Click a row of the task's tables to see its pattern here."
                : "No correction has run for the study as it is now.");
  }

  private static String capitalised(String part) {
    return part.substring(0, 1).toUpperCase(Locale.ROOT) + part.substring(1);
  }

  private Label line() {
    var label = new Label(root, SWT.WRAP);
    label.setBackground(Palette.PAPER);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(10, 0)
        .hint(50, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }
}
