package org.arraymend.ui.session;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;

/**
 * A study's runs: those under way, and the answers of the last few. Use it on the display's thread.
 */
public final class Runs {
  /** Besides those that the study's tasks have now; they make Undo instant. */
  private static final int KEPT = 16;

  private final Runnable changed;
  private final SequencedMap<List<Object>, Slot> slots = new LinkedHashMap<>();

  /** What is known of one order. */
  private final class Slot {
    private final String task;
    private final Scratch scratch;
    private final Worker<Finished> worker;
    private Optional<Finished> answer = Optional.empty();
    private Optional<String> failure = Optional.empty();
    private String progress = "Running…";

    Slot(Order order, Scratch scratch) {
      task = order.name();
      this.scratch = scratch;
      worker =
          new Worker<>(
              "Running " + task,
              monitor -> Finished.run(order, scratch.folder(), monitor),
              done -> tell(() -> answer = Optional.of(done)),
              reason -> tell(() -> failure = Optional.of(reason)),
              text -> tell(() -> progress = text));
    }

    private void tell(Runnable news) {
      news.run();
      changed.run();
    }

    void discard() {
      worker.abandon();
      scratch.deleteAfter(worker);
    }
  }

  Runs(Runnable changed) {
    this.changed = changed;
  }

  public Optional<Finished> answer(Order order) {
    return slotOf(order).flatMap(slot -> slot.answer);
  }

  /** Why the run gave no answer. */
  public Optional<String> failure(Order order) {
    return slotOf(order).flatMap(slot -> slot.failure);
  }

  /** Present while it runs. */
  public Optional<String> progress(Order order) {
    return slotOf(order).filter(slot -> !slot.worker.isOver()).map(slot -> slot.progress);
  }

  /** Ends a run soon, with its best result so far. */
  public void stop(Order order) {
    slotOf(order).ifPresent(slot -> slot.worker.stop());
  }

  boolean knows(Order order) {
    return slots.containsKey(order.key());
  }

  /** Unless it is running already. A sweep that was stopped goes on where it was. */
  void start(Order order) {
    if (progress(order).isEmpty()) {
      var slot = new Slot(order, slotOf(order).map(old -> old.scratch).orElseGet(Scratch::new));
      slots.putLast(order.key(), slot);
      slot.worker.schedule();
    }
  }

  /**
   * Drops runs that an edit has overtaken. A task with an error keeps its run: it is being typed.
   */
  void keepOnly(List<Inspection.Prepared> tasks) {
    Set<List<Object>> wanted = new HashSet<>();
    Set<String> unfinished = new HashSet<>();
    tasks.forEach(
        task ->
            task.order()
                .ifPresentOrElse(
                    order -> wanted.add(order.key()), () -> unfinished.add(task.name())));
    int spare = 0;
    for (var entry : List.copyOf(slots.reversed().entrySet())) {
      Slot slot = entry.getValue();
      if (!wanted.contains(entry.getKey())
          && !unfinished.contains(slot.task)
          && (slot.answer.isEmpty() || ++spare > KEPT)) {
        slots.remove(entry.getKey());
        slot.discard();
      }
    }
  }

  void close() {
    slots.values().forEach(Slot::discard);
    slots.clear();
  }

  private Optional<Slot> slotOf(Order order) {
    return Optional.ofNullable(slots.get(order.key()));
  }
}
