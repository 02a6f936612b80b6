package org.arraymend.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/** An {@link OutputFolder} while one run has it to itself. */
public final class HeldFolder implements AutoCloseable {
  private final OutputFolder folder;
  private final Ledger ledger;
  private final Map<String, String> stamps = new TreeMap<>();

  HeldFolder(OutputFolder folder, Duration patience) {
    this.folder = folder;
    try {
      Files.createDirectories(folder.path());
      ledger = new Ledger(folder.path(), patience);
    } catch (IOException e) {
      throw AtomicFiles.unwritable(folder.path(), e);
    }
    try {
      Optional<Map<String, String>> listed = ledger.read();
      stamps.putAll(listed.isPresent() ? listed.get() : Release10Files.stamps(folder.path()));
      // A result that a run has read is the user's from then on.
      if (stamps.keySet().removeIf(folder::isInput)) {
        ledger.write(stamps);
      }
    } catch (IOException e) {
      close();
      throw AtomicFiles.unwritable(folder.path(), e);
    }
  }

  public Path path() {
    return folder.path();
  }

  /**
   * Writes files, of which none takes its place until all are on the disk, and removes the other
   * results of earlier runs.
   *
   * @param kept the files that this run has written already
   */
  public void replace(Map<String, FileContent> files, Set<String> kept) {
    write(files, name -> !files.containsKey(name) && !kept.contains(name));
  }

  /** Writes further files of this run. */
  public void add(Map<String, FileContent> files) {
    write(files, name -> false);
  }

  /** Marks a file of this run as one that it appends to, so that a kill leaves it recognised. */
  public void startGrowing(String name) {
    try {
      stamps.put(name, Ledger.GROWING);
      ledger.write(stamps);
    } catch (IOException e) {
      throw AtomicFiles.unwritable(path(), e);
    }
  }

  /** Notes the content at which a file has stopped growing. */
  public void stopGrowing(String name) {
    try {
      stamps.put(name, Ledger.stampOf(path().resolve(name)));
      ledger.write(stamps);
    } catch (IOException e) {
      throw AtomicFiles.unwritable(path(), e);
    }
  }

  /** Warns of each file that this run might have written, and that is there from elsewhere. */
  public void nameStrangers() {
    Set<String> suspects = new TreeSet<>(folder.announced());
    suspects.removeAll(stamps.keySet());
    suspects.stream()
        .map(path()::resolve)
        .filter(Files::exists)
        .forEach(file -> folder.warn(file + " is not of this run, and was left as it is."));
  }

  @Override
  public void close() {
    try {
      ledger.close();
    } catch (IOException e) {
      throw AtomicFiles.unwritable(path(), e);
    }
  }

  private void write(Map<String, FileContent> files, Predicate<String> stale) {
    folder.requireNoInput(files.keySet());
    Map<String, Draft> drafts = new LinkedHashMap<>();
    Path current = path();
    try {
      for (Map.Entry<String, FileContent> file : files.entrySet()) {
        current = path().resolve(file.getKey());
        drafts.put(file.getKey(), new Draft(current, file.getValue()));
      }
      for (String name : stamps.keySet().stream().filter(stale).toList()) {
        current = path().resolve(name);
        remove(name);
      }
      for (Map.Entry<String, Draft> draft : drafts.entrySet()) {
        current = path().resolve(draft.getKey());
        place(draft.getKey(), draft.getValue());
      }
      ledger.write(stamps);
    } catch (IOException e) {
      throw AtomicFiles.unwritable(current, e);
    } finally {
      drafts.values().forEach(Draft::close);
    }
  }

  private void place(String name, Draft draft) throws IOException {
    Path file = path().resolve(name);
    boolean ofRelease10 =
        Ledger.UNKNOWN.equals(stamps.get(name)) && Release10Files.haveOneHeader(file, draft.path());
    if (draft.differsFromExisting() && !ofRelease10 && !isAsWritten(name)) {
      folder.warn(draft.setExistingAside(file));
    }
    stamps.put(name, Ledger.stampOf(draft.path()));
    draft.place();
  }

  private void remove(String name) throws IOException {
    Path file = path().resolve(name);
    if (!Files.exists(file)) {
      stamps.remove(name);
    } else if (isAsWritten(name) && !Files.isSymbolicLink(file)) {
      Files.delete(file);
      stamps.remove(name);
      if (name.contains("/") && !Files.isSymbolicLink(file.getParent())) {
        // This removes only a folder that is empty.
        file.getParent().toFile().delete();
      }
    } else {
      folder.warn(file + " is left from an earlier run.");
    }
  }

  private boolean isAsWritten(String name) throws IOException {
    String stamp = stamps.get(name);
    Path file = path().resolve(name);
    return stamp != null
        && Files.isRegularFile(file)
        && (stamp.equals(Ledger.GROWING) || stamp.equals(Ledger.stampOf(file)));
  }
}
