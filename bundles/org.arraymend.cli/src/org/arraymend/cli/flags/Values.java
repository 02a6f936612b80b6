package org.arraymend.cli.flags;

import static org.arraymend.core.InvalidInputException.require;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.arraymend.core.InvalidInputException;
import org.arraymend.engine.catalog.Spelling;
import org.eclipse.emf.common.util.Enumerator;

/** Reads flags' values, the same in every locale. */
public final class Values {
  private static final String VALUE = "The value";

  private Values() {}

  /** Does something with a flag's value, and puts the flag's name before any refusal. */
  public static <T> T naming(String flag, Supplier<T> action) {
    try {
      return action.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(flag + ": " + e.getMessage());
    }
  }

  /** Like {@link #naming}, for an action without a result. */
  public static void check(String flag, Runnable action) {
    naming(
        flag,
        () -> {
          action.run();
          return flag;
        });
  }

  /** A finite decimal number. A minus sign pasted from a paper is taken too. */
  public static double number(String text) {
    return org.arraymend.study.file.Values.number(text, VALUE);
  }

  /** A whole number, which may be written as 1e6. */
  public static long whole(String text) {
    return org.arraymend.study.file.Values.whole(text, VALUE, Long.SIZE);
  }

  /** A whole number that fits an int. */
  public static int count(String text) {
    return (int) org.arraymend.study.file.Values.whole(text, VALUE, Integer.SIZE);
  }

  /** The constant of that name, in any letter case and with hyphens for underscores. */
  public static <T extends Enum<T>> T choice(String text, Class<T> type) {
    List<String> names = choices(type);
    int index = names.indexOf(text.strip().toLowerCase(Locale.ROOT));
    require(index >= 0, "There is no choice '%s'%s", text, Spelling.advice(text, names));
    return type.getEnumConstants()[index];
  }

  /** A choice of the study model, spelled as a study spells it. */
  static <T extends Enumerator> T literal(String flag, String text, List<T> choices) {
    List<String> names = choices.stream().map(Enumerator::getLiteral).toList();
    int index = names.indexOf(text.strip().toLowerCase(Locale.ROOT));
    require(index >= 0, "%s: There is no choice '%s'%s", flag, text, Spelling.advice(text, names));
    return choices.get(index);
  }

  /** The constants' names, as users type them. */
  public static List<String> choices(Class<? extends Enum<?>> type) {
    return Stream.of(type.getEnumConstants())
        .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .toList();
  }

  /** A path, which starts at the directory if it is relative. */
  public static Path path(String text, Path directory) {
    require(!text.isEmpty(), "The path is empty.");
    try {
      return directory.resolve(text);
    } catch (InvalidPathException e) {
      throw new InvalidInputException("'" + text + "' cannot be a path on this system.");
    }
  }
}
