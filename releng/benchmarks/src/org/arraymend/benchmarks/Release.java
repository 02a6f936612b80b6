package org.arraymend.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;

/** Release 1.0, against which the present product is timed. */
final class Release {
  private static final String COMMIT = "0586318";

  private Release() {}

  /** Its launcher, in a clone beside the checkout, which is made and built the first time. */
  static Path besideCheckout() throws IOException, InterruptedException {
    Path checkout = Benchmarks.checkout();
    Path clone = checkout.resolveSibling(checkout.getFileName() + "-1.0");
    if (!Files.exists(clone)) {
      System.err.println("Building release 1.0 in " + clone + ".");
      run("git", "clone", "--quiet", "--no-checkout", checkout.toString(), clone.toString());
      run("git", "-C", clone.toString(), "checkout", "--quiet", "--detach", COMMIT);
    }
    return checked(clone.resolve("arraymend"));
  }

  /** Refuses a launcher of another version. A checkout builds itself when first asked. */
  static Path checked(Path launcher) throws IOException, InterruptedException {
    if (!run(launcher.toString(), "--version").contains(" 1.0.")) {
      throw new IOException(launcher + " is not release 1.0.");
    }
    return launcher;
  }

  private static String run(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
    String output = String.join("\n", process.inputReader().lines().toList());
    if (process.waitFor() != 0) {
      throw new IOException("This failed: " + String.join(" ", command));
    }
    return output;
  }
}
