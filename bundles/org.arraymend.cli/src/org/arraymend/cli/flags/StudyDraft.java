package org.arraymend.cli.flags;

import static org.arraymend.model.ModelPackage.Literals.OPTIMIZER_TASK__OBJECTIVE_SETTINGS;
import static org.arraymend.model.ModelPackage.Literals.OPTIMIZER_TASK__SETTINGS;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.arraymend.cli.session.Session;
import org.arraymend.core.InvalidInputException;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.store.FileContent;
import org.arraymend.store.OutputFile;
import org.arraymend.study.Plan;
import org.arraymend.study.Resolver;
import org.arraymend.study.StudyException;
import org.arraymend.study.StudyFiles;
import org.arraymend.study.StudyProblem;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** A study built from flags. It knows which flag gave each part, so that a refusal can name it. */
public final class StudyDraft {
  private final Study study = ModelFactory.eINSTANCE.createStudy();
  private final Map<List<EObject>, String> flags = new HashMap<>();
  private final Session session;
  private final Resolver resolver;
  private @Nullable Path file;

  StudyDraft(Session session, Catalog catalog) {
    this.session = session;
    resolver = new Resolver(catalog);
  }

  public Study study() {
    return study;
  }

  /** Where the study's relative paths start. */
  public Path base() {
    return session.directory();
  }

  public Resolver resolver() {
    return resolver;
  }

  /** Names the flag behind a feature. Only one that is not called like its flag needs this. */
  public void blame(EObject part, EStructuralFeature feature, String flag) {
    flags.put(List.of(part, feature), flag);
  }

  /** Resolves a task as for a study file, and writes the study if that was asked for. */
  public Plan plan(Task task) {
    Plan plan = resolving(() -> resolver.resolve(study, base(), task));
    if (file instanceof Path target) {
      Values.check("--save-study", () -> save(OutputFile.at(target, plan.inputs())));
    }
    return plan;
  }

  /** Does something with the study, and rewords a refusal so that it names the flag. */
  public <T> T resolving(Supplier<T> action) {
    try {
      return action.get();
    } catch (StudyException e) {
      StudyProblem problem =
          e.problems().stream().filter(StudyProblem::error).findFirst().orElseThrow(() -> e);
      String flag = flagOf(problem.object(), problem.feature()).map(f -> f + ": ").orElse("");
      throw new InvalidInputException(flag + problem.message());
    }
  }

  /** Names the flag behind a part, for whatever of it has no flag of its own. */
  void blame(EObject part, String flag) {
    flags.put(List.of(part), flag);
  }

  /** Names the one flag that gave all of a part. */
  void blameWhole(EObject part, String flag) {
    blame(part, flag);
    part.eClass().getEAllStructuralFeatures().forEach(feature -> blame(part, feature, flag));
  }

  void saveAs(Path target) {
    file = target;
  }

  private void save(OutputFile target) {
    Path folder = target.path().toAbsolutePath().resolveSibling("");
    target.write(FileContent.of(StudyFiles.text(study, base(), folder))).ifPresent(session::warn);
  }

  private Optional<String> flagOf(EObject part, @Nullable EStructuralFeature feature) {
    if (feature == OPTIMIZER_TASK__SETTINGS || feature == OPTIMIZER_TASK__OBJECTIVE_SETTINGS) {
      return Optional.of("--set");
    }
    Optional<String> own = feature == null ? Optional.empty() : flagOfFeature(part, feature);
    EObject holder = part.eContainer();
    return own.or(() -> Optional.ofNullable(flags.get(List.of(part))))
        .or(() -> holder == null ? Optional.empty() : flagOf(holder, part.eContainingFeature()));
  }

  private Optional<String> flagOfFeature(EObject part, EStructuralFeature feature) {
    String namesake = "--" + feature.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    boolean typed =
        session.arguments().stream().anyMatch(word -> word.split("=", 2)[0].equals(namesake));
    return Optional.ofNullable(flags.get(List.of(part, feature)))
        .or(() -> typed ? Optional.of(namesake) : Optional.empty());
  }
}
