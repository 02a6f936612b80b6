package org.arraymend.store.shard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.arraymend.core.InvalidInputException;

/**
 * Reads the file in which a shard keeps its records: a header, then a line for each task in order.
 * Each line starts with a checksum of its task's number and its text, so that one that is torn,
 * damaged or out of place ends the valid part of the file.
 */
final class Journal implements AutoCloseable {
  static final String FILE = "journal.log";

  /** Raise it with any change to the header or to a kind of record, and keep reading the old. */
  private static final int FORMAT = 2;

  private static final long HEADER = -1;
  private static final Pattern HEADER_START = Pattern.compile("[0-9a-f]{8} \\{\"format\":");
  private static final int CHECKSUM_AND_SPACE = 9;

  private final Path file;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private long validBytes;

  /** What a journal is about. */
  record Header(Campaign campaign, Shard shard) {
    long start() {
      return shard.start(campaign.tasks());
    }

    long size() {
      return shard.size(campaign.tasks());
    }
  }

  Journal(Path folder) throws IOException {
    file = folder.resolve(FILE);
    in = Files.exists(file) ? Files.newInputStream(file) : InputStream.nullInputStream();
  }

  static byte[] line(Header header) {
    var json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("kind", header.campaign().kind());
    json.addProperty("identity", header.campaign().identity());
    json.addProperty("tasks", header.campaign().tasks());
    json.addProperty("shard", header.shard().toString());
    json.add("context", header.campaign().context());
    return line(HEADER, json.toString());
  }

  static byte[] line(long task, String record) {
    if (record.indexOf('\n') >= 0) {
      throw new IllegalArgumentException("The record of task " + task + " is not one line");
    }
    byte[] text = record.getBytes(UTF_8);
    var checksum = new CRC32();
    checksum.update(ByteBuffer.allocate(Long.BYTES).putLong(task).array());
    checksum.update(text);
    return ByteBuffer.allocate(CHECKSUM_AND_SPACE + text.length + 1)
        .put((HexFormat.of().toHexDigits((int) checksum.getValue()) + " ").getBytes(UTF_8))
        .put(text)
        .put((byte) '\n')
        .array();
  }

  /** To be called first. Empty where there is no file, or its writer died within the first line. */
  Optional<Header> header() throws IOException {
    Optional<byte[]> first = nextLine();
    if (first.isEmpty() && !isTornHeader()) {
      throw unreadable();
    }
    return first.map(line -> header(checked(HEADER, line).orElseThrow(this::unreadable)));
  }

  /** Passes on each valid record after the header, and counts them. */
  long records(Header header, ShardStore.Sink sink) throws IOException {
    long count = 0;
    while (count < header.size()) {
      long task = header.start() + count;
      Optional<String> record = nextLine().flatMap(line -> checked(task, line));
      if (record.isEmpty()) {
        break;
      }
      sink.accept(task, record.get());
      count++;
    }
    return count;
  }

  /** The length of the valid lines read so far. */
  long validBytes() {
    return validBytes;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Whether a file without a whole line is the start of a journal, and not somebody's notes. */
  private boolean isTornHeader() throws IOException {
    if (!Files.exists(file)) {
      return true;
    }
    Matcher start = HEADER_START.matcher(new String(Files.readAllBytes(file), UTF_8));
    return start.lookingAt() || start.hitEnd();
  }

  private Header header(String text) {
    JsonObject json = JsonParser.parseString(text).getAsJsonObject();
    InvalidInputException.require(
        json.get("format").getAsInt() <= FORMAT,
        "%s was written by a later release of ArrayMend, in format %s: this one reads up to %d.",
        file,
        json.get("format"),
        FORMAT);
    var campaign =
        new Campaign(
            json.get("kind").getAsString(),
            json.get("identity").getAsString(),
            json.get("tasks").getAsLong(),
            json.getAsJsonObject("context"));
    return new Header(campaign, Shard.parse(json.get("shard").getAsString()));
  }

  private InvalidInputException unreadable() {
    return new InvalidInputException(
        file + ", line 1: this is damaged, or not a journal of ArrayMend.");
  }

  private Optional<String> checked(long task, byte[] line) {
    if (line.length <= CHECKSUM_AND_SPACE) {
      return Optional.empty();
    }
    var record = new String(line, CHECKSUM_AND_SPACE, line.length - CHECKSUM_AND_SPACE - 1, UTF_8);
    if (!Arrays.equals(line, line(task, record))) {
      return Optional.empty();
    }
    validBytes += line.length;
    return Optional.of(record);
  }

  /** With its line feed. A last line without one is torn, and left out. */
  private Optional<byte[]> nextLine() throws IOException {
    var line = new ByteArrayOutputStream();
    while (limit >= 0) {
      int start = position;
      while (position < limit) {
        if (buffer[position++] == '\n') {
          line.write(buffer, start, position - start);
          return Optional.of(line.toByteArray());
        }
      }
      line.write(buffer, start, position - start);
      position = 0;
      limit = in.read(buffer);
    }
    return Optional.empty();
  }
}
