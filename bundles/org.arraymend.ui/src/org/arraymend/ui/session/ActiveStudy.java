package org.arraymend.ui.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.support.Studies;
import org.arraymend.ui.common.PartChanges;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.jspecify.annotations.Nullable;

/**
 * The study that a window's views follow: that of the part that was last active, among those that
 * adapt to a study or have a piece of one selected.
 */
public final class ActiveStudy {
  private static final Map<IWorkbenchWindow, ActiveStudy> OF_WINDOW = new HashMap<>();

  private final IWorkbenchWindow window;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Runnable relay = this::announce;
  private Optional<StudySession> session = Optional.empty();
  private Optional<IWorkbenchPart> source = Optional.empty();

  private ActiveStudy(IWorkbenchWindow window) {
    this.window = window;
    window.getPartService().addPartListener(new PartChanges(this::update));
    window.getSelectionService().addPostSelectionListener((part, selection) -> update());
  }

  public static ActiveStudy of(IWorkbenchWindow window) {
    return OF_WINDOW.computeIfAbsent(window, key -> new ActiveStudy(window));
  }

  public Optional<StudySession> session() {
    return session;
  }

  /** Hears of another study, of any change in the active one, and of views that come to light. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  public void unlisten(Runnable listener) {
    listeners.remove(listener);
  }

  /** Follows a session until a part offers another. */
  public void follow(StudySession other) {
    IWorkbenchPage page = window.getActivePage();
    follow(Optional.of(other), Optional.ofNullable(page.getActiveEditor()));
    announce();
  }

  private void update() {
    IWorkbenchPage page = window.getActivePage();
    if (page == null) {
      return;
    }
    if (source.isPresent() && !isOpen(page, source.get())) {
      follow(Optional.empty(), Optional.empty());
    }
    IWorkbenchPart editor = page.getActiveEditor();
    boolean otherEditor =
        source.isEmpty() || source.get() instanceof IEditorPart && source.get() != editor;
    if (!offer(page.getActivePart()) && otherEditor) {
      offer(editor);
    }
    announce();
  }

  private boolean offer(@Nullable IWorkbenchPart part) {
    if (part == null) {
      return false;
    }
    Optional<StudySession> offered =
        Optional.ofNullable(part.getAdapter(StudySession.class))
            .or(() -> studyOf(part).map(ForeignStudy::sessionOf));
    if (offered.isPresent()) {
      if (!source.equals(Optional.of(part)) || !offered.equals(session)) {
        Optional.ofNullable(Adapters.adapt(part, Scenario.class)).ifPresent(offered.get()::select);
      }
      follow(offered, Optional.of(part));
    }
    return offered.isPresent();
  }

  private void follow(Optional<StudySession> next, Optional<IWorkbenchPart> part) {
    source = part;
    if (!next.equals(session)) {
      session.ifPresent(old -> old.unlisten(relay));
      session = next;
      next.ifPresent(fresh -> fresh.listen(relay));
    }
  }

  private void announce() {
    listeners.forEach(Runnable::run);
  }

  private static boolean isOpen(IWorkbenchPage page, IWorkbenchPart part) {
    IWorkbenchPartReference reference = page.getReference(part);
    return reference != null && reference.getPart(false) == part;
  }

  private static Optional<Study> studyOf(IWorkbenchPart part) {
    return Optional.ofNullable(Adapters.adapt(part, Study.class))
        .or(
            () ->
                Optional.ofNullable(part.getSite().getSelectionProvider())
                    .map(provider -> provider.getSelection())
                    .map(
                        s -> s instanceof IStructuredSelection list ? list.getFirstElement() : null)
                    .map(first -> Adapters.adapt(first, EObject.class))
                    .flatMap(object -> Studies.of(object)));
  }
}
