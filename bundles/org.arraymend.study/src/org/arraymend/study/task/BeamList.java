package org.arraymend.study.task;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.model.ModelPackage.Literals.RUN__BEAMS;
import static org.arraymend.model.ModelPackage.Literals.RUN__BEAMS_FILE;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arraymend.core.Direction;
import org.arraymend.formats.BeamsFile;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.Run;
import org.arraymend.model.Task;
import org.arraymend.study.Directions;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.file.DataPaths;
import org.arraymend.study.file.Values;
import org.eclipse.emf.ecore.EAttribute;

/** The steering directions of a beam table. */
public final class BeamList {
  /** The most directions that one table may have. */
  public static final int MAX_BEAMS = BeamsFile.MAX_BEAMS;

  private static final Pattern RANGE = Pattern.compile("([^:]+)\\.\\.([^:]+)(?::([^:]+))?");

  private BeamList() {}

  /** The attribute that gives a task's table, if it has one. */
  public static Optional<EAttribute> sourceOf(Task task) {
    return Stream.of(RUN__BEAMS_FILE, RUN__BEAMS)
        .filter(source -> task instanceof Run && Values.given(Values.format(task.eGet(source))))
        .findFirst();
  }

  static Optional<List<Direction>> of(
      Run run, EAttribute source, Path base, AngleConvention angles, Diagnostics diagnostics) {
    return diagnostics.attempt(
        run,
        source,
        () -> {
          require(
              source == RUN__BEAMS || !Values.given(run.getBeams()),
              "Give the beams as a list or as a file, not both.");
          List<Direction> beams =
              source == RUN__BEAMS
                  ? parse(run.getBeams(), angles)
                  : BeamsFile.read(
                      DataPaths.existing(base, run.getBeamsFile()),
                      angles == AngleConvention.BROADSIDE,
                      diagnostics.notesOn(run, source));
          requireFew(beams);
          return beams;
        });
  }

  /** Reads directions such as {@code 30:90}, and ranges of θ such as {@code 60..120:5}. */
  public static List<Direction> parse(String list, AngleConvention angles) {
    List<Direction> beams = new ArrayList<>();
    for (String item : Values.items(list.replace("°", ""))) {
      Matcher range = RANGE.matcher(item);
      if (!range.matches()) {
        beams.add(Directions.parse(item, angles));
        continue;
      }
      BigDecimal from = Values.decimal(range.group(1), "An angle");
      BigDecimal to = Values.decimal(range.group(2), "An angle");
      BigDecimal step =
          range.group(3) == null ? BigDecimal.ONE : Values.decimal(range.group(3), "The step");
      require(step.signum() > 0, "The step of the range %s must be positive.", item);
      BigDecimal stride = from.compareTo(to) <= 0 ? step : step.negate();
      for (BigDecimal angle = from;
          to.subtract(angle).signum() != -stride.signum();
          angle = angle.add(stride)) {
        beams.add(Directions.parse(angle.toString(), angles));
        requireFew(beams);
      }
    }
    require(!beams.isEmpty(), "Write beams like 60,75,90 or 60..120:5, not '%s'.", list);
    return beams;
  }

  private static void requireFew(List<Direction> beams) {
    require(beams.size() <= MAX_BEAMS, "A beam table takes at most %,d directions.", MAX_BEAMS);
  }
}
