package org.arraymend.study;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arraymend.model.MaskSpec;
import org.arraymend.model.ModelPackage;
import org.arraymend.study.file.Values;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Rewords a message about tags, attributes and flags for someone who sees only fields. */
public final class FieldWording {
  private static final Pattern KIND = Pattern.compile("<(\\w+) \\w+=\"([^\"]*)\">");
  private static final Pattern TAG = Pattern.compile("^<(\\w+)>");
  private static final Pattern ATTRIBUTE = Pattern.compile("'(\\w+)'");
  private static final Pattern FLAG = Pattern.compile("( \\()?(?<![\\w'/-])--([a-z][a-z-]*)(\\))?");

  private FieldWording() {}

  static String of(StudyProblem problem, Function<EStructuralFeature, String> labels) {
    String text = KIND.matcher(problem.message()).replaceAll("A $2 $1").replace("A l-", "An l-");
    text = TAG.matcher(text).replaceAll("This $1").replace("an <array>", "an array");
    text =
        ATTRIBUTE
            .matcher(text)
            .replaceAll(
                word ->
                    Matcher.quoteReplacement(
                        isValue(problem, word.group(1))
                            ? word.group()
                            : attribute(problem.object(), word.group(1))
                                .map(labels)
                                .orElse(word.group())));
    return ofFlags(text, labels);
  }

  /** Any sentence, with a field's label in place of each flag that has one. */
  public static String ofFlags(String text, Function<EStructuralFeature, String> labels) {
    return FLAG.matcher(text).replaceAll(flag -> Matcher.quoteReplacement(field(flag, labels)));
  }

  /** What the user typed stays as it is, even where it is spelled like an attribute. */
  private static boolean isValue(StudyProblem problem, String word) {
    EStructuralFeature feature = problem.feature();
    return feature != null && word.equals(Values.format(problem.object().eGet(feature)).strip());
  }

  private static Optional<EStructuralFeature> attribute(EObject part, String name) {
    EObject holder = part.eContainer();
    return Optional.ofNullable(part.eClass().getEStructuralFeature(name))
        .or(() -> holder instanceof MaskSpec ? attribute(holder, name) : Optional.empty());
  }

  /** A flag in brackets only repeats the words before it. */
  private static String field(MatchResult flag, Function<EStructuralFeature, String> labels) {
    if (flag.group(1) != null && flag.group(3) != null) {
      return "";
    }
    String name = flag.group(2).replace("-", "");
    return Stream.of(
            ModelPackage.Literals.ARRAY_SPEC,
            ModelPackage.Literals.EXCITATION,
            ModelPackage.Literals.GOAL_SPEC,
            ModelPackage.Literals.LIMITS_SPEC,
            ModelPackage.Literals.SCENARIO,
            ModelPackage.Literals.STUDY,
            ModelPackage.Literals.RUN)
        .flatMap(type -> type.getEAllStructuralFeatures().stream())
        .filter(feature -> feature.getName().equalsIgnoreCase(name))
        .findFirst()
        .map(feature -> flag.group().replace("--" + flag.group(2), labels.apply(feature)))
        .orElse(flag.group());
  }
}
