package org.arraymend.model.support;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The tags under which a file holds the model's objects, as the Ecore file declares them. */
public final class Tags {
  /** The source of the annotations that describe the file format. */
  public static final String ANNOTATION = "urn:arraymend:file";

  private Tags() {}

  /** The tag of a class, such as {@code null} for {@code NullSpec}. */
  public static String tagOf(EClass type) {
    String tag = EcoreUtil.getAnnotation(type, ANNOTATION, "tag");
    return tag == null ? type.getName() : tag;
  }

  /** The tag of an object of a class where this reference holds it. */
  public static String tagOf(EReference holder, EClass type) {
    String tag = EcoreUtil.getAnnotation(holder, ANNOTATION, "tag");
    return tag == null ? tagOf(type) : tag;
  }

  /** The tag of an object where it is now. */
  public static String tagOf(EObject object) {
    EReference holder = object.eContainmentFeature();
    return holder == null ? tagOf(object.eClass()) : tagOf(holder, object.eClass());
  }
}
