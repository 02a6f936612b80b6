package org.arraymend.core.problem;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;

/** Works out from faults and limits what each channel can do, and holds settings to that. */
final class Drives {
  private final List<Drive> drives = new ArrayList<>();
  private final Limits limits;
  private final Optional<AmplitudeGrid> steps;
  private final Weights damaged;

  private Drives(Limits limits, Optional<AmplitudeGrid> steps, Weights damaged) {
    this.limits = limits;
    this.steps = steps;
    this.damaged = damaged;
  }

  static Drives ofElements(
      HealthyArray healthy, List<Fault> faults, Limits limits, Optional<AmplitudeGrid> steps) {
    int size = healthy.weights().size();
    Map<Integer, Fault> byIndex = faults.stream().collect(Collectors.toMap(Fault::index, f -> f));
    // A stuck amplitude is a share of full drive, so the others cannot be scaled up beside it.
    boolean pinned = faults.stream().anyMatch(f -> f.holdsAmplitude() && f.amplitude() > 0);
    List<Fault> all = new ArrayList<>();
    for (int n = 0; n < size; n++) {
      all.add(byIndex.getOrDefault(n, Fault.reducedGain(n, 1)));
    }
    Weights raw = Weights.of(size, n -> all.get(n).actOn(healthy.weights().get(n)));
    var made = new Drives(limits, steps, pinned ? raw : raw.normalized());
    BitSet off = limits.symmetric() ? mirrors(healthy.array().layout(), faults) : new BitSet();
    off.stream().filter(n -> !all.get(n).holdsAmplitude()).forEach(n -> all.set(n, Fault.dead(n)));
    Weights left = Weights.of(size, n -> all.get(n).actOn(healthy.weights().get(n)));
    Weights start = pinned ? left : left.normalized();
    for (int n = 0; n < size; n++) {
      made.add(all.get(n), start.get(n).abs(), healthy.phaseDeg(n));
    }
    return made;
  }

  /** From each subarray's healthy setting, and those that have no element left. */
  static Drives ofSubarrays(
      Weights healthy, BitSet dead, Limits limits, Optional<AmplitudeGrid> steps) {
    Weights start =
        Weights.of(healthy.size(), c -> dead.get(c) ? Complex.ZERO : healthy.get(c)).normalized();
    var made = new Drives(limits, steps, start);
    for (int c = 0; c < start.size(); c++) {
      Fault fault = dead.get(c) ? Fault.dead(c) : Fault.reducedGain(c, 1);
      made.add(fault, start.get(c).abs(), start.get(c).phaseDeg());
    }
    return made;
  }

  Drive get(int index) {
    return drives.get(index);
  }

  Weights damaged() {
    return damaged;
  }

  boolean scaleIsFree() {
    return drives.stream().allMatch(drive -> drive.amplitudeIsFree() || drive.isOff());
  }

  Weights nearest(Weights wanted) {
    double[] amplitudes = new double[drives.size()];
    double largest = 0;
    for (int n = 0; n < amplitudes.length; n++) {
      Drive drive = drives.get(n);
      Complex along = wanted.get(n).times(Complex.polar(1, -drive.phaseDeg()));
      amplitudes[n] = drive.phaseIsFree() ? wanted.get(n).abs() : Math.max(0, along.re());
      largest = Math.max(largest, drive.amplitudeIsFree() ? amplitudes[n] : 0);
    }
    double scale = scaleIsFree() && largest > 0 ? largest : 1;
    return Weights.of(
        amplitudes.length,
        n -> {
          Drive drive = drives.get(n);
          double free = roundAmplitude(Math.min(1, amplitudes[n] / scale));
          return Complex.polar(
              drive.amplitudeIsFree() ? free : drive.amplitude(),
              drive.phaseIsFree()
                  ? limits.quantization().roundPhaseDeg(wanted.get(n).phaseDeg())
                  : drive.phaseDeg());
        });
  }

  private void add(Fault fault, double amplitude, double healthyPhaseDeg) {
    drives.add(
        new Drive(
            !fault.holdsAmplitude() && limits.control() != Control.PHASE,
            !fault.holdsPhase() && limits.control() != Control.AMPLITUDE,
            fault.holdsAmplitude() ? fault.amplitude() : roundAmplitude(amplitude),
            fault.holdsPhase()
                ? fault.phaseDeg()
                : limits.quantization().roundPhaseDeg(healthyPhaseDeg),
            fault.kind() == Fault.Kind.REDUCED_GAIN ? fault.amplitude() : 1));
  }

  private double roundAmplitude(double amplitude) {
    return steps.isPresent() ? steps.get().amplitudeOf(steps.get().codeOf(amplitude)) : amplitude;
  }

  private static BitSet mirrors(Layout layout, List<Fault> faults) {
    var mirrors = new BitSet();
    for (Fault fault : faults) {
      if (fault.kind() == Fault.Kind.DEAD) {
        OptionalInt mirror = layout.mirrorOf(fault.index());
        require(
            mirror.isPresent(),
            "A symmetric correction needs an element opposite element %d, and there is none.",
            fault.index() + 1);
        mirrors.set(mirror.getAsInt());
      }
    }
    return mirrors;
  }
}
