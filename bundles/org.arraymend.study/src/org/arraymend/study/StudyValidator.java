package org.arraymend.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.model.ModelPackage;
import org.arraymend.model.Study;
import org.arraymend.model.support.Studies;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/**
 * EMF validation of studies. A diagnostic's data are the object, the feature where there is one,
 * and last the {@link StudyProblem}.
 */
public final class StudyValidator implements EValidator {
  /** The source of the diagnostics. */
  public static final String SOURCE = "org.arraymend.study";

  /** Reading the catalog waits for the first validation, when labs' plug-ins are installed. */
  private static final class Installed {
    static final Resolver RESOLVER = new Resolver(Catalog.installed());
  }

  /** What one validation found in one study. It lives in EMF's context map. */
  private record Findings(Study study, List<StudyProblem> problems) {}

  private StudyValidator() {}

  /** Makes EMF's {@link Diagnostician} use this. Every study resource does so. */
  public static synchronized void register() {
    if (!(EValidator.Registry.INSTANCE.get(ModelPackage.eINSTANCE) instanceof StudyValidator)) {
      EValidator.Registry.INSTANCE.put(ModelPackage.eINSTANCE, new StudyValidator());
    }
  }

  /** Every problem that EMF validation finds, with this resolver's plug-ins. */
  public static List<StudyProblem> validate(Study study, Resolver resolver) {
    register();
    return Diagnostician.INSTANCE
        .validate(study, Map.of(Resolver.class, resolver))
        .getChildren()
        .stream()
        .flatMap(diagnostic -> diagnostic.getData().stream())
        .filter(StudyProblem.class::isInstance)
        .map(StudyProblem.class::cast)
        .toList();
  }

  /** The resolver over the installed plug-ins. */
  static Resolver resolver() {
    return Installed.RESOLVER;
  }

  @Override
  public boolean validate(
      @Nullable EObject object,
      @Nullable DiagnosticChain chain,
      @Nullable Map<Object, Object> context) {
    if (object == null || !(EcoreUtil.getRootContainer(object) instanceof Study study)) {
      return true;
    }
    boolean valid = true;
    for (StudyProblem problem : problemsOf(study, context)) {
      // A part that is only implied, such as a default run, has the study stand in for it.
      boolean held = Studies.of(problem.object()).isPresent();
      if (object == (held ? problem.object() : study)) {
        valid &= !problem.error();
        if (chain != null) {
          chain.add(diagnostic(object, problem, held));
        }
      }
    }
    return valid;
  }

  @Override
  public boolean validate(
      @Nullable EClass type,
      @Nullable EObject object,
      @Nullable DiagnosticChain chain,
      @Nullable Map<Object, Object> context) {
    return validate(object, chain, context);
  }

  /** The data types are Ecore's own and enumerations, which hold no wrong values. */
  @Override
  public boolean validate(
      @Nullable EDataType type,
      @Nullable Object value,
      @Nullable DiagnosticChain chain,
      @Nullable Map<Object, Object> context) {
    return true;
  }

  private static List<StudyProblem> problemsOf(Study study, @Nullable Map<Object, Object> given) {
    Map<Object, Object> context = given == null ? new HashMap<>() : given;
    if (context.get(Findings.class) instanceof Findings known && known.study() == study) {
      return known.problems();
    }
    Resolver resolver = context.get(Resolver.class) instanceof Resolver own ? own : resolver();
    List<StudyProblem> problems = resolver.check(study, StudyFiles.folderOf(study));
    context.put(Findings.class, new Findings(study, problems));
    return problems;
  }

  private static Diagnostic diagnostic(EObject object, StudyProblem problem, boolean held) {
    Object[] data =
        held && problem.feature() != null
            ? new Object[] {object, problem.feature(), problem}
            : new Object[] {object, problem};
    int severity = problem.error() ? Diagnostic.ERROR : Diagnostic.WARNING;
    return new BasicDiagnostic(severity, SOURCE, 0, problem.message(), data);
  }
}
