package org.arraymend.study;

import static org.arraymend.model.ModelPackage.Literals.SCENARIO__FAILED;
import static org.arraymend.model.ModelPackage.Literals.SCENARIO__FAILED_COLUMNS;
import static org.arraymend.model.ModelPackage.Literals.SCENARIO__FAILED_ROWS;
import static org.arraymend.model.ModelPackage.Literals.SCENARIO__FAILED_SUBARRAYS;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Fault;
import org.arraymend.formats.LayoutFile;
import org.arraymend.model.FaultSpec;
import org.arraymend.model.Scenario;
import org.arraymend.model.support.NumberList;
import org.arraymend.study.array.Damage;
import org.arraymend.study.array.Grouping;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.file.Values;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * An array's elements, and what scenarios do to them. Sets hold elements' numbers, from 1. A list
 * that cannot be read counts as empty here; validation reports it.
 */
public final class Aperture {
  /** The attributes of a scenario that list dead elements. */
  public static final List<EAttribute> LISTS =
      List.of(
          SCENARIO__FAILED,
          SCENARIO__FAILED_ROWS,
          SCENARIO__FAILED_COLUMNS,
          SCENARIO__FAILED_SUBARRAYS);

  private final LayoutFile source;
  private final Optional<Grouping> subarrays;
  private final List<Integer> failed;

  /** A subarray size, which must divide the array, replaces the layout file's subarrays. */
  public Aperture(LayoutFile source, @Nullable String subarray) {
    this.source = source;
    subarrays =
        Optional.of(Values.format(subarray))
            .filter(Values::given)
            .map(size -> Grouping.subarrays(source.layout(), size))
            .or(
                () ->
                    Optional.of(source.subarrays())
                        .filter(listed -> !listed.isEmpty())
                        .map(listed -> Grouping.listed(listed, source.layout().size())));
    failed = source.failed();
  }

  private Aperture(Aperture other, List<Integer> more) {
    source = other.source;
    subarrays = other.subarrays;
    failed = Stream.concat(other.failed.stream(), more.stream()).toList();
  }

  /** With more elements flagged, by their indices from 0. */
  public Aperture withFlagged(List<Integer> more) {
    return more.isEmpty() ? this : new Aperture(this, more);
  }

  /** The array as the readers of its other files need it. */
  public LayoutFile source() {
    return source;
  }

  public Layout layout() {
    return source.layout();
  }

  /** As the study gives it, or else as its layout file states it. */
  public OptionalDouble frequencyHz() {
    return source.frequencyHz();
  }

  /** The elements' names in a layout file; empty where they have none. */
  public List<String> names() {
    return source.names();
  }

  /** The indices, from 0, of each subarray's elements; empty where the array has no subarrays. */
  public List<List<Integer>> subarrays() {
    return subarrays.map(Grouping::members).orElse(List.of());
  }

  /** The elements that the layout or the weights file flags. They are dead in every scenario. */
  public BitSet flagged() {
    return NumberList.of(failed.stream().mapToInt(index -> index + 1).toArray());
  }

  /** Every dead element: listed, flagged, or in a dead row, column or subarray. */
  public BitSet dead(Scenario scenario) {
    return Damage.dead(scenario, this, new Diagnostics());
  }

  /** Every fault, dead elements included. */
  public List<Fault> faults(Scenario scenario) {
    return Damage.faults(scenario, this, new Diagnostics());
  }

  /** What is wrong with one element. For many, {@link #faults} is quicker. */
  public Optional<Fault> faultOf(Scenario scenario, int number) {
    return faults(scenario).stream().filter(fault -> fault.index() == number - 1).findAny();
  }

  /**
   * Edits a scenario so that these elements are dead, or else sound; either way they lose any other
   * fault. A row, column or subarray with a restored element turns into a list of its others.
   * Flagged elements stay dead.
   *
   * @throws InvalidInputException where one of the scenario's lists cannot be read; then nothing
   *     has changed
   */
  public void setFailed(Scenario scenario, BitSet numbers, boolean failed) {
    InvalidInputException.require(
        !numbers.get(0) && numbers.length() <= layout().size() + 1,
        "The array's elements are numbered 1 to %d.",
        layout().size());
    LISTS.forEach(list -> elementsIn(scenario, list));
    scenario.getFaults().forEach(fault -> elements(fault.getElements()));
    BitSet listed = elements(scenario.getFailed());
    if (failed) {
      var added = (BitSet) numbers.clone();
      added.andNot(dead(scenario));
      listed.or(added);
    } else {
      LISTS.stream().skip(1).forEach(list -> listed.or(dissolve(scenario, list, numbers)));
      listed.andNot(numbers);
    }
    if (!listed.equals(elements(scenario.getFailed()))) {
      setList(scenario, SCENARIO__FAILED, listed);
    }
    for (FaultSpec fault : List.copyOf(scenario.getFaults())) {
      BitSet faulty = elements(fault.getElements());
      if (faulty.intersects(numbers)) {
        faulty.andNot(numbers);
        if (faulty.isEmpty()) {
          scenario.getFaults().remove(fault);
        } else {
          fault.setElements(NumberList.format(faulty));
        }
      }
    }
  }

  /** The elements in a list such as 1-3,5. */
  public BitSet elements(@Nullable String list) {
    return NumberList.parse(list, "element", layout().size());
  }

  /** The elements that one of a scenario's lists makes dead. */
  public BitSet elementsIn(Scenario scenario, EAttribute list) {
    String text = Values.format(scenario.eGet(list));
    if (list == SCENARIO__FAILED || text.isBlank()) {
      return elements(text);
    }
    Grouping grouping = groupingOf(list);
    return grouping.elementsOf(grouping.parse(text));
  }

  /** Takes the parts that hold any of these elements off a list, and returns their elements. */
  private BitSet dissolve(Scenario scenario, EAttribute list, BitSet restored) {
    if (!elementsIn(scenario, list).intersects(restored)) {
      return new BitSet();
    }
    Grouping grouping = groupingOf(list);
    BitSet parts = grouping.parse(Values.format(scenario.eGet(list)));
    BitSet opened = grouping.partsOf(restored);
    opened.and(parts);
    parts.andNot(opened);
    setList(scenario, list, parts);
    return grouping.elementsOf(opened);
  }

  private Grouping groupingOf(EAttribute list) {
    if (list == SCENARIO__FAILED_SUBARRAYS) {
      return subarrays.orElseThrow(
          () -> new InvalidInputException("Subarrays can fail only where their size is given."));
    }
    return list == SCENARIO__FAILED_ROWS ? Grouping.rows(layout()) : Grouping.columns(layout());
  }

  private static void setList(EObject object, EAttribute list, BitSet numbers) {
    object.eSet(list, numbers.isEmpty() ? null : NumberList.format(numbers));
  }
}
