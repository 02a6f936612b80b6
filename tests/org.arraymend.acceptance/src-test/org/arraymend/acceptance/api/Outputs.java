package org.arraymend.acceptance.api;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.acceptance.Terminal;

/** The JSON fields, files and CSV columns that small runs of each command give. */
final class Outputs {
  private static final String LINE = " --linear 8 --taper chebyshev:20 --beamwidth 36";

  /** Objects whose keys are data. */
  private static final Set<String> MAPS =
      Set.of("settings", "objectiveSettings", "plugins", "inputsSha256");

  private final Path folder;
  private final Terminal terminal;
  private final List<String> facts = new ArrayList<>();
  private int runs;

  Outputs(Path folder, Terminal terminal) {
    this.folder = folder;
    this.terminal = terminal;
  }

  Stream<String> facts() {
    terminal.write("field.csv", fieldWithoutElement3());
    writes(
        "correct"
            + LINE
            + " --failed 2 --stuck 7=0.5@10 --null 30 --phase-bits 6 --attenuator 1:31"
            + " --phase-error 3 --frequency 1GHz --export cst,hfss");
    writes("correct --linear 20 --taper chebyshev:35 --failed 2 --beamwidth 20 --optimizer gsco");
    terminal.write("mask.csv", "off_axis_deg,upper_db\n20,-12\n90,-12\n");
    writes(
        "correct --linear 8 --failed 2 --mask mask.csv --frequency 1GHz --band 0.95GHz..1.05GHz"
            + " --subarray 2 --feed hybrid --amplitude-bits 5 --phase-bits 5 --export npy,mat");
    writes("correct" + LINE + " --failed 2 --beams 80,100 --phase-bits 6 --amplitude-bits 6");
    writes("analyze" + LINE + " --failed 2 --save-study one.study");
    writes("tradeoff --linear 8 --failed 2 --beamwidths 30");
    writes("compare" + LINE + " --failed 2 --optimizer bsa,pso --runs 3 --evaluations 200");
    writes("sweep" + LINE + " --failures 1");
    writes("sweep" + LINE + " --random 4 --rate 0.1");
    writes("diagnose --linear 8 --measured field.csv");
    String study = terminal.read("one.study");
    terminal.write("two.study", study.replace("<analysis", "<run"));
    terminal.write("bad.study", study.replace("linear", "crooked"));
    writes("run one.study two.study bad.study");
    prints("validate one.study bad.study");
    writes("papers khan-2017 --runs 1");
    prints("list");
    prints("check-optimizer convex");
    return facts.stream();
  }

  private void prints(String line) {
    addFields(line.split(" ")[0] + " --json ", terminal.call(line + " --json").json());
  }

  private void writes(String line) {
    String out = "out-" + ++runs;
    prints(line + " --out " + out);
    for (String name : folder.resolve(out).toFile().list()) {
      String file = line.split(" ")[0] + " --out " + name;
      if (name.matches("\\w.*\\.\\w+")) {
        facts.add(file);
      }
      if (name.endsWith(".csv")) {
        String header = terminal.read(out + "/" + name).lines().findFirst().orElseThrow();
        Stream.of(header.split(","))
            .forEach(column -> facts.add(file + " " + column.replaceAll("\\d+$", "N")));
      }
    }
  }

  private void addFields(String path, JsonElement value) {
    if (value instanceof JsonArray array) {
      array.forEach(member -> addFields(path + "[]", member));
    } else if (value instanceof JsonObject object) {
      for (String name : object.keySet()) {
        facts.add(path + "." + name);
        // A batch holds each task's own document, which its command's lines cover.
        boolean opaque =
            name.equals("result") || (MAPS.contains(name) && object.get(name).isJsonObject());
        if (!opaque) {
          addFields(path + "." + name, object.get(name));
        }
      }
    }
  }

  private static String fieldWithoutElement3() {
    return IntStream.range(1, 18)
        .mapToObj(
            k -> {
              double step = Math.PI * Math.cos(Math.toRadians(10 * k));
              int[] working = {1, 2, 4, 5, 6, 7, 8};
              double re = IntStream.of(working).mapToDouble(n -> Math.cos((n - 4.5) * step)).sum();
              double im = IntStream.of(working).mapToDouble(n -> Math.sin((n - 4.5) * step)).sum();
              return 10 * k + ",0," + re + "," + im;
            })
        .collect(Collectors.joining("\n", "theta_deg,phi_deg,re,im\n", "\n"));
  }
}
