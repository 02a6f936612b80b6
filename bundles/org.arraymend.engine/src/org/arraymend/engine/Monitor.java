package org.arraymend.engine;

import java.util.OptionalDouble;

/** Watches a run and may stop it. Called from the run's own threads, and often. */
public interface Monitor {
  /** Watches nothing and never stops. */
  Monitor NONE = new Monitor() {};

  /** Whether to end now, for a cancel or a time limit, with the best weights so far. */
  default boolean shouldStop() {
    return false;
  }

  /** Hears how far the run has got. */
  default void progress(Progress progress) {}

  /** Stops with this one and tells it nothing: for one run of many, whose caller reports. */
  default Monitor withoutProgress() {
    return new Monitor() {
      @Override
      public boolean shouldStop() {
        return Monitor.this.shouldStop();
      }
    };
  }

  /** Tells this one the proven bound, in dB, in place of any that an optimizer claims. */
  default Monitor withBound(double boundDb) {
    return new Monitor() {
      @Override
      public boolean shouldStop() {
        return Monitor.this.shouldStop();
      }

      @Override
      public void progress(Progress at) {
        Monitor.this.progress(
            new Progress(at.task, at.fraction, at.levelDb, OptionalDouble.of(boundDb)));
      }
    };
  }

  /**
   * One moment of a run.
   *
   * @param task what is being done, in a few words
   * @param fraction how much of that is done, from 0 to 1, where it is known
   * @param levelDb the best mask level so far
   * @param boundDb the best bound so far
   */
  record Progress(
      String task, OptionalDouble fraction, OptionalDouble levelDb, OptionalDouble boundDb) {}
}
