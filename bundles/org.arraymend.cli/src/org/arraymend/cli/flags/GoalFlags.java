package org.arraymend.cli.flags;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.model.GoalSpec;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.NullSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the pattern must look like: its level or its beamwidth, and its nulls. */
@HelpSection(HelpSection.Heading.GOAL)
final class GoalFlags {
  private static final String ANGLE = "[-+−]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][-+]?\\d+)?°?";
  private static final String DIRECTION = ANGLE + "(?::" + ANGLE + ")?";
  private static final Pattern NULL =
      Pattern.compile("(" + DIRECTION + ")(?:\\.\\.(" + DIRECTION + "))?(?:@(.*))?");

  @Option(
      names = "--target-sll",
      paramLabel = "DB",
      description = "Find the narrowest beam that reaches this level. Default: the healthy one.")
  private @Nullable Double targetSll;

  @Option(
      names = "--beamwidth",
      paramLabel = "DEG[xDEG]",
      description = "Find the lowest level at this width, in this ellipse, or at 'healthy'.")
  private @Nullable String beamwidth;

  @Option(
      names = "--null",
      paramLabel = "LIST",
      description =
          "Points (18,31.43 or 40:90) and sectors (40..50), each with an optional depth"
              + " (40..50@-50). Default depths: -100 and -60 dB.")
  private List<String> nulls = new ArrayList<>();

  void addTo(StudyDraft draft) {
    if (targetSll != null || beamwidth != null) {
      GoalSpec goal = ModelFactory.eINSTANCE.createGoalSpec();
      goal.setTargetSll(targetSll);
      goal.setBeamwidth(beamwidth);
      draft.study().setGoal(goal);
      draft.blame(goal, beamwidth != null ? "--beamwidth" : "--target-sll");
    }
    for (String list : nulls) {
      for (String item : list.split(",", -1)) {
        NullSpec spec = Values.naming("--null", () -> nullOf(item.strip()));
        draft.study().getNulls().add(spec);
        draft.blameWhole(spec, "--null");
      }
    }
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
