package org.arraymend.cli.commands;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arraymend.cli.flags.HealthyFlags;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.flags.PluginFlags;
import org.arraymend.cli.flags.StudyDraft;
import org.arraymend.cli.flags.Values;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.diagnosis.Diagnosis;
import org.arraymend.diagnosis.DiagnosisJson;
import org.arraymend.diagnosis.DiagnosisScenario;
import org.arraymend.diagnosis.DiagnosisText;
import org.arraymend.diagnosis.Measurements;
import org.arraymend.formats.MeasuredField;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.Study;
import org.arraymend.report.Json;
import org.arraymend.store.AtomicFiles;
import org.arraymend.study.StudyFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds out what has failed. */
@Command(
    name = "diagnose",
    description = {
      "Find the failed elements from a measured near or far field, and each channel's gain and phase.",
      "Describe the array and the weights that it had when it was measured."
    },
    footer = {
      "  arraymend diagnose --linear 64 --taper taylor:25:4 --measured range.csv",
      "  arraymend diagnose --planar 8x8 --measured range.csv --save-study found.study"
    })
public final class DiagnoseCommand implements Subcommand {
  @Option(
      names = "--measured",
      paramLabel = "FILE",
      required = true,
      description =
          "theta_deg,phi_deg, or u,v, or a probe's x,y,z; with re,im, or magnitude_db and perhaps phase_deg.")
  private Path measured = Path.of("");

  @Mixin private final HealthyFlags array = new HealthyFlags();

  @Option(
      names = "--save-study",
      paramLabel = "FILE",
      description = "Write the array and the faults that are found as a study, ready for 'run'.")
  private @Nullable Path studyFile;

  @Mixin private final PluginFlags plugins = new PluginFlags();
  @Mixin private final OutputFlags output = new OutputFlags();

  @Override
  public ExitStatus run(Session session) {
    Optional<Path> folder = output.folder();
    StudyDraft draft = array.draft(session, plugins.catalog(session));
    List<String> notes = new ArrayList<>();
    long start = System.nanoTime();
    Diagnosis diagnosis = diagnose(draft, notes);
    JsonObject json = DiagnosisJson.of(diagnosis, notes, (System.nanoTime() - start) / 1e9);
    notes.forEach(session::warn);
    output.print(session, () -> DiagnosisText.of(diagnosis), () -> json);
    diagnosis.doubts().forEach(session::warn);
    folder.ifPresent(out -> AtomicFiles.writeAll(out, Map.of("result.json", Json.text(json))));
    if (studyFile instanceof Path file) {
      Study study = draft.study();
      study.getScenarios().add(DiagnosisScenario.of(diagnosis, "diagnosed"));
      study.getTasks().add(ModelFactory.eINSTANCE.createRun());
      Values.check("--save-study", () -> StudyFiles.save(study, draft.base(), file));
    }
    return ExitStatus.DONE;
  }

  private Diagnosis diagnose(StudyDraft draft, List<String> notes) {
    Study study = draft.study();
    HealthyArray healthy = draft.resolving(() -> draft.resolver().healthy(study, draft.base()));
    draft.resolver().check(study, draft.base()).stream()
        .filter(problem -> !problem.error())
        .forEach(problem -> notes.add(problem.message()));
    List<Integer> flagged =
        draft.resolver().aperture(study, draft.base()).flagged().stream()
            .mapToObj(number -> number - 1)
            .toList();
    MeasuredField.Setup setup =
        Measurements.setup(
            study,
            draft.base(),
            draft.resolver().aperture(study, draft.base()).frequencyHz(),
            healthy.array().size());
    return Values.naming(
        "--measured",
        () -> {
          MeasuredField field = MeasuredField.read(measured, setup, notes::add);
          return Diagnosis.of(healthy, flagged, field, () -> false);
        });
  }
}
