package org.arraymend.store.shard;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.arraymend.core.Direction;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Cut;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.Method;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;

/**
 * A digest of all that decides a job's results. It is taken from the resolved job and not from its
 * text, so a study keeps its identity when it is moved, reworded or given as flags.
 */
public final class Identity {
  /** Computed numbers are rounded, since their last bits may differ between processors. */
  private static final double RESOLUTION = 1e-6;

  private static final int PROBES_PER_CUT = 7;

  private final MessageDigest digest = sha256();

  private Identity() {}

  /**
   * The identity as hexadecimal text.
   *
   * @param inputs the data files that the job was read from; their contents count, not their names
   * @param extra whatever else decides the records
   */
  public static String of(Job job, Catalog catalog, List<Path> inputs, String extra) {
    var identity = new Identity();
    identity.add(job.problem());
    identity.add(job.problem().key());
    Goal goal = job.goal();
    identity.add(
        goal.holdsRegion()
            + " "
            + goal.targetDb().orElse(0)
            + " "
            + goal.minimize().map(Enum::name).orElse(""));
    Method method = job.method();
    identity.add(catalog.optimizers().get(method.optimizer()), method.settings());
    identity.add(catalog.objectives().get(method.objective()), method.objectiveSettings());
    return identity.finish(method, inputs, extra);
  }

  /**
   * The identity that release 1.0 gave the job's problem and target, so that its stores resume.
   *
   * @param begun the method in such a store: it tells which settings that release had
   */
  public static String inRelease10(
      Job job, Method begun, Catalog catalog, List<Path> inputs, String extra) {
    var identity = new Identity();
    identity.add(job.problem());
    identity.add(
        "Goal[holdsRegion=%s, targetDb=%s]"
            .formatted(job.goal().holdsRegion(), job.goal().targetDb()));
    Method method = job.method();
    identity.addAsInRelease10(
        catalog.optimizers().get(method.optimizer()), method.settings(), begun.settings());
    identity.addAsInRelease10(
        catalog.objectives().get(method.objective()),
        method.objectiveSettings(),
        begun.objectiveSettings());
    return identity.finish(method, inputs, extra);
  }

  private String finish(Method method, List<Path> inputs, String extra) {
    add(method.seed() + " " + method.evaluations());
    inputs.stream().map(Identity::ofContent).distinct().sorted().forEach(this::add);
    add(extra);
    return HexFormat.of().formatHex(digest.digest());
  }

  private void add(Problem problem) {
    problem.array().layout().positions().forEach(this::add);
    add(problem.healthy().weights());
    add(problem.steering());
    add(problem.faults().toString());
    problem
        .nulls()
        .forEach(
            constraint -> {
              add(constraint.from());
              add(constraint.to());
              add(constraint.depthDb());
            });
    add(problem.limits().toString());
    // The healthy region comes from a search, which agrees less closely between processors.
    add(problem.region().uRadius() / 100);
    add(problem.region().vRadius() / 100);
    // An element model has no text to digest, but it shows in the response.
    double[] re = new double[problem.size()];
    double[] im = new double[problem.size()];
    for (Cut cut : problem.healthy().sky().cuts()) {
      for (int k = 0; k < PROBES_PER_CUT; k++) {
        double angle = cut.fromDeg() + (cut.toDeg() - cut.fromDeg()) * (k + 0.3) / PROBES_PER_CUT;
        problem.array().response(cut.at(angle), re, im);
        add(Weights.of(re, im));
      }
    }
  }

  private void add(Entry<?> entry, Map<String, String> given) {
    add(entry.id() + " " + entry.release() + " " + new TreeMap<>(entry.settings(given).asMap()));
  }

  /** A setting that has been added since counts only where it is moved from its default. */
  private void addAsInRelease10(
      Entry<?> entry, Map<String, String> given, Map<String, String> known) {
    Map<String, String> defaults = entry.settings(Map.of()).asMap();
    var settings = new TreeMap<>(entry.settings(given).asMap());
    settings
        .entrySet()
        .removeIf(
            s -> !known.containsKey(s.getKey()) && s.getValue().equals(defaults.get(s.getKey())));
    add(entry.id() + " " + (entry.isBuiltIn() ? "1.0.0" : entry.release()) + " " + settings);
  }

  private void add(Weights weights) {
    for (int n = 0; n < weights.size(); n++) {
      add(weights.get(n).re());
      add(weights.get(n).im());
    }
  }

  private void add(Direction direction) {
    add(direction.thetaDeg());
    add(direction.phiDeg());
  }

  private void add(Vector3 vector) {
    add(vector.x());
    add(vector.y());
    add(vector.z());
  }

  private void add(double number) {
    // The offset keeps round decimal fractions away from the steps of the rounding.
    long steps = (long) Math.floor(number / RESOLUTION + 1 / Math.PI);
    digest.update(ByteBuffer.allocate(Long.BYTES).putLong(steps).array());
  }

  private void add(String text) {
    digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
  }

  private static String ofContent(Path file) {
    MessageDigest content = sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), content)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new InvalidInputException(file + " can no longer be read.");
    }
    return HexFormat.of().formatHex(content.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
