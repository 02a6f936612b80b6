package org.arraymend.tests.plots;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.arraymend.core.array.Cut;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Result;
import org.arraymend.engine.Runner;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.model.Study;
import org.arraymend.plots.Plot;
import org.arraymend.plots.Series;
import org.arraymend.plots.pattern.CutPlot;
import org.arraymend.plots.pattern.CutPlot.BandStyle;
import org.arraymend.plots.pattern.Patterns;
import org.arraymend.plots.pattern.Scale;
import org.arraymend.study.Plan;
import org.arraymend.study.Resolver;
import org.arraymend.study.StudyFiles;
import org.arraymend.study.run.Answer;
import org.arraymend.study.run.ResultAnswer;
import org.arraymend.study.run.StudyRunner;
import org.eclipse.emf.common.util.URI;

/** Results of small studies, and their plots. */
final class Runs {
  static final String CHEBYSHEV =
      "<excitation taper='chebyshev'><setting name='sll' value='25'/></excitation>";

  private static final Runner RUNNER = new Runner(Catalog.installed(), 1);

  private Runs() {}

  static Answer answerOf(String content) {
    String text = "<study version='1'>" + content + "</study>";
    var study =
        (Study) StudyFiles.parse(text, URI.createFileURI("/plots.study")).getContents().getFirst();
    Plan plan =
        new Resolver(RUNNER.catalog())
            .resolve(study, Path.of(""), Resolver.tasksOf(study).getFirst());
    return new StudyRunner(RUNNER).run(plan, Monitor.NONE).answer();
  }

  static Result resultOf(String content) {
    return ((ResultAnswer) answerOf(content)).result();
  }

  static Cut firstCut(Result result) {
    return result.job().problem().healthy().sky().cuts().getFirst();
  }

  static Plot cutOf(Result result, Scale scale) {
    return new CutPlot(Patterns.of(result), firstCut(result)).plot(scale, BandStyle.ENVELOPE);
  }

  /** The value of a series at its point nearest to an angle. */
  static double valueAt(Plot plot, String name, double angleDeg) {
    Series series = plot.named(name).getFirst();
    int nearest =
        IntStream.range(0, series.x().length)
            .boxed()
            .min(Comparator.comparingDouble(k -> Math.abs(series.x()[k] - angleDeg)))
            .orElseThrow();
    return series.y()[nearest];
  }

  /** The least of one series less another, where both are drawn. */
  static double leastGap(Plot plot, String above, String below) {
    double[] upper = plot.named(above).getFirst().y();
    double[] lower = plot.named(below).getFirst().y();
    return IntStream.range(0, upper.length)
        .mapToDouble(k -> upper[k] - lower[k])
        .filter(Double::isFinite)
        .min()
        .orElseThrow();
  }
}
