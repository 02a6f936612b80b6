package org.arraymend.cli.flags;

import static org.arraymend.core.InvalidInputException.require;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.engine.catalog.Spelling;
import org.arraymend.model.GoalSpec;
import org.arraymend.model.MaskPreset;
import org.arraymend.model.MaskSpec;
import org.arraymend.model.Minimize;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.NullSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the pattern must look like: its level, beamwidth or mask, and its nulls. */
@HelpSection(HelpSection.Heading.GOAL)
final class GoalFlags {
  private static final String ANGLE = "[-+−]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][-+]?\\d+)?°?";
  private static final String DIRECTION = ANGLE + "(?::" + ANGLE + ")?";
  private static final Pattern NULL =
      Pattern.compile("(" + DIRECTION + ")(?:\\.\\.(" + DIRECTION + "))?(?:@(.*))?");

  @Option(
      names = "--target-sll",
      paramLabel = "DB",
      description = "The sidelobe level to reach. Default: the healthy one.")
  private @Nullable Double targetSll;

  @Option(
      names = "--beamwidth",
      paramLabel = "DEG[xDEG]",
      description = "Find the lowest level at this width, in this ellipse, or at 'healthy'.")
  private @Nullable String beamwidth;

  @Option(
      names = "--minimize",
      paramLabel = "NAME",
      description =
          "level, width, efficiency-loss or eirp-loss. Default: reach the target at the least cost in width and gain.")
  private String minimize = "auto";

  @Option(
      names = "--mask",
      paramLabel = "FILE|PRESET",
      description =
          "A limit that varies with direction: a table, itu-s465, itu-s580, fcc-25.209, or healthy:1 for the healthy pattern within 1 dB.")
  private @Nullable String mask;

  @Option(
      names = "--keep-nulls",
      paramLabel = "K|all",
      description = "Keep the healthy pattern's first K nulls on each side of a line's beam.")
  private @Nullable String keepNulls;

  @Option(
      names = "--null",
      paramLabel = "LIST",
      description =
          "Points (18,31.43 or 40:90) and sectors (40..50), each with an optional depth"
              + " (40..50@-50). Default depths: -100 and -60 dB.")
  private List<String> nulls = new ArrayList<>();

  void addTo(StudyDraft draft) {
    GoalSpec goal = ModelFactory.eINSTANCE.createGoalSpec();
    goal.setTargetSll(targetSll);
    goal.setBeamwidth(beamwidth);
    goal.setMinimize(Values.literal("--minimize", minimize, Minimize.VALUES));
    goal.setKeepNulls(keepNulls);
    if (goal.eClass().getEAllAttributes().stream().anyMatch(goal::eIsSet)) {
      draft.study().setGoal(goal);
      draft.blame(goal, beamwidth != null ? "--beamwidth" : "--target-sll");
    }
    if (mask instanceof String text) {
      MaskSpec spec = Values.naming("--mask", () -> maskOf(text.strip(), draft.base()));
      draft.study().setMask(spec);
      draft.blameWhole(spec, "--mask");
    }
    for (String list : nulls) {
      for (String item : list.split(",", -1)) {
        NullSpec spec = Values.naming("--null", () -> nullOf(item.strip()));
        draft.study().getNulls().add(spec);
        draft.blameWhole(spec, "--null");
      }
    }
  }

  /** A preset's name wins over a file's, which {@code ./healthy} still reaches. */
  private static MaskSpec maskOf(String text, Path base) {
    MaskSpec spec = ModelFactory.eINSTANCE.createMaskSpec();
    String[] parts = text.split(":", 2);
    List<MaskPreset> presets =
        MaskPreset.VALUES.stream().filter(preset -> preset != MaskPreset.NONE).toList();
    Optional<MaskPreset> named =
        presets.stream()
            .filter(preset -> letters(preset.getLiteral()).equals(letters(parts[0])))
            .findAny();
    if (named.isEmpty()) {
      require(
          text.matches(".*([/\\\\]|\\.\\p{L}+$).*") || Files.exists(Values.path(text, base)),
          "There is no preset or file '%s'%s",
          text,
          Spelling.advice(parts[0], presets.stream().map(MaskPreset::getLiteral).toList()));
      spec.setFile(text);
      return spec;
    }
    spec.setPreset(named.get());
    if (parts.length == 2) {
      require(
          named.get() == MaskPreset.HEALTHY,
          "The preset %s takes no value.",
          named.get().getLiteral());
      spec.setTolerance(Values.number(parts[1]));
    }
    return spec;
  }

  /** Makes ITU-R-S.465 and itu-s465 alike. */
  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replace("itu-r", "itu").replaceAll("[-._ ]", "");
  }

  private static NullSpec nullOf(String text) {
    Matcher parts = NULL.matcher(text);
    require(
        parts.matches(),
        "'%s' is not a null such as 18, 40:90, a sector 40..50, or 40..50@-60 with a depth.",
        text);
    NullSpec spec = ModelFactory.eINSTANCE.createNullSpec();
    if (parts.group(2) == null) {
      spec.setAt(parts.group(1));
    } else {
      spec.setFrom(parts.group(1));
      spec.setTo(parts.group(2));
    }
    if (parts.group(3) != null) {
      spec.setDepth(Values.number(parts.group(3)));
    }
    return spec;
  }
}
