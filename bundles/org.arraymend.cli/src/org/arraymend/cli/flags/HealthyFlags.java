package org.arraymend.cli.flags;

import static org.arraymend.core.InvalidInputException.require;

import java.util.List;
import org.arraymend.cli.session.Session;
import org.arraymend.core.spi.Setting;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.BeamKind;
import org.arraymend.model.Excitation;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.SteerBy;
import org.arraymend.model.support.Studies;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The array as it was designed: its elements, weights and steering. */
@HelpSection(HelpSection.Heading.HEALTHY_WEIGHTS)
public final class HealthyFlags {
  @Mixin private final ArrayFlags array = new ArrayFlags();

  @Option(
      names = "--taper",
      paramLabel = "ID[:VALUE...]",
      description =
          "uniform (default), chebyshev:30, taylor:35:4, bayliss:30:5, or another from 'list'.")
  private @Nullable String taper;

  @Option(
      names = "--weights",
      paramLabel = "FILE",
      description = "The healthy weights, steering phases included, in place of a taper.")
  private @Nullable String weights;

  @Option(
      names = "--steer",
      paramLabel = "θ[:φ]",
      description = "Where the beam points, in degrees. Default: broadside.")
  private @Nullable String steer;

  @Option(
      names = "--steer-by",
      paramLabel = "NAME",
      description = "phase (default): the beam squints over --band; delay: it stays.")
  private String steerBy = "phase";

  @Option(
      names = "--beam",
      paramLabel = "NAME",
      description = "sum (default), or for monopulse difference, difference:x or difference:y.")
  private String beam = "auto";

  @Option(
      names = "--angles",
      paramLabel = "NAME",
      description = "spherical (default), or broadside: a line's angles run from -90 to 90.")
  private String angles = "spherical";

  /** A study of the healthy array, for more to be added to. */
  public StudyDraft draft(Session session, Catalog catalog) {
    require(
        taper == null || weights == null,
        "--taper and --weights each give the healthy weights: give one of them.");
    var draft = new StudyDraft(session, catalog);
    draft
        .study()
        .setAngles(Values.naming("--angles", () -> Values.choice(angles, AngleConvention.class)));
    array.addTo(draft);
    Excitation excitation = ModelFactory.eINSTANCE.createExcitation();
    excitation.setWeights(weights);
    excitation.setSteer(steer);
    excitation.setSteerBy(Values.literal("--steer-by", steerBy, SteerBy.VALUES));
    excitation.setBeam(Values.literal("--beam", beam, BeamKind.VALUES));
    require(
        excitation.getSteerBy() == SteerBy.PHASE || draft.study().getArray().getBand() != null,
        "--steer-by delay needs --band: at one frequency it is the same as phase.");
    if (taper instanceof String text) {
      Values.check("--taper", () -> setTaper(excitation, text, catalog));
    }
    if (excitation.eClass().getEAllAttributes().stream().anyMatch(excitation::eIsSet)) {
      draft.study().setExcitation(excitation);
      draft.blame(
          excitation,
          weights != null
              ? "--weights"
              : taper != null ? "--taper" : steer != null ? "--steer" : "--beam");
    }
    return draft;
  }

  /** Values follow the id in the order of the taper's settings, or as name=value. */
  private static void setTaper(Excitation excitation, String text, Catalog catalog) {
    String[] parts = text.split(":", -1);
    String id = parts[0].strip();
    List<String> names = catalog.tapers().get(id).settings().stream().map(Setting::name).toList();
    require(
        parts.length - 1 <= names.size(),
        "The taper '%s' takes %s.",
        id,
        names.isEmpty() ? "no values" : "no more than " + id + ":" + String.join(":", names));
    excitation.setTaper(id);
    for (int k = 1; k < parts.length; k++) {
      String[] named = parts[k].split("=", 2);
      String value = named[named.length - 1].strip();
      require(!value.isEmpty(), "A value is missing in '%s'.", text);
      Studies.set(
          excitation.getSettings(), named.length == 2 ? named[0].strip() : names.get(k - 1), value);
    }
  }
}
