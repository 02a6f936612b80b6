package org.arraymend.cli.papers;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.spi.Bound;
import org.arraymend.engine.Correction;

/** The figures of a rerun, as the table, the CSV and the JSON all give them. */
enum Column {
  CLAIM_DB("Claim", rerun -> rerun.published().claimDb()),
  CLAIM_BEAMWIDTH_DEG("Needs°", Rerun::claimBeamwidthDeg),
  PRINTED_SLL_DB("Their SLL", rerun -> read(rerun.printed(), Figures::sllDb)),
  PRINTED_FNBW_DEG("Their FNBW°", rerun -> read(rerun.printed(), Figures::fnbwDeg)),
  PRINTED_MASK_DB("Their mask", rerun -> read(rerun.printed(), Figures::maskDb)),
  SLL_DB("SLL", rerun -> ours(rerun, Figures::sllDb)),
  FNBW_DEG("FNBW°", rerun -> ours(rerun, Figures::fnbwDeg)),
  NULL_DEPTH_DB("Null", rerun -> ours(rerun, Column::shallowestNull)),
  MASK_DB("Mask", rerun -> ours(rerun, Figures::maskDb)),
  BY_MASK_DB("By mask", rerun -> read(rerun.byMask().flatMap(Rerun::figures), Figures::maskDb)),
  BY_MASK_NULL_DEPTH_DB(
      "Its null", rerun -> read(rerun.byMask().flatMap(Rerun::figures), Column::shallowestNull)),
  BOUND_DB("Bound", Column::bound),
  BEAMWIDTH_DEG(
      "At°", rerun -> OptionalDouble.of(rerun.ours().job().problem().region().widthDeg()));

  private final String heading;
  private final Function<Rerun, OptionalDouble> figure;

  Column(String heading, Function<Rerun, OptionalDouble> figure) {
    this.heading = heading;
    this.figure = figure;
  }

  String heading() {
    return heading;
  }

  String csvName() {
    return name().toLowerCase(Locale.ROOT);
  }

  String jsonName() {
    var name = new StringBuilder();
    for (String word : csvName().split("_")) {
      name.append(name.isEmpty() ? word.charAt(0) : Character.toUpperCase(word.charAt(0)));
      name.append(word.substring(1));
    }
    return name.toString();
  }

  OptionalDouble of(Rerun rerun) {
    return figure.apply(rerun);
  }

  private static OptionalDouble ours(Rerun rerun, Function<Figures, OptionalDouble> figure) {
    return read(Rerun.figures(rerun.ours()), figure);
  }

  private static OptionalDouble read(
      Optional<Figures> figures, Function<Figures, OptionalDouble> figure) {
    return figures.map(figure).orElse(OptionalDouble.empty());
  }

  private static OptionalDouble shallowestNull(Figures figures) {
    return figures.nullDepthsDb().stream().flatMapToDouble(OptionalDouble::stream).max();
  }

  private static OptionalDouble bound(Rerun rerun) {
    Optional<Bound> bound = rerun.ours().correction().flatMap(Correction::bound);
    return bound.stream().mapToDouble(Bound::levelDb).findAny();
  }
}
