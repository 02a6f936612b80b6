package org.arraymend.core.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.sky.Beam;
import org.arraymend.core.sky.Beam.Widths;

/** Measures {@link Figures} at each frequency of a band, and keeps the worst of each. */
final class BandFigures {
  private BandFigures() {}

  static Figures worst(
      Problem problem, Function<Problem, Pattern> radiate, Function<Problem, Figures> measure) {
    List<Figures> all = new ArrayList<>();
    List<List<OptionalDouble>> depths = new ArrayList<>();
    for (View view : problem.views()) {
      Problem there = view.problem();
      if (view.isPrincipal()) {
        all.add(measure.apply(there));
        depths.add(all.getLast().nullDepthsDb());
      } else if (!problem.nulls().isEmpty()) {
        Pattern pattern = radiate.apply(there);
        double unit = pattern.field(there.healthy().mainDirection(pattern)).power();
        depths.add(Figures.nullDepths(there, pattern, unit));
      }
    }
    Figures mispointed =
        all.stream().max(Comparator.comparingDouble(f -> f.scanLossDb().orElse(0))).orElseThrow();
    int cuts = all.stream().mapToInt(figures -> figures.widths().size()).min().orElse(0);
    return new Figures(
        each(all, Figures::maskDb).max(),
        each(all, Figures::sllDb).max(),
        IntStream.range(0, cuts).mapToObj(cut -> widest(all, cut)).toList(),
        each(all, Figures::directivityDbi).min(),
        each(all, Figures::eirpDb).min(),
        each(all, Figures::efficiencyDb).min(),
        IntStream.range(0, problem.nulls().size())
            .mapToObj(k -> each(depths, atView -> atView.get(k)).max())
            .toList(),
        mispointed.peak(),
        mispointed.scanLossDb());
  }

  private static Beam.Widths widest(List<Figures> all, int cut) {
    return new Widths(
        each(all, figures -> figures.widths().get(cut).firstNullDeg()).max(),
        each(all, figures -> figures.widths().get(cut).halfPowerDeg()).max());
  }

  private static <T> DoubleStream each(List<T> all, Function<T, OptionalDouble> figure) {
    return all.stream().flatMapToDouble(one -> figure.apply(one).stream());
  }
}
