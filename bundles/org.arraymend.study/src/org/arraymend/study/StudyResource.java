package org.arraymend.study;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.arraymend.core.InvalidInputException;
import org.arraymend.model.Study;
import org.arraymend.store.AtomicFiles;
import org.arraymend.study.file.Migrations;
import org.arraymend.study.file.StudyReader;
import org.arraymend.study.file.StudyText;
import org.arraymend.study.xml.Encoding;
import org.arraymend.study.xml.XmlException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.jspecify.annotations.Nullable;

/**
 * A {@code .study} file. Whatever its text holds, loading throws nothing: {@link #getErrors} has
 * what could not be read, and saving writes that back as it was.
 */
public final class StudyResource extends ResourceImpl {
  /** The largest file that is read, in bytes. */
  public static final int MAX_BYTES = 8 << 20;

  private Encoding encoding = Encoding.DEFAULT;
  private byte[] unreadable = new byte[0];
  private String unreadableText = "";

  /** Makes the resources for files named *.study. */
  public static final class Factory implements org.eclipse.emf.ecore.resource.Resource.Factory {
    @Override
    public StudyResource createResource(@Nullable URI location) {
      return new StudyResource(requireNonNull(location));
    }
  }

  /** Also registers the validator, so that whoever holds a study can validate it. */
  public StudyResource(URI uri) {
    super(uri);
    StudyValidator.register();
  }

  /** Empty where the text is no study at all, or one of a newer version. */
  public Optional<Study> study() {
    return getContents().stream()
        .filter(Study.class::isInstance)
        .map(Study.class::cast)
        .findFirst();
  }

  /** The text that saving would write now. */
  public String text() {
    return study().map(StudyFiles::text).orElse(unreadableText);
  }

  /** The line of {@link #text}, from 1, that holds an attribute, or else its object. */
  public int lineOf(EObject object, @Nullable EStructuralFeature feature) {
    return study()
        .map(study -> new StudyText(study, StudyText.Rewriting.NONE).lineOf(object, feature))
        .orElse(1);
  }

  Encoding encoding() {
    return encoding;
  }

  void loadText(String text) {
    var loaded = setLoaded(true);
    try {
      encoding = Encoding.declaredIn(text);
      read(text);
    } catch (XmlException e) {
      unreadableText = text;
      unreadable = encoding.encode(text);
      report(e.line(), String.valueOf(e.getMessage()));
    }
    if (loaded != null) {
      eNotify(loaded);
    }
  }

  @Override
  protected void doLoad(@Nullable InputStream input, @Nullable Map<?, ?> options)
      throws IOException {
    byte[] bytes = requireNonNull(input).readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new IOException("a study may have at most " + (MAX_BYTES >> 20) + " MB");
    }
    try {
      unreadable = bytes;
      encoding = Encoding.of(bytes);
      unreadableText = encoding.decode(bytes);
      read(unreadableText);
    } catch (XmlException e) {
      report(e.line(), String.valueOf(e.getMessage()));
    }
  }

  @Override
  protected void doSave(@Nullable OutputStream output, @Nullable Map<?, ?> options)
      throws IOException {
    requireNonNull(output).write(study().isPresent() ? encoding.encode(text()) : unreadable);
  }

  /** EMF's own way empties the file first, and so would lose it to a full disk. */
  @Override
  public void save(@Nullable Map<?, ?> options) throws IOException {
    if (!getURI().isFile() || study().isEmpty()) {
      super.save(options);
      return;
    }
    try {
      AtomicFiles.write(Path.of(getURI().toFileString()), encoding.encode(text()));
    } catch (InvalidInputException e) {
      throw new IOException(e.getMessage(), e);
    }
    setModified(false);
  }

  @Override
  public String getURIFragment(@Nullable EObject object) {
    return Fragments.of(requireNonNull(object)).orElseGet(() -> super.getURIFragment(object));
  }

  @Override
  protected @Nullable EObject getEObjectByID(@Nullable String fragment) {
    Optional<EObject> found =
        study().flatMap(study -> Fragments.find(study, requireNonNull(fragment)));
    return found.isPresent() ? found.get() : null;
  }

  private void read(String text) throws XmlException {
    Study study = StudyReader.read(text, Migrations.ALL);
    getContents().add(study);
    StudyReader.misreadings(study).forEach(wrong -> report(wrong.line(), wrong.message()));
  }

  private void report(int line, String message) {
    getErrors().add(new TextError(String.valueOf(getURI()), line, message));
  }
}
