package org.arraymend.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.arraymend.model.support.Studies;
import org.arraymend.study.edit.StudyEdits;
import org.arraymend.ui.forms.Form;
import org.arraymend.ui.forms.ListField;
import org.arraymend.ui.forms.Part;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * The lists in a study that only the forms choose from. A choice is kept as an index, which
 * outlasts the objects when the text is read again.
 */
final class Lists {
  private final Map<EReference, Integer> chosen = new HashMap<>();

  /** Adds a list, and the fields of its chosen object. */
  void add(Form form, EObject owner, EReference holder, String noun, Supplier<EObject> create) {
    Part part = Part.of(owner);
    List<EObject> items = ListField.itemsOf(owner, holder);
    Runnable add =
        () -> {
          choose(holder, items.size());
          form.editing()
              .edit(
                  () ->
                      StudyEdits.keepingExpectations(
                          Studies.of(owner).orElseThrow(), () -> items.add(create.get())));
        };
    field(form, part, holder)
        .ordered()
        .addTo(form, new ListField.Addition(noun, add))
        .ifPresent(item -> form.otherFields(Part.of(item)));
  }

  ListField field(Form form, Part owner, EReference holder) {
    Supplier<List<EObject>> items = () -> ListField.itemsOf(owner.current(), holder);
    return new ListField(
        owner,
        holder,
        () -> items.get().stream().skip(index(holder, items.get().size())).findFirst(),
        item -> {
          choose(holder, items.get().indexOf(item));
          form.refreshPage();
        });
  }

  void choose(EReference holder, int index) {
    chosen.put(holder, index);
  }

  /** That of the chosen object among so many; 0 among none. */
  int index(EReference holder, int count) {
    return Math.max(0, Math.min(chosen.getOrDefault(holder, 0), count - 1));
  }
}
