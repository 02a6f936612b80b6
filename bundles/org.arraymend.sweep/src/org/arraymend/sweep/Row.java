package org.arraymend.sweep;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * One case of a sweep.
 *
 * @param index its place in the whole sweep, from 0
 * @param rate the failure rate that it was drawn at, in a random sweep
 * @param failed every dead element, from 0 and in rising order, those dead in all cases included
 * @param result what became of it
 */
public record Row(long index, OptionalDouble rate, List<Integer> failed, CaseResult result) {
  /** The dead elements' numbers, from 1. */
  public List<Integer> failedNumbers() {
    return failed.stream().map(index -> index + 1).toList();
  }

  String failedText() {
    return failedNumbers().stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}
