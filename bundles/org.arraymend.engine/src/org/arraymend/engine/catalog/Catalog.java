package org.arraymend.engine.catalog;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.core.spi.Objective;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.core.spi.Taper;

/** What is installed. Where two contributions share an id, the first stays. */
public final class Catalog {
  private final List<String> problems;
  private final Shelf<Optimizer> optimizers;
  private final Shelf<Taper> tapers;
  private final Shelf<Objective> objectives;

  /** {@code problems} are sentences on contributions that could not even be listed. */
  public Catalog(
      List<Entry<Optimizer>> optimizers,
      List<Entry<Taper>> tapers,
      List<Entry<Objective>> objectives,
      List<String> problems) {
    List<String> found = new ArrayList<>(problems);
    this.optimizers = new Shelf<>("optimizer", optimizers, found::add);
    this.tapers = new Shelf<>("taper", tapers, found::add);
    this.objectives = new Shelf<>("objective", objectives, found::add);
    this.problems = List.copyOf(found);
  }

  /** From the extension registry in Equinox; elsewhere from the class path's plugin.xml files. */
  public static Catalog installed() {
    return Extensions.read();
  }

  public Shelf<Optimizer> optimizers() {
    return optimizers;
  }

  public Shelf<Taper> tapers() {
    return tapers;
  }

  public Shelf<Objective> objectives() {
    return objectives;
  }

  /** A sentence for each contribution that was skipped. */
  public List<String> problems() {
    return problems;
  }
}
