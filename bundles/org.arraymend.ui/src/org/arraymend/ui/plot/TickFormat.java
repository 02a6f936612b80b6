package org.arraymend.ui.plot;

import static java.util.Objects.requireNonNull;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.text.ParsePosition;
import java.util.Locale;
import org.arraymend.plots.Axis;
import org.jspecify.annotations.Nullable;

/** Writes an axis's ticks for SWTChart, which chooses their places anew at each zoom. */
final class TickFormat extends DecimalFormat {
  private static final long serialVersionUID = 1;

  private final transient Axis axis;

  TickFormat(Axis axis) {
    super("0.######", DecimalFormatSymbols.getInstance(Locale.ROOT));
    this.axis = axis;
  }

  @Override
  public StringBuffer format(
      double value, @Nullable StringBuffer given, @Nullable FieldPosition position) {
    StringBuffer text = requireNonNull(given);
    boolean whole = Math.abs(value - Math.rint(value)) < 1e-9;
    return switch (axis.kind()) {
      case NUMBERS -> super.format(value + 0.0, text, position);
      case COUNTS -> whole ? super.format(value, text, position) : text;
      case NAMES -> whole && axis.contains(value) ? text.append(axis.cell(value)) : text;
      case DECADES -> super.format((double) axis.cell(value), text, position);
    };
  }

  @Override
  public StringBuffer format(
      long value, @Nullable StringBuffer text, @Nullable FieldPosition position) {
    return format((double) value, text, position);
  }

  /** SWTChart hides a label that reads back as another number, as that of a logarithm would. */
  @Override
  public @Nullable Number parse(@Nullable String text, @Nullable ParsePosition position) {
    return axis.kind() == Axis.Kind.NUMBERS ? super.parse(text, position) : null;
  }
}
