package org.arraymend.study.run;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.arraymend.core.InvalidInputException;
import org.arraymend.report.Json;
import org.arraymend.study.Plan;
import org.arraymend.study.Provenance;

/** What is needed to repeat a run. It is taken before the run, while its files are as they were. */
final class RunRecord {
  private final Provenance provenance;
  private final long seed;
  private final Map<String, String> digests = new LinkedHashMap<>();

  RunRecord(Plan plan) {
    provenance = plan.provenance();
    seed = plan.job().method().seed();
    // A pipe cannot be read twice.
    plan.inputs().stream()
        .filter(Files::isRegularFile)
        .forEach(file -> digests.put(file.toAbsolutePath().toString(), sha256(file)));
  }

  /** Adds the study, the seed and the plug-ins of one document to another. */
  static void copy(JsonObject from, JsonObject to) {
    if (from.get("plugins") instanceof JsonObject named) {
      Map<String, String> plugins = new TreeMap<>();
      named.asMap().forEach((name, version) -> plugins.put(name, version.getAsString()));
      if (to.get("plugins") instanceof JsonObject run) {
        run.asMap().forEach((name, version) -> plugins.put(name, version.getAsString()));
      }
      to.add("plugins", Json.strings(plugins));
    }
    Stream.of("seed", "study", StoredExpectations.PENDING)
        .filter(from::has)
        .forEach(name -> to.add(name, from.get(name).deepCopy()));
  }

  /** The study, the seed and the plug-ins. */
  JsonObject json() {
    var document = new JsonObject();
    var study = new JsonObject();
    study.addProperty("name", provenance.title());
    study.addProperty("task", provenance.task());
    study.addProperty("file", provenance.file().map(Path::toString).orElse(null));
    study.addProperty("folder", provenance.base().toAbsolutePath().toString());
    study.addProperty("text", provenance.text());
    study.add("inputsSha256", Json.strings(digests));
    document.add("plugins", Json.strings(provenance.plugins()));
    document.addProperty("seed", seed);
    document.add("study", study);
    return document;
  }

  private static String sha256(Path file) {
    try (InputStream input = Files.newInputStream(file)) {
      var digest = MessageDigest.getInstance("SHA-256");
      input.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException e) {
      throw new InvalidInputException("Cannot read " + file + ": " + e.getMessage() + ".");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }
}
