package org.hexmorph.search.internal.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Version;
import org.hexmorph.search.internal.files.Durably;
import org.hexmorph.search.internal.table.Database;
import org.hexmorph.search.internal.table.Queries;
import org.hexmorph.search.internal.table.ResultTable;

/**
 * The tables of a study. A new study is made as format 1 had them and then migrated, so that both
 * end alike. From format 2 on, columns go by name, and a new one needs no new format.
 */
public final class Schema {
  public static final String FILE = "study.db";
  public static final int FORMAT = Version.studyFormat();
  private static final int APPLICATION_ID = 0x48584D46;

  private static final List<String> FORMAT_1 =
      List.of(
          "CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT)",
          "CREATE TABLE progress (version TEXT, runs INTEGER, skipped INTEGER, best REAL, finished INTEGER)",
          "CREATE TABLE checkpoint (generation INTEGER, runs INTEGER, state BLOB)",
          "CREATE TABLE history (runs INTEGER PRIMARY KEY, best REAL)",
          "CREATE TABLE packed (id INTEGER PRIMARY KEY, runs INTEGER, seed INTEGER, confirmed INTEGER, niche INTEGER, fate INTEGER)");

  private static final List<String> TO_FORMAT_2 =
      List.of(
          "ALTER TABLE checkpoint ADD strategy TEXT",
          "ALTER TABLE checkpoint ADD strategyRevision INTEGER DEFAULT 1",
          "ALTER TABLE checkpoint ADD objectiveRevision INTEGER DEFAULT 1",
          "UPDATE checkpoint SET strategy = (SELECT value FROM settings WHERE key = 'method')",
          "ALTER TABLE packed ADD standing INTEGER",
          "ALTER TABLE packed ADD revision INTEGER DEFAULT 1",
          "DROP INDEX IF EXISTS ranking",
          "CREATE TABLE fates (number INTEGER PRIMARY KEY, label TEXT)",
          "CREATE TABLE listed (position INTEGER PRIMARY KEY, settings TEXT, labels TEXT)",
          "CREATE TABLE pending (id INTEGER, place INTEGER, outcome TEXT)",
          "PRAGMA user_version = 2");

  private Schema() {}

  /** The file of the study at a path, which may name its folder or the file itself. */
  public static Path fileOf(Path study) {
    Path file = Files.isRegularFile(study) ? study : study.resolve(FILE);
    if (!Files.isRegularFile(target(file))) {
      throw new InputException(study + " holds no study: it has no " + FILE + ".");
    }
    return file;
  }

  /** The file behind any links, beside which SQLite keeps its log. */
  static Path target(Path file) {
    try {
      Path real = file.toRealPath();
      real.getFileSystem().provider().checkAccess(real, AccessMode.READ);
      return real;
    } catch (AccessDeniedException e) {
      throw new InputException("Cannot read " + file + ": permission is denied.", e);
    } catch (IOException missing) {
      return file.toAbsolutePath();
    }
  }

  /** The format of a study that this version understands. */
  static int format(Database database, Path file) {
    if (database.number("PRAGMA application_id") != APPLICATION_ID) {
      throw new InputException(file + " is not a hexmorph study.");
    }
    long format = database.number("PRAGMA user_version");
    if (format < 1 || format > FORMAT) {
      throw new InputException(
          "%s has format %s, but this hexmorph reads formats up to %s; use a newer hexmorph."
              .formatted(file, format, FORMAT));
    }
    return (int) format;
  }

  /** Builds the file under another name, so that a crash never leaves half a study. */
  static void create(Plan plan, Path file) {
    Path draft = Path.of(file + ".new");
    try {
      for (String leftover :
          List.of(".new", ".new-journal", ".new-wal", ".new-shm", "-wal", "-shm")) {
        Files.deleteIfExists(Path.of(file + leftover));
      }
      try (Database fresh = new Database(draft, "mode=rwc", file)) {
        fresh.execute("BEGIN");
        fresh.execute("PRAGMA application_id = " + APPLICATION_ID);
        FORMAT_1.forEach(fresh::execute);
        StoredPlan.writeSettings(plan, fresh);
        fresh.execute("INSERT INTO progress VALUES (?, 0, 0, 0, 0)", Version.number());
        fresh.execute("INSERT INTO checkpoint VALUES (0, 0, x'00')");
        migrate(fresh);
        ResultTable.extend(fresh, plan);
        if (!plan.space().terms().isEmpty()) {
          fresh.execute("CREATE TABLE tried (terms INTEGER PRIMARY KEY, sets INTEGER)");
        }
        StoredPlan.writeList(plan, fresh);
        fresh.execute("COMMIT");
        fresh.execute("PRAGMA journal_mode = WAL");
      }
      Durably.move(draft, file);
    } catch (IOException e) {
      throw new InputException(
          "Cannot create " + file + "; check the folder's permissions and the disk's room.", e);
    }
  }

  /** From format 1 to 2, within the caller's transaction. */
  static void migrate(Database database) {
    TO_FORMAT_2.forEach(database::execute);
    database.executeAll(
        "INSERT INTO fates VALUES (?, ?)",
        ResultTable.FATES_OF_FORMAT_1.stream()
            .map(fate -> List.of(ResultTable.FATES_OF_FORMAT_1.indexOf(fate), fate)));
    if (database.columns("packed").contains("score")) {
      // A search of format 1 ranked by the very scores that it showed, so they are marked down for
      // luck.
      database.execute(
          "UPDATE packed SET standing = 0.9 * score WHERE confirmed = 1 AND (SELECT strategy FROM checkpoint) <> 'sweep'");
    }
  }

  /** The questions that can be put to the study in a database. */
  public static Queries open(Database database, Path file) {
    int format = format(database, file);
    return new Queries(database, StoredPlan.read(database, format), format);
  }
}
