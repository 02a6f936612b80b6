package org.arraymend.cli.cluster;

import static org.arraymend.core.InvalidInputException.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.Stack;
import java.util.stream.Collectors;
import org.arraymend.cli.flags.HelpSection;
import org.arraymend.cli.flags.OutputFlags;
import org.arraymend.cli.flags.Values;
import org.arraymend.cli.session.ExitStatus;
import org.arraymend.cli.session.Session;
import org.arraymend.store.OutputFolder;
import org.arraymend.store.shard.Campaign;
import org.arraymend.store.shard.Shard;
import org.arraymend.store.shard.ShardStore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Where the tasks of a sweep or a comparison run: all here, one shard here, or on Slurm. */
@HelpSection(HelpSection.Heading.CLUSTER)
public final class ClusterFlags {
  /** Flags that say where work runs and its results go, and not what it is. */
  private static final Set<String> PLACING_WITH_VALUE =
      Set.of(
          "--shard",
          "--slurm",
          "--partition",
          "--account",
          "--time",
          "--sbatch",
          "--out",
          "--threads",
          "--save-study");

  private static final Set<String> PLACING_ALONE = Set.of("--print-script", "--json");
  private static final String NAME = "[\\w.,@+-]+";
  private static final String TIME = "(?i)(\\d+-)?\\d+(:\\d+){0,2}|infinite|unlimited";

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do only part I of N, from 1; merge joins the parts.")
  private @Nullable String shard;

  @Option(
      names = "--slurm",
      paramLabel = "N",
      description = "Submit N shards to Slurm as a job array, with a merge after it.")
  private @Nullable Integer shards;

  @Option(names = "--print-script", description = "Print the script that --slurm would run.")
  private boolean printScript;

  @Option(names = "--partition", paramLabel = "NAME", description = "Slurm's partition.")
  private String partition = "";

  @Option(names = "--account", paramLabel = "NAME", description = "Slurm's account.")
  private String account = "";

  @Option(
      names = "--time",
      paramLabel = "LIMIT",
      description = "Slurm's limit for each job: 30 (minutes), 2:00:00 or 1-12.")
  private String time = "";

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      parameterConsumer = AnyWord.class,
      description = "One more option for sbatch, as in --sbatch=--mem=4G. May be repeated.")
  private List<String> sbatchOptions = new ArrayList<>();

  /** The part to do in this process. Refuses flags that do not go together: ask it first. */
  public Shard shard(OutputFlags output) {
    String given = shard;
    require(given == null || !submits(), "--shard and --slurm cannot be given together.");
    require(
        submits()
            || (!printScript && sbatchOptions.isEmpty() && (partition + account + time).isEmpty()),
        "--print-script, --partition, --account, --time and --sbatch need --slurm N.");
    require(
        output.folder().isPresent() || (given == null && !submits()),
        "%s needs --out DIR, to keep the results in.",
        submits() ? "--slurm" : "--shard");
    return given == null ? Shard.WHOLE : Values.naming("--shard", () -> Shard.parse(given));
  }

  /** Whether the work is for Slurm, and so for {@link #submit}. */
  public boolean submits() {
    return shards != null;
  }

  /** Submits this very call as a job array with a dependent merge, or prints the script for it. */
  public ExitStatus submit(
      Session session, OutputFlags output, OutputFolder results, Campaign campaign) {
    int asked = Objects.requireNonNull(shards);
    Values.naming("--slurm", () -> new Shard(1, asked));
    int count = Math.clamp(campaign.tasks(), 1, asked);
    Path folder = output.folder().orElseThrow().toAbsolutePath();
    ShardStore.requireFreeFor(folder, campaign, count);
    List<String> placing = new ArrayList<>();
    List<String> work = work(session, placing);
    var script =
        new SlurmScript(
            session.launcher(),
            work,
            session.directory().toAbsolutePath(),
            folder,
            count,
            threads(placing),
            SbatchOptions.of(options(), count));
    if (printScript) {
      require(!output.json(), "--print-script and --json cannot be given together.");
      session.print(script.text());
      return ExitStatus.DONE;
    }
    // The merge cannot know which of an earlier run's results are inputs now: this marks them.
    results.spareInputs();
    Submission jobs = Submission.of(script);
    jobs.remarks().forEach(session::warn);
    output.print(session, jobs::text, jobs::json);
    return ExitStatus.ofCode(jobs.status());
  }

  /** A shell line for the whole of the work, wherever this part of it runs. */
  public static String wholeCommand(Session session) {
    return work(session, new ArrayList<>()).stream()
        .map(Session::quoted)
        .collect(Collectors.joining(" ", "arraymend ", ""));
  }

  /** The arguments without the placing flags, which go to {@code placing} as name=value. */
  private static List<String> work(Session session, List<String> placing) {
    List<String> work = new ArrayList<>();
    for (var words = session.arguments().iterator(); words.hasNext(); ) {
      String word = words.next();
      String name = word.split("=", 2)[0];
      if (word.equals("--")) {
        work.add(word);
        words.forEachRemaining(work::add);
      } else if (PLACING_WITH_VALUE.contains(name)) {
        placing.add(word.equals(name) ? name + "=" + words.next() : word);
      } else if (!PLACING_ALONE.contains(name)) {
        work.add(word);
      }
    }
    return work;
  }

  /** The cores of the machine that submits say nothing of a node's, so the default is one. */
  private static int threads(List<String> placing) {
    return placing.stream()
        .filter(flag -> flag.startsWith("--threads="))
        .map(flag -> Values.count(flag.substring(flag.indexOf('=') + 1)))
        .findFirst()
        .orElse(1);
  }

  private List<String> options() {

    List<String> options = new ArrayList<>();
    add(options, "--partition", partition, NAME, "the name of a partition");
    add(options, "--account", account, NAME, "the name of an account");
    add(options, "--time", time, TIME, "a Slurm time such as 30, 2:00:00 or 1-12");
    options.addAll(sbatchOptions);
    return options;
  }

  /** Takes an option of sbatch even where ArrayMend has one of that name, such as --quiet. */
  private static final class AnyWord implements IParameterConsumer {
    @Override
    public void consumeParameters(
        @Nullable Stack<String> words, @Nullable ArgSpec option, @Nullable CommandSpec command) {
      require(
          words != null && !words.isEmpty(), "--sbatch needs a value, as in --sbatch=--mem=4G.");
      List<String> options = Objects.requireNonNull(option).getValue();
      options.add(Objects.requireNonNull(words).pop());
    }
  }

  private static void add(List<String> to, String flag, String value, String form, String what) {
    if (!value.isEmpty()) {
      require(value.matches(form), "%s: '%s' is not %s.", flag, value, what);
      to.add(flag + "=" + value);
    }
  }
}
