package org.arraymend.study.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.arraymend.core.InvalidInputException;
import org.arraymend.engine.catalog.PluginException;
import org.arraymend.engine.catalog.Spelling;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.arraymend.study.Plan;
import org.arraymend.study.Resolver;
import org.arraymend.study.StudyException;
import org.arraymend.study.StudyFiles;
import org.arraymend.study.run.Failure;

/**
 * A study file, ready to run or refused whole: one with any error runs none of its tasks.
 *
 * @param item the file
 * @param plans its tasks, in order; none where it is refused
 * @param refusal with each error, its file and its line
 */
public record PreparedStudy(StudyList.Item item, List<Plan> plans, Optional<TaskReport> refusal) {
  /** Takes the one task of that name, or else all of them. */
  public static PreparedStudy of(StudyList.Item item, Optional<String> task, Resolver resolver) {
    return of(item, task, resolver, unchanged -> {});
  }

  /** The same, with a change to each task before it is resolved. */
  public static PreparedStudy of(
      StudyList.Item item, Optional<String> task, Resolver resolver, Consumer<Task> change) {
    try {
      Review review = Review.of(item.file(), resolver);
      if (!review.errors().isEmpty()) {
        boolean byPlugin =
            review.study().filter(study -> blamesPlugin(study, resolver)).isPresent();
        Ending ending = byPlugin ? Ending.FAULT : Ending.INVALID;
        return refused(item, ending, review.errors().stream().map(review::describe).toList());
      }
      Study study = review.study().orElseThrow();
      Path base = StudyFiles.folderOf(study);
      List<Task> tasks = chosen(study, task);
      tasks.forEach(change);
      List<Plan> plans = tasks.stream().map(one -> resolver.resolve(study, base, one)).toList();
      return new PreparedStudy(item, plans, Optional.empty());
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return failed(item, e);
    }
  }

  /** A study that could not be read or resolved to its end. */
  public static PreparedStudy failed(StudyList.Item item, Throwable thrown) {
    return refused(
        item,
        Ending.of(Failure.of(thrown)),
        List.of(item.file() + ": error: " + TaskReport.explain(thrown)));
  }

  /** The study's file, and every data file of its tasks. */
  public List<Path> filesRead() {
    return Stream.concat(
            Stream.of(item.file()), plans.stream().flatMap(plan -> plan.inputs().stream()))
        .distinct()
        .toList();
  }

  /** Validation lists a plug-in's fault like any error, where resolving throws it as it is. */
  private static boolean blamesPlugin(Study study, Resolver resolver) {
    for (Task task : Resolver.tasksOf(study)) {
      try {
        resolver.resolve(study, StudyFiles.folderOf(study), task);
      } catch (PluginException | StudyException e) {
        return e instanceof PluginException;
      }
    }
    return false;
  }

  private static PreparedStudy refused(StudyList.Item item, Ending ending, List<String> reasons) {
    var report = TaskReport.without(item, Optional.empty(), ending, reasons);
    return new PreparedStudy(item, List.of(), Optional.of(report));
  }

  private static List<Task> chosen(Study study, Optional<String> name) {
    List<Task> tasks = Resolver.tasksOf(study);
    if (name.isEmpty()) {
      return tasks;
    }
    List<String> names = tasks.stream().map(Studies::nameOf).toList();
    if (!names.contains(name.get())) {
      throw new InvalidInputException(
          "--task: the study has no task '"
              + name.get()
              + "'"
              + Spelling.advice(name.get(), names));
    }
    return List.of(tasks.get(names.indexOf(name.get())));
  }
}
