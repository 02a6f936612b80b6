package org.arraymend.cli.commands;

import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arraymend.cli.flags.EngineFlags;
import org.arraymend.cli.flags.HealthyFlags;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.flags.StudyDraft;
import org.arraymend.cli.flags.Values;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.diagnosis.Diagnosis;
import org.arraymend.diagnosis.DiagnosisJson;
import org.arraymend.diagnosis.DiagnosisScenario;
import org.arraymend.diagnosis.DiagnosisText;
import org.arraymend.diagnosis.Measurements;
import org.arraymend.engine.Runner;
import org.arraymend.formats.MeasuredField;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.Study;
import org.arraymend.numerics.Parallel;
import org.arraymend.report.Json;
import org.arraymend.store.FileContent;
import org.arraymend.store.OutputFile;
import org.arraymend.store.OutputFolder;
import org.arraymend.study.StudyFiles;
import org.arraymend.study.file.DataPaths;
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
      "  arraymend diagnose --planar 8x8 --measured scan.csv --save-study found.study"
    })
public final class DiagnoseCommand implements Subcommand {
  private static final String RESULT = "result.json";
  private static final String CALIBRATION = "calibration.csv";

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

  @Option(
      names = "--save-calibration",
      paramLabel = "FILE",
      description = "Write each channel's gain and phase, for --calibration.")
  private @Nullable Path calibrationFile;

  @Mixin private final EngineFlags engine = new EngineFlags();
  @Mixin private final OutputFlags output = new OutputFlags();

  @Override
  public ExitStatus run(Session session) {

    Runner runner = engine.runner(session);
    StudyDraft draft = array.draft(session, runner.catalog());
    List<Path> read =
        new ArrayList<>(
            DataPaths.inputs(draft.study(), ModelFactory.eINSTANCE.createRun(), draft.base()));
    read.add(measured);
    Optional<OutputFolder> folder =
        output
            .folder()
            .map(
                out ->
                    Values.naming(
                        "--out",
                        () -> OutputFolder.at(out, read).announce(List.of(RESULT, CALIBRATION))));
    requireSafeOutputs(draft, read);
    List<String> notes = new ArrayList<>();
    long start = System.nanoTime();
    // Half a diagnosis would be a wrong list, so a stop gives none.
    Diagnosis diagnosis =
        engine.preparing(
            session, () -> Parallel.call(runner.threads(), () -> diagnose(draft, notes)));
    JsonObject json = DiagnosisJson.of(diagnosis, notes, (System.nanoTime() - start) / 1e9);
    notes.forEach(session::warn);
    output.print(session, () -> DiagnosisText.of(diagnosis), () -> json);
    diagnosis.doubts().forEach(session::warn);
    // Channels that were measured under a calibration are only what that one left.
    Optional<String> csv =
        Optional.of(diagnosis.calibration())
            .filter(found -> found.isKnown() && draft.study().getArray().getCalibration() == null)
            .map(found -> found.csv(diagnosis.elements()));
    Map<String, String> files = new LinkedHashMap<>(Map.of(RESULT, Json.text(json)));
    csv.ifPresent(text -> files.put(CALIBRATION, text));
    folder.ifPresent(out -> out.replace(FileContent.ofEach(files)).forEach(session::warn));
    if (calibrationFile != null && csv.isEmpty()) {
      session.warn(
          "The channels are not estimated, so nothing is saved: "
              + diagnosis.calibration().obstacle()
              + ".");
      return ExitStatus.GOAL_MISSED;
    }
    Optional<Path> target =
        Optional.ofNullable(calibrationFile)
            .or(() -> besideStudy().filter(file -> diagnosis.isNear()));
    if (csv.isPresent() && target.isPresent()) {
      OutputFile.at(target.get(), read).write(FileContent.of(csv.get())).ifPresent(session::warn);
      draft
          .study()
          .getArray()
          .setCalibration(
              draft
                  .base()
                  .toAbsolutePath()
                  .relativize(target.get().toAbsolutePath())
                  .toString()
                  .replace(File.separatorChar, '/'));
      session.note("The calibration is in " + target.get() + ".");
    }
    if (studyFile instanceof Path file) {
      Study study = draft.study();
      study.getScenarios().add(DiagnosisScenario.of(diagnosis, "diagnosed"));
      study.getTasks().add(ModelFactory.eINSTANCE.createRun());
      String text = StudyFiles.text(study, draft.base(), file.toAbsolutePath().getParent());
      OutputFile.at(file, read).write(FileContent.of(text)).ifPresent(session::warn);
    }
    return calibrationFile == null || diagnosis.isConclusive()
        ? ExitStatus.DONE
        : ExitStatus.GOAL_MISSED;
  }

  /** Where a saved study's calibration goes if no file is named for it. */
  private Optional<Path> besideStudy() {
    return Optional.ofNullable(studyFile)
        .map(
            file ->
                Path.of(String.valueOf(file).replaceFirst("\\.study$", "") + "." + CALIBRATION));
  }

  /** Refuses, before any work, an output that would replace an input or another output. */
  private void requireSafeOutputs(StudyDraft draft, List<Path> read) {
    InvalidInputException.require(
        calibrationFile == null || draft.study().getArray().getCalibration() == null,
        "--save-calibration needs a measurement under uncalibrated settings: leave out --calibration.");
    Optional<Path> study =
        studyFile instanceof Path named
            ? Optional.of(named.toAbsolutePath().normalize())
            : Optional.empty();
    if (studyFile instanceof Path file) {
      Values.naming("--save-study", () -> OutputFile.at(file, read));
    }
    if (calibrationFile instanceof Path file) {
      Values.naming("--save-calibration", () -> OutputFile.at(file, read));
      InvalidInputException.require(
          !study.equals(Optional.of(file.toAbsolutePath().normalize())),
          "--save-calibration: %s is the file of --save-study too: choose another name.",
          file);
    } else if (draft.study().getArray().getCalibration() == null) {
      besideStudy()
          .ifPresent(file -> Values.naming("--save-study", () -> OutputFile.at(file, read)));
    }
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
