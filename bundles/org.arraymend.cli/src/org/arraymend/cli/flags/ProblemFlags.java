package org.arraymend.cli.flags;

import java.nio.file.Path;
import org.arraymend.cli.session.Session;
import org.arraymend.engine.catalog.Catalog;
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
    draft.study().getTasks().add(task);
    if (studyFile instanceof Path file) {
      draft.saveAs(file);
    }
    return draft;
  }
}
