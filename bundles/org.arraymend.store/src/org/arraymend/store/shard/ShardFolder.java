package org.arraymend.store.shard;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.arraymend.store.OutputFolder;

/**
 * Where one shard of long work is stored.
 *
 * @param notes kept in the journal's header beside the work's own context, for a merge to find
 */
public record ShardFolder(OutputFolder folder, Shard shard, JsonObject notes) {
  /** The member of a campaign's context that holds the notes. */
  public static final String NOTES = "notes";

  /** All of the work, which has read no file. */
  public static ShardFolder whole(Path folder) {
    return new ShardFolder(OutputFolder.at(folder, List.of()), Shard.WHOLE, new JsonObject());
  }

  /** Refuses a folder that another run is writing to, or that holds other work. */
  public ShardStore open(Campaign campaign) {
    return ShardStore.open(folder, campaign.with(NOTES, notes), shard);
  }
}
