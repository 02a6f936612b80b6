package org.arraymend.ui.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.arraymend.study.StudyFiles;
import org.arraymend.study.StudyResource;
import org.arraymend.ui.common.Ui;
import org.arraymend.ui.forms.Typing;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a text and its model in step. The text is the original: it has the one history of Undo, and
 * it is what is saved, so nothing that the model cannot hold is ever lost.
 */
final class StudyDocument {
  /** What a byte turns into where the file's encoding lacks it. */
  private static final char UNDECODED = 0xfffd;

  private final IDocument document;
  private final Path file;
  private final BooleanSupplier writable;
  private final Runnable changed;
  private final IDocumentListener listener = new Listener();
  private StudyResource resource;
  private final Typing typing = new Typing();

  /** Whether the last step of the history is the word that is being typed. */
  private boolean typedStep;

  private boolean writing;
  private boolean unread;

  /** {@code writable} is asked before each edit of the model. */
  StudyDocument(IDocument document, Path file, BooleanSupplier writable, Runnable changed) {
    this.document = document;
    this.file = file;
    this.writable = writable;
    this.changed = changed;
    resource = parse();
    document.addDocumentListener(listener);
  }

  StudyResource resource() {
    return resource;
  }

  /** Why the text is no study at all, if it is not. */
  Optional<Markers.Mark> fault() {
    String text = document.get();
    int undecoded = text.indexOf(UNDECODED);
    if (undecoded >= 0) {
      return Optional.of(
          new Markers.Mark(
              (int) text.substring(0, undecoded + 1).lines().count(),
              "This line is not in the file's encoding: type the marked character again, or name the encoding in the XML declaration.",
              true));
    }
    return resource.getErrors().stream()
        .filter(error -> resource.study().isEmpty())
        .map(error -> new Markers.Mark(error.getLine(), error.getMessage(), true))
        .findFirst();
  }

  Path file() {
    return file;
  }

  /** Changes the model, and then the text. Successive changes with one key are one step. */
  void edit(Optional<Object> key, Runnable change) {
    if (unread || !writable.getAsBoolean()) {
      read();
      return;
    }
    boolean continues = typing.continues(key);
    try {
      typing.change(resource.study().orElseThrow(), key, change);
    } finally {
      write(continues);
      changed.run();
    }
  }

  /** Makes the next change a step of its own. */
  void endTyping() {
    typing.end();
  }

  private void write(boolean sameWord) {
    String text = resource.text();
    typedStep &= sameWord;
    if (text.equals(document.get())) {
      return;
    }
    writing = true;
    try {
      if (typedStep) {
        history().undo();
      }
      typedStep = replaceWith(text);
    } catch (BadLocationException | ExecutionException e) {
      throw new IllegalStateException(e);
    } finally {
      writing = false;
    }
  }

  /** Takes up a change of the text now, and not at the next idle moment. */
  void catchUp() {
    if (unread) {
      read();
    }
  }

  void dispose() {
    unread = false;
    document.removeDocumentListener(listener);
  }

  /** Replaces only what differs, so that the caret and the markers stay where they are. */
  private boolean replaceWith(String text) throws BadLocationException {
    String old = document.get();
    int start = Arrays.mismatch(old.toCharArray(), text.toCharArray());
    if (start < 0) {
      return false;
    }
    int tail = 0;
    while (start + tail < Math.min(old.length(), text.length())
        && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
      tail++;
    }
    history().beginCompoundChange();
    document.replace(
        start, old.length() - tail - start, text.substring(start, text.length() - tail));
    history().endCompoundChange();
    return true;
  }

  private IDocumentUndoManager history() {
    return DocumentUndoManagerRegistry.getDocumentUndoManager(document);
  }

  private void read() {
    unread = false;
    endTyping();
    resource = parse();
    changed.run();
  }

  private StudyResource parse() {
    return StudyFiles.parse(document.get(), URI.createFileURI(file.toString()));
  }

  private final class Listener implements IDocumentListener {
    @Override
    public void documentAboutToBeChanged(@Nullable DocumentEvent event) {
      // Only the outcome matters.
    }

    @Override
    public void documentChanged(@Nullable DocumentEvent event) {
      if (!writing) {
        endTyping();
        unread = true;
        Ui.later(StudyDocument.this::catchUp);
      }
    }
  }
}
