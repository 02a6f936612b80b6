package org.arraymend.design;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.jspecify.annotations.Nullable;

/** All our calls to Sirius, which is not on our class path. */
final class SiriusApi {
  private SiriusApi() {}

  /** The path starts with the bundle's name. */
  static void register(String viewpoints) {
    try {
      Class<?> registry = type("business.api.componentization.ViewpointRegistry");
      registry
          .getMethod("registerFromPlugin", String.class)
          .invoke(registry.getMethod("getInstance").invoke(null), viewpoints);
    } catch (ReflectiveOperationException e) {
      throw mismatch(e);
    }
  }

  /** What an editor's diagram or table is of. */
  static Optional<EObject> targetOf(Object editor) {
    try {
      return get(editor, "getRepresentation") instanceof EObject shown
          ? Reflective.child(shown, "target")
          : Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw mismatch(e);
    }
  }

  /** Whether an object of a session is being changed by an undo or a redo. */
  static boolean isReplaying(EObject object) {
    Object domain = AdapterFactoryEditingDomain.getEditingDomainFor(object);
    try {
      Object transaction = domain == null ? null : get(domain, "getActiveTransaction");
      return transaction != null
          && get(transaction, "getOptions") instanceof Map<?, ?> options
          && Boolean.TRUE.equals(options.get("is_undo_redo_transaction"));
    } catch (ReflectiveOperationException e) {
      throw mismatch(e);
    }
  }

  /** Has the running command rolled back, or Sirius would take the part's node off all the same. */
  static void cancelCommand(EObject part) {
    Object domain = AdapterFactoryEditingDomain.getEditingDomainFor(part);
    try {
      Object transaction = domain == null ? null : get(domain, "getActiveTransaction");
      if (transaction != null) {
        transaction
            .getClass()
            .getMethod("abort", IStatus.class)
            .invoke(transaction, Status.CANCEL_STATUS);
      }
    } catch (ReflectiveOperationException e) {
      throw mismatch(e);
    }
  }

  /** What holds a diagram's name; null while the diagram is being created. */
  static @Nullable Object descriptorOf(EObject diagram) {
    try {
      return get(
          type("business.api.query.DRepresentationQuery")
              .getConstructor(type("viewpoint.DRepresentation"))
              .newInstance(diagram),
          "getRepresentationDescriptor");
    } catch (ReflectiveOperationException e) {
      throw mismatch(e);
    }
  }

  /** Sirius would keep the diagrams of a deleted part, as invalid. */
  static void deleteRepresentationsOf(EObject part) {
    if (AdapterFactoryEditingDomain.getEditingDomainFor(part) == null) {
      return;
    }
    try {
      Class<?> sessionType = type("business.api.session.Session");
      Class<?> sessions = type("business.api.session.SessionManager");
      Class<?> dialects = type("business.api.dialect.DialectManager");
      Object manager = dialects.getField("INSTANCE").get(null);
      Object session =
          sessions
              .getMethod("getSession", EObject.class)
              .invoke(sessions.getField("INSTANCE").get(null), part);
      Object found =
          dialects
              .getMethod("getRepresentationDescriptors", EObject.class, sessionType)
              .invoke(manager, part, session);
      Method delete =
          dialects.getMethod(
              "deleteRepresentation", type("viewpoint.DRepresentationDescriptor"), sessionType);
      for (Object descriptor : List.copyOf((Collection<?>) found)) {
        delete.invoke(manager, descriptor, session);
      }
    } catch (ReflectiveOperationException e) {
      throw mismatch(e);
    }
  }

  private static @Nullable Object get(Object holder, String getter)
      throws ReflectiveOperationException {
    return holder.getClass().getMethod(getter).invoke(holder);
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    return Platform.getBundle("org.eclipse.sirius").loadClass("org.eclipse.sirius." + name);
  }

  private static IllegalStateException mismatch(ReflectiveOperationException cause) {
    return new IllegalStateException(
        "A call to Sirius failed; ArrayMend was tried with 7.6.", cause);
  }
}
