package org.arraymend.ui.common;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** What the user has chosen for every study. It is kept in the workspace. */
public final class Preferences {
  public static final String LIVE = "live";
  public static final String MOST_LIVE_ELEMENTS = "mostLiveElements";
  public static final String LATTICE_NUMBERS = "latticeNumbers";
  public static final String SUBARRAY_OUTLINES = "subarrayOutlines";

  private static final IPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.arraymend.ui");

  static {
    STORE.setDefault(LIVE, true);
    STORE.setDefault(MOST_LIVE_ELEMENTS, 256);
    STORE.setDefault(LATTICE_NUMBERS, true);
    STORE.setDefault(SUBARRAY_OUTLINES, true);
  }

  private Preferences() {}

  public static IPreferenceStore store() {
    return STORE;
  }

  /** Whether a study opens with its correction following each edit. */
  public static boolean startsLive() {
    return STORE.getBoolean(LIVE);
  }

  /** The most elements for which a correction follows each edit. */
  public static int mostLiveElements() {
    return STORE.getInt(MOST_LIVE_ELEMENTS);
  }
}
