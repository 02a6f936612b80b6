package org.arraymend.store;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The folder for one run's results. It never replaces or deletes a file that the run has read,
 * keeps a backup of any other file that ArrayMend did not write, and removes what an earlier run
 * wrote and this one does not. Names are relative, with "/" between folders.
 */
public final class OutputFolder {
  /** Long enough for another run to write its results, and far shorter than a sweep. */
  private static final Duration WAIT_FOR_WRITER = Duration.ofSeconds(5);

  private final Path path;
  private final Inputs inputs;
  private final Set<String> announced = new TreeSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private OutputFolder(Path path, Inputs inputs) {
    this.path = path;
    this.inputs = inputs;
  }

  /** Touches nothing. {@code inputs} are all files that the run reads. */
  public static OutputFolder at(Path path, Collection<Path> inputs) {
    return new OutputFolder(path, new Inputs(List.copyOf(inputs)));
  }

  /** A warning for a run that has failed, where the folder holds an earlier run's result. */
  public static Optional<String> leftOver(Path folder) {
    return Stream.of("result.json", "summary.json")
        .map(folder::resolve)
        .filter(Release10Files::isDocument)
        .findFirst()
        .map(file -> file + " and the files beside it are left from an earlier run.");
  }

  public Path path() {
    return path;
  }

  /** Says, before the work starts, which files it may write. Refuses those that it reads. */
  public OutputFolder announce(Collection<String> names) {
    requireNoInput(names);
    announced.addAll(names);
    return this;
  }

  /** Makes these the folder's results, all or none. Returns the {@link #warnings}. */
  public List<String> replace(Map<String, FileContent> files) {
    try (HeldFolder held = holdInTurn()) {
      held.replace(files, Set.of());
      held.nameStrangers();
    }
    return warnings();
  }

  /** Makes the folder and keeps other runs out of it. Refuses one that another run holds. */
  public HeldFolder hold() {
    return new HeldFolder(this, Duration.ZERO);
  }

  /** Like {@link #hold}, but waits a little for a run that is just writing. */
  public HeldFolder holdInTurn() {
    return new HeldFolder(this, WAIT_FOR_WRITER);
  }

  /** Keeps the inputs safe from another process that will write this run's results. */
  public void spareInputs() {
    holdInTurn().close();
  }

  /** A sentence for each backup made, and each file that could pass for this run's and is not. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  void requireNoInput(Collection<String> names) {
    names.forEach(name -> inputs.requireOtherThan(path.resolve(name), "choose another folder"));
  }

  boolean isInput(String name) {
    return inputs.at(path.resolve(name)).isPresent();
  }

  Set<String> announced() {
    return announced;
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }
}
