package org.arraymend.cli.flags;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.model.ModelPackage.Literals.RUN__BEAMS;
import static org.arraymend.model.ModelPackage.Literals.RUN__BEAMS_FILE;

import java.nio.file.Path;
import org.arraymend.cli.session.Session;
import org.arraymend.core.InvalidInputException;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.model.Excitation;
import org.arraymend.model.Run;
import org.arraymend.model.Task;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A damaged array, the goal and the constraints: all of a study but its task. */
public final class ProblemFlags {
  @Mixin private final HealthyFlags healthy = new HealthyFlags();
  @Mixin private final FaultFlags faults = new FaultFlags();
  @Mixin private final GoalFlags goal = new GoalFlags();
  @Mixin private final HardwareFlags hardware = new HardwareFlags();

  @HelpSection(HelpSection.Heading.HEALTHY_WEIGHTS)
  @Option(
      names = "--beams",
      paramLabel = "LIST|FILE",
      description =
          "For 'correct': a table of beams, steered to 60,75,90 or 60..120:5 or a file's rows.")
  private @Nullable String beams;

  @HelpSection(HelpSection.Heading.METHOD)
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seeds every random choice. Default: 1.")
  private long seed = 1;

  @HelpSection(HelpSection.Heading.OUTPUT)
  @Option(
      names = "--save-study",
      paramLabel = "FILE",
      description = "Write these flags as a study, for 'run' and the workbench.")
  private @Nullable Path studyFile;

  /** The study that these flags describe, with one task. */
  public StudyDraft draft(Session session, Catalog catalog, Task task) {
    StudyDraft draft = healthy.draft(session, catalog);
    faults.addTo(draft);
    goal.addTo(draft);
    hardware.addTo(draft);
    task.setSeed(seed);
    if (beams instanceof String table) {
      addBeams(draft, task, table);
    }
    draft.study().getTasks().add(task);
    if (studyFile instanceof Path file) {
      draft.saveAs(file);
    }
    return draft;
  }

  private static void addBeams(StudyDraft draft, Task task, String table) {
    if (!(task instanceof Run run)) {
      throw new InvalidInputException(
          "--beams: This command takes one beam: run it once for each direction, with --steer.");
    }
    Excitation excitation = draft.study().getExcitation();
    require(
        excitation == null || excitation.getSteer() == null,
        "--beams and --steer each say where the beam points: give one of them.");
    boolean isList = table.matches("[-+−\\d.,:°\\s]*") || table.matches("[-+−\\d.:°]+,[^./\\\\]*");
    run.eSet(isList ? RUN__BEAMS : RUN__BEAMS_FILE, table);
    require(!table.isBlank(), "--beams: Give directions such as 60,75,90, or a file.");
    draft.blame(run, RUN__BEAMS_FILE, "--beams");
  }
}
