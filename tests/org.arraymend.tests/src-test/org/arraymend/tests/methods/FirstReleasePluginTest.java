package org.arraymend.tests.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Objective;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.engine.Runner;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A plug-in as a lab wrote it for release 1.0. It is compiled against that release's declarations
 * alone, and its classes then run against today's. Never change either text to make this pass.
 */
class FirstReleasePluginTest {
  /**
   * The declarations of release 1.0 that the plug-in uses, by their paths in org.arraymend.core.
   */
  private static final Map<String, String> RELEASED =
      Map.ofEntries(
          Map.entry("Vector3", "public record Vector3(double x, double y, double z) {}"),
          Map.entry(
              "sky/Zone",
              "public final class Zone { public native List<Vector3> samples(double perLobe); }"),
          Map.entry(
              "problem/Problem",
              "public final class Problem { public native Vector3 steering(); public native Zone mask(); }"),
          Map.entry("spi/Setting", "public final class Setting {}"),
          Map.entry("spi/Settings", "public final class Settings {}"),
          Map.entry("spi/Solution", "public final class Solution {}"),
          Map.entry("spi/Host", "public interface Host { Search search(long evaluations); }"),
          Map.entry(
              "spi/Contribution",
              """
              public interface Contribution {
                String description();
                default List<Setting> settings() { return List.of(); }
              }"""),
          Map.entry(
              "spi/Optimizer",
              """
              public interface Optimizer extends Contribution {
                Solution optimize(Problem problem, Settings settings, Host host);
              }"""),
          Map.entry(
              "spi/Search",
              """
              public interface Search {
                double[][] scatter(int count, double spread);
                double[] costs(double[]... points);
                boolean isOver();
                Solution best();
              }"""),
          Map.entry(
              "spi/PopulationMethod",
              """
              public abstract class PopulationMethod implements Optimizer {
                protected PopulationMethod(int population, int generations, List<Setting> others) {}
                public final native Solution optimize(Problem problem, Settings values, Host host);
                protected abstract void evolve(
                    double[][] points, double[] costs, Search search, Settings values,
                    RandomGenerator random);
                protected static native void keepBetter(
                    double[][] trials, double[][] points, double[] costs, Search search);
              }"""),
          Map.entry(
              "spi/Objective",
              """
              public interface Objective extends Contribution {
                Cost cost(Problem problem, Settings settings);
                record Cost(List<List<Vector3>> groups, ToDoubleFunction<Trial> function) {}
                interface Trial { double highestPower(int group); }
              }"""));

  private static final String IMPORTS =
      """
      import java.util.*;
      import java.util.function.*;
      import java.util.random.*;
      import org.arraymend.core.*;
      import org.arraymend.core.problem.*;
      import org.arraymend.core.sky.*;
      import org.arraymend.core.spi.*;
      """;

  private static final String PLUGIN =
      """
      public final class Lab {
        public static final class Draws implements Optimizer {
          public String description() { return "Random points near the uncorrected weights."; }

          public Solution optimize(Problem problem, Settings settings, Host host) {
            Search search = host.search(1000);
            while (!search.isOver()) {
              search.costs(search.scatter(50, 0.1));
            }
            return search.best();
          }
        }

        public static final class Climbers extends PopulationMethod {
          public Climbers() { super(4, 1000, List.of()); }

          public String description() { return "Each point climbs by itself."; }

          protected void evolve(
              double[][] points, double[] costs, Search search, Settings values,
              RandomGenerator random) {
            while (!search.isOver()) {
              double[][] trials = new double[points.length][];
              for (int i = 0; i < trials.length; i++) {
                trials[i] = Arrays.stream(points[i]).map(x -> x + random.nextGaussian() / 50).toArray();
              }
              keepBetter(trials, points, costs, search);
            }
          }
        }

        public static final class Ratio implements Objective {
          public String description() { return "The highest sidelobe over the steered power."; }

          public Cost cost(Problem problem, Settings settings) {
            return new Cost(
                List.of(List.of(problem.steering()), problem.mask().samples(8)),
                trial -> trial.highestPower(1) / trial.highestPower(0));
          }
        }
      }
      """;

  @Test
  void itRunsOnTheProblemsThatItKnewAndIsRefusedOnTheOthers(@TempDir Path folder)
      throws IOException, ReflectiveOperationException {
    URL[] classes = {compile(folder).toUri().toURL()};
    try (var loader = new URLClassLoader(classes, Optimizer.class.getClassLoader())) {
      Runner runner = runnerWith(loader);
      Problem known = Cases.under(Control.AMPLITUDE, Cases.line(16, 24, 3));
      for (var ids :
          List.of(List.of("draws", "mask"), List.of("climbers", "mask"), List.of("de", "ratio"))) {
        var method = Cases.method(ids.getFirst(), Map.of(), ids.getLast(), 8000);
        assertThat(Cases.run(runner, known, method).maskDb().orElseThrow())
            .isLessThan(known.levelDb(known.damagedWeights()) - 1);
        String old =
            ids.contains("de") ? "objective 'ratio'" : "optimizer '" + ids.getFirst() + "'";
        for (Feature feature : Feature.values()) {
          assertThatThrownBy(() -> Cases.run(runner, FeaturesTest.with(feature), method))
              .isInstanceOf(InvalidInputException.class)
              .hasMessageContainingAll("The " + old + " does not support", feature.words());
        }
      }
    }
  }

  /**
   * Returns a folder with the plug-in's classes. The released ones beside them are never loaded.
   */
  private static Path compile(Path folder) throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", classes.toString(), "-d", classes.toString()));
    for (var type : RELEASED.entrySet()) {
      arguments.add(write(folder, "org/arraymend/core/" + type.getKey(), type.getValue()));
    }
    arguments.add(write(folder, "org/example/Lab", PLUGIN));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    return classes;
  }

  private static String write(Path folder, String type, String body) throws IOException {
    String directory = type.substring(0, type.lastIndexOf('/'));
    Files.createDirectories(folder.resolve(directory));
    String header = "package " + directory.replace('/', '.') + ";\n" + IMPORTS;
    return Files.writeString(folder.resolve(type + ".java"), header + body).toString();
  }

  private static Runner runnerWith(ClassLoader loader) throws ReflectiveOperationException {
    Optimizer draws = made(loader, "Draws", Optimizer.class);
    Optimizer climbers = made(loader, "Climbers", Optimizer.class);
    Objective ratio = made(loader, "Ratio", Objective.class);
    List<Entry<Optimizer>> optimizers =
        List.of(
            Cases.CATALOG.optimizers().get("convex"),
            Cases.CATALOG.optimizers().get("de"),
            new Entry<>("optimizer", "draws", Made.PLUGIN, "1.0", () -> draws),
            new Entry<>("optimizer", "climbers", Made.PLUGIN, "1.0", () -> climbers));
    List<Entry<Objective>> objectives =
        List.of(
            Cases.CATALOG.objectives().get("mask"),
            new Entry<>("objective", "ratio", Made.PLUGIN, "1.0", () -> ratio));
    return new Runner(new Catalog(optimizers, List.of(), objectives, List.of()), 1);
  }

  private static <T> T made(ClassLoader loader, String name, Class<T> kind)
      throws ReflectiveOperationException {
    return loader
        .loadClass("org.example.Lab$" + name)
        .asSubclass(kind)
        .getConstructor()
        .newInstance();
  }
}
