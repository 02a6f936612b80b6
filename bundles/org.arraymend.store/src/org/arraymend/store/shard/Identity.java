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
import java.util.TreeMap;
import org.arraymend.core.Direction;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Cut;
import org.arraymend.core.problem.Problem;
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
    identity.add(job.goal().toString());
    identity.add(job.method(), catalog);
    inputs.stream().map(Identity::ofContent).distinct().sorted().forEach(identity::add);
    identity.add(extra);
    return HexFormat.of().formatHex(identity.digest.digest());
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

  private void add(Method method, Catalog catalog) {
    add(catalog.optimizers().get(method.optimizer()), new TreeMap<>(method.settings()));
    add(catalog.objectives().get(method.objective()), new TreeMap<>(method.objectiveSettings()));
    add(method.seed() + " " + method.evaluations());
  }

  private void add(Entry<?> entry, TreeMap<String, String> settings) {
    // A rebuild changes a version's qualifier, its fourth part, and nothing else.
    String release = entry.version().replaceFirst("^(\\d+\\.\\d+\\.\\d+)\\..*", "$1");
    add(entry.id() + " " + release + " " + new TreeMap<>(entry.settings(settings).asMap()));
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
