package org.hexmorph.search.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Version;

/** The tables of a new study. */
final class Schema {
  private Schema() {}

  /** Builds the file under another name, so that a crash never leaves half a study. */
  static void create(Plan plan, Path file) {
    Path draft = Path.of(file + ".new");
    try {
      for (String leftover :
          List.of(".new", ".new-journal", ".new-wal", ".new-shm", "-wal", "-shm")) {
        Files.deleteIfExists(Path.of(file + leftover));
      }
      try (Database fresh = Database.create(draft)) {
        fresh.execute("BEGIN");
        fresh.execute("PRAGMA application_id = " + Database.APPLICATION_ID);
        fresh.execute("PRAGMA user_version = " + Database.FORMAT);
        fresh.execute("CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT)");
        fresh.execute(
            "CREATE TABLE progress (version TEXT, runs INTEGER, skipped INTEGER, best REAL, finished INTEGER)");
        fresh.execute("CREATE TABLE checkpoint (generation INTEGER, runs INTEGER, state BLOB)");
        fresh.execute("CREATE TABLE history (runs INTEGER PRIMARY KEY, best REAL)");
        new ResultTable(plan.space()).schema().forEach(fresh::execute);
        if (plan.method() != Method.SWEEP) {
          fresh.execute(ResultTable.RANKING_INDEX);
        }
        plan.settings()
            .forEach(
                (key, value) -> fresh.execute("INSERT INTO settings VALUES (?, ?)", key, value));
        fresh.execute("INSERT INTO progress VALUES (?, 0, 0, 0, 0)", Version.number());
        fresh.execute("INSERT INTO checkpoint VALUES (0, 0, x'00')");
        fresh.execute("COMMIT");
        fresh.execute("PRAGMA journal_mode = WAL");
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new InputException(
          "Cannot create " + file + "; check the folder's permissions and the disk's room.", e);
    }
  }
}
