package org.arraymend.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * An object of the model that a form edits. An optional one exists only while it says something.
 */
public final class Part {
  private final EClass type;
  private final Supplier<Optional<EObject>> existing;
  private final Supplier<EObject> created;
  private final boolean optional;
  private final Object identity;

  private Part(
      EClass type,
      Supplier<Optional<EObject>> existing,
      Supplier<EObject> created,
      boolean optional,
      Object identity) {
    this.identity = identity;
    this.type = type;
    this.existing = existing;
    this.created = created;
    this.optional = optional;
  }

  public static Part of(EObject object) {
    return new Part(object.eClass(), () -> Optional.of(object), () -> object, false, object);
  }

  /** What a reference holds, or would hold. */
  public static Part in(EObject owner, EReference holder) {
    return new Part(
        holder.getEReferenceType(),
        () -> Optional.ofNullable((EObject) owner.eGet(holder)),
        () -> {
          EObject fresh = EcoreUtil.create(holder.getEReferenceType());
          owner.eSet(holder, fresh);
          return fresh;
        },
        true,
        List.of(owner, holder));
  }

  /** Equal for parts that stand for the same place in the model. */
  Object identity() {
    return identity;
  }

  EClass type() {
    return type;
  }

  Optional<EObject> existing() {
    return existing.get();
  }

  /** The object, or one with every default. For reading only. */
  public EObject current() {
    return existing().orElseGet(() -> EcoreUtil.create(type));
  }

  /** The object, made if need be. Call {@link #tidy} after changing it. */
  public EObject writable() {
    return existing().orElseGet(created);
  }

  public void tidy() {
    if (optional && type.getEAllStructuralFeatures().stream().noneMatch(this::has)) {
      existing().ifPresent(object -> EcoreUtil.remove(object));
    }
  }

  boolean has(EStructuralFeature feature) {
    return existing().filter(object -> object.eIsSet(feature)).isPresent();
  }
}
