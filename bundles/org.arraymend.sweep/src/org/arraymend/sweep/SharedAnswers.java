package org.arraymend.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.arraymend.core.problem.Control;
import org.arraymend.engine.Job;
import org.arraymend.engine.Method;

/**
 * Saves solving one problem twice: a random case that is drawn again, or the mirror image of an
 * earlier case. Of two images it is always the earlier that is solved, whether or not its answer is
 * at hand, so a row never depends on the shard, the threads or a resume.
 */
final class SharedAnswers {
  /** About how much memory the answers may take. */
  private static final int BYTES = 8 << 20;

  private static final int BYTES_PER_ANSWER = 500;
  private static final int BYTES_PER_ELEMENT = 20;

  private final Function<List<Integer>, CaseResult> solver;
  private final Optional<Mirror> mirror;
  private final Map<List<Integer>, CaseResult> known = new ConcurrentHashMap<>();
  private final int capacity;

  SharedAnswers(Job job, Cases cases, Function<List<Integer>, CaseResult> solver) {
    this.solver = solver;
    boolean mirrored = cases instanceof Cases.EverySet && findsTheOptimum(job);
    mirror = mirrored ? Mirror.of(job.problem()) : Optional.empty();
    capacity = BYTES / (BYTES_PER_ANSWER + BYTES_PER_ELEMENT * job.problem().size());
  }

  CaseResult of(List<Integer> failed) {
    if (mirror.isPresent()) {
      List<Integer> image = mirror.get().of(failed);
      if (isEarlier(image, failed)) {
        CaseResult answer = answer(image);
        known.remove(image);
        return answer.withWeights(answer.weights().map(mirror.get()::of));
      }
    }
    return answer(failed);
  }

  private CaseResult answer(List<Integer> failed) {
    CaseResult answer = known.get(failed);
    if (answer == null) {
      answer = solver.apply(failed);
      if (known.size() < capacity) {
        known.put(failed, answer);
      }
    }
    return answer;
  }

  /** A search may fare differently on two images, and each row must say what it would find. */
  private static boolean findsTheOptimum(Job job) {

    return job.method().optimizer().equals(Method.CONVEX)
        && job.problem().limits().control() != Control.PHASE
        && !job.problem().isQuantized();
  }

  private static boolean isEarlier(List<Integer> one, List<Integer> other) {
    for (int k = 0; k < one.size(); k++) {
      if (!one.get(k).equals(other.get(k))) {
        return one.get(k) < other.get(k);
      }
    }
    return false;
  }
}
