package org.arraymend.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.arraymend.engine.Result;
import org.arraymend.plots.Ink;
import org.arraymend.plots.Pen;
import org.arraymend.plots.pattern.CutPlot.BandStyle;
import org.arraymend.plots.pattern.Patterns;
import org.arraymend.plots.pattern.Scale;
import org.arraymend.plots.pattern.Trace;
import org.arraymend.plots.results.Verdict;
import org.eclipse.ui.IWorkbenchWindow;

/** How a window's views draw patterns, and the results that are pinned over them. */
final class Viewing {
  private static final List<Ink> PIN_INKS = List.of(Ink.ORANGE, Ink.PURPLE, Ink.GREEN, Ink.SKY);

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private Choices choices = new Choices(Optional.empty(), BandStyle.ENVELOPE, List.of());
  private int pinned;

  /**
   * A result's pattern that stays when the study changes.
   *
   * @param verdict to know it by
   */
  record Pin(Trace trace, String verdict) {}

  /**
   * Immutable.
   *
   * @param scale empty until one is chosen; the mask's own then holds
   */
  record Choices(Optional<Scale> scale, BandStyle band, List<Pin> pins) {
    Scale scaleOf(Patterns patterns) {
      return scale.filter(patterns::supports).orElse(patterns.naturalScale());
    }

    Patterns overlaid(Patterns patterns) {
      return patterns.withOverlays(pins.stream().map(Pin::trace).toList());
    }
  }

  private Viewing() {}

  static Viewing of(IWorkbenchWindow window) {
    if (window.getShell().getData(Viewing.class.getName()) instanceof Viewing known) {
      return known;
    }
    var fresh = new Viewing();
    window.getShell().setData(Viewing.class.getName(), fresh);
    return fresh;
  }

  Choices choices() {
    return choices;
  }

  void choose(Scale scale) {
    change(new Choices(Optional.of(scale), choices.band, choices.pins));
  }

  void choose(BandStyle band) {
    change(new Choices(choices.scale, band, choices.pins));
  }

  /** Keeps the latest pattern of a result, under a name such as that of its task. */
  void pin(Result result, String name) {
    pinned = choices.pins.isEmpty() ? 1 : pinned + 1;
    var pen = new Pen(PIN_INKS.get((pinned - 1) % PIN_INKS.size()), 1.6);
    Trace trace = Patterns.of(result).subject().as("Pin " + pinned + " (" + name + ")", pen);
    List<Pin> pins = new ArrayList<>(choices.pins);
    pins.add(new Pin(trace, Verdict.of(result).headline()));
    change(new Choices(choices.scale, choices.band, List.copyOf(pins)));
  }

  void unpin(Pin pin) {
    change(
        new Choices(
            choices.scale,
            choices.band,
            choices.pins.stream().filter(other -> other != pin).toList()));
  }

  void listen(Runnable listener) {
    listeners.add(listener);
  }

  void unlisten(Runnable listener) {
    listeners.remove(listener);
  }

  private void change(Choices next) {
    choices = next;
    listeners.forEach(Runnable::run);
  }
}
