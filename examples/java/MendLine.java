import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Region;
import org.arraymend.engine.library.Corrector;
import org.arraymend.engine.library.Repair;

/**
 * Corrects a line of 32 elements that has lost ten, without Equinox. In an installation's folder:
 *
 * <pre>java -cp lib/arraymend.jar examples/java/MendLine.java</pre>
 */
public final class MendLine {
  private MendLine() {}

  public static void main(String[] arguments) {
    Corrector corrector = Corrector.load();
    Layout layout = Layout.linear(32, 0.5);
    Weights taper = corrector.taper("chebyshev", Map.of("sll", "30"), layout, System.err::println);
    HealthyArray healthy =
        HealthyArray.tapered(AntennaArray.of(layout), taper, new Direction(90, 0));

    // Users count elements from 1, and Java code from 0.
    IntStream failed = IntStream.of(1, 2, 3, 5, 6, 27, 28, 30, 31, 32);
    Problem problem =
        Problem.of(healthy).withFaults(failed.mapToObj(n -> Fault.dead(n - 1)).toList());
    show("restored", corrector.restore(problem));

    Problem narrow = problem.withRegion(Region.of(12));
    show("convex", corrector.hold(narrow));
    show("bsa", corrector.withOptimizer("bsa", Map.of()).withEvaluations(20_000).hold(narrow));
  }

  private static void show(String name, Repair repair) {
    System.out.printf(
        Locale.ROOT,
        "%-8s region %.2f deg, mask %.2f dB, bound %.2f dB%n",
        name,
        repair.problem().region().widthDeg(),
        repair.figures().maskDb().orElseThrow(),
        repair.bound().orElseThrow().levelDb());
  }
}
