package org.arraymend.design;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.model.ModelPackage;
import org.eclipse.emf.ecore.EObject;

/** Reads and edits attributes by name: in the properties, the rows of nodes and table cells. */
public final class FieldServices {
  private final Prompts prompts;

  public FieldServices() {
    this(new Dialogs());
  }

  public FieldServices(Prompts prompts) {
    this.prompts = prompts;
  }

  /** Sirius offers our page of properties to the objects of every model in a project. */
  public boolean isStudyPart(EObject object) {
    return object.eClass().getEPackage() == ModelPackage.eINSTANCE;
  }

  /** The attributes that apply to the part, and any other that has a value. */
  public List<String> fields(EObject part) {
    return Fields.offered(part);
  }

  /** Such as "Depth (dB)". */
  public String caption(EObject part, String field) {
    String unit = Fields.unit(part, field);
    return Fields.caption(part, field).label() + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  /** The model's documentation. */
  public String help(EObject part, String field) {
    return Fields.caption(part, field).help();
  }

  /** The value as it would be typed; no text where the part has no such field. */
  public String entry(EObject part, String field) {
    return Fields.names(part).contains(field) ? Fields.text(part, field) : "";
  }

  /** The values to pick from, the present one among them; none where the value is typed. */
  public List<String> choices(EObject part, String field) {
    List<String> choices = new ArrayList<>(Fields.choices(part, field));
    if (!choices.isEmpty() && !choices.contains(entry(part, field))) {
      choices.add(entry(part, field));
    }
    return choices;
  }

  /** Takes a typed value. No text gives the default, unless the study needs a value. */
  public EObject enter(EObject part, String field, String typed) {
    if (Fields.names(part).contains(field)) {
      prompts.attempt(
          () -> Rehearsal.ofText(part, typed, edited -> Fields.enter(edited, field, typed)));
    } else if (!typed.isBlank()) {
      prompts.refuse("This line takes no value in that column.");
    }
    return part;
  }
}
