package org.arraymend.numerics;

import org.arraymend.numerics.Products.Task;

/** Products as sums of scaled rows: loops that the compiler vectorises, and compiles quickly. */
final class PlainProducts implements Products.Kernel {
  private static final int TERMS_PER_TASK = 400_000;
  private static final int LEAST_ROWS = 8;

  @Override
  public void run(Task task) {
    long perRow = Math.max(1, task.work() / task.i().length());
    int first = task.i().from();
    Parallel.range(
        task.i().length(),
        2 * (int) Math.max(LEAST_ROWS, TERMS_PER_TASK / perRow / 2),
        (from, to) -> rows(task, first + from, first + to));
  }

  private static void rows(Task task, int from, int to) {
    int k = task.k().from();
    for (; k + 4 <= task.k().to(); k += 4) {
      for (int i = from; i < to; i++) {
        addFour(task, k, i);
      }
    }
    for (; k < task.k().to(); k++) {
      for (int i = from; i < to; i++) {
        double factor = task.sign() * task.a()[k][i];
        Vectors.addScaled(task.c()[i], factor, task.b()[k], firstColumn(task, i), task.j().to());
      }
    }
  }

  private static void addFour(Task task, int k, int i) {
    double a0 = task.sign() * task.a()[k][i];
    double a1 = task.sign() * task.a()[k + 1][i];
    double a2 = task.sign() * task.a()[k + 2][i];
    double a3 = task.sign() * task.a()[k + 3][i];
    double[] b0 = task.b()[k];
    double[] b1 = task.b()[k + 1];
    double[] b2 = task.b()[k + 2];
    double[] b3 = task.b()[k + 3];
    double[] c = task.c()[i];
    int to = task.j().to();
    for (int j = firstColumn(task, i); j < to; j++) {
      c[j] = c[j] + a0 * b0[j] + a1 * b1[j] + a2 * b2[j] + a3 * b3[j];
    }
  }

  private static int firstColumn(Task task, int i) {
    return task.upper() ? Math.max(i, task.j().from()) : task.j().from();
  }
}
