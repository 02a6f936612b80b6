package org.arraymend.ui.session;

import org.arraymend.model.Study;
import org.arraymend.study.StudyFiles;
import org.arraymend.ui.common.Ui;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.jspecify.annotations.Nullable;

/** Keeps a session in step with a study that another editor owns, such as a diagram. */
public final class ForeignStudy extends EContentAdapter {
  private final Study study;
  private final StudySession session = new StudySession(this::edit);
  private volatile boolean pending;

  private ForeignStudy(Study study) {
    this.study = study;
    reload();
  }

  /** The study's one session, which lasts as long as the study. Call it on the display's thread. */
  public static StudySession sessionOf(Study study) {
    for (Adapter adapter : study.eAdapters()) {
      if (adapter instanceof ForeignStudy known) {
        known.catchUp();
        return known.session;
      }
    }
    var fresh = new ForeignStudy(study);
    study.eAdapters().add(fresh);
    return fresh.session;
  }

  @Override
  public void notifyChanged(@Nullable Notification notification) {
    super.notifyChanged(notification);
    // A study that is unloaded only loses its adapters.
    if (notification != null
        && (!notification.isTouch() || notification.getEventType() == Notification.REMOVING_ADAPTER)
        && !pending) {
      pending = true;
      Ui.later(this::catchUp);
    }
  }

  private void catchUp() {
    if (pending) {
      reload();
    }
  }

  private void reload() {
    pending = false;
    if (study.eIsProxy()) {
      session.unload("The study has been closed.");
    } else {
      String file =
          study.eResource() == null
              ? "study"
              : URI.decode(study.eResource().getURI().lastSegment());
      session.load(study, StudyFiles.folderOf(study).resolve(file));
    }
  }

  private void edit(String label, Runnable change) {
    EditingDomain domain = AdapterFactoryEditingDomain.getEditingDomainFor(study);
    if (domain == null) {
      change.run();
      return;
    }
    var command =
        new ChangeCommand(study) {
          @Override
          protected void doExecute() {
            change.run();
          }
        };
    command.setLabel(label);
    domain.getCommandStack().execute(command);
    catchUp();
  }
}
