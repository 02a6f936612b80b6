package org.arraymend.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.arraymend.model.MaskPreset;
import org.arraymend.model.MaskRow;
import org.arraymend.model.MaskSpec;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.ModelPackage;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Adds and lists masks and their rows. */
public final class MaskServices {
  private final Prompts prompts;

  public MaskServices() {
    this(new Dialogs());
  }

  public MaskServices(Prompts prompts) {
    this.prompts = prompts;
  }

  /** The study's mask, and then that of each task. */
  public List<MaskSpec> allMasks(Study study) {
    return Stream.concat(Stream.of(study.getMask()), study.getTasks().stream().map(Task::getMask))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Asks for a preset or rows, and gives the study or a task that mask. */
  public EObject addMask(EObject place) {
    Map<String, String> sources = new LinkedHashMap<>();
    sources.put(MaskSources.ROWS, "Corners that you type. For a file, type its name as the title.");
    for (EEnumLiteral preset : ModelPackage.Literals.MASK_PRESET.getELiterals()) {
      sources.put(preset.getLiteral(), Objects.toString(EcoreUtil.getDocumentation(preset), ""));
    }
    String none = MaskPreset.NONE.getLiteral();
    sources.remove(none);
    if (place instanceof Task) {
      sources.put(none, "Lifts the study's mask for this task.");
    }
    prompts.choose("Mask", sources).ifPresent(source -> MaskSources.enter(create(place), source));
    return place;
  }

  /** Adds a row after this one, or at the end of this mask, or of the study's. */
  public EObject addRow(EObject place) {
    if (place instanceof MaskRow row) {
      return MaskSources.insertAfter(row);
    }
    MaskSpec mask =
        place instanceof Study study
            ? study.getMask() == null ? create(study) : study.getMask()
            : (MaskSpec) place;
    if (!mask.getRows().isEmpty()) {
      return MaskSources.insertAfter(mask.getRows().getLast());
    }
    if (!Studies.limitsAnything(mask)
        || prompts.confirm("Rows replace the mask " + MaskSources.entry(mask) + ".")) {
      MaskSources.enter(mask, MaskSources.ROWS);
    }
    return mask;
  }

  /** The head of a mask's line in a table. */
  public String maskHeading(MaskSpec mask) {
    String holder = mask.eContainer() instanceof Task task ? Studies.nameOf(task) : "the study";
    return "Mask of " + holder + ": " + MaskSources.words(mask);
  }

  private static MaskSpec create(EObject place) {
    MaskSpec mask = ModelFactory.eINSTANCE.createMaskSpec();
    place.eSet(place.eClass().getEStructuralFeature("mask"), mask);
    return mask;
  }
}
