package org.hexmorph.search.internal.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.hexmorph.engine.InputException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/** A connection to a study's SQLite file, whose failures are sentences. */
public final class Database implements AutoCloseable {
  public static final String FILE = "study.db";
  static final int APPLICATION_ID = 0x48584D46;
  public static final int FORMAT = 1;

  /** Work that may fail in SQLite. */
  interface Work<T> {
    T on(Connection connection) throws SQLException;
  }

  /** Reads the current row. */
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private final Path file;
  private final Connection connection;

  private Database(Path file, boolean create) {
    this.file = file;
    SQLiteConfig config = new SQLiteConfig();
    if (!create) {
      config.resetOpenMode(SQLiteOpenMode.CREATE);
    }
    config.setOpenMode(SQLiteOpenMode.OPEN_URI);
    config.setBusyTimeout(10_000);
    config.setTempStore(SQLiteConfig.TempStore.MEMORY);
    config.setGetGeneratedKeys(false);
    // A write-ahead log needs a writable folder even for reading, unless nothing can change.
    boolean archived =
        !Files.isWritable(file.toAbsolutePath().resolveSibling("."))
            && !Files.exists(Path.of(file + "-wal"));
    try {
      connection =
          config.createConnection("jdbc:sqlite:" + file.toUri() + (archived ? "?immutable=1" : ""));
    } catch (SQLException e) {
      throw explain(e);
    }
  }

  static Database create(Path file) {
    return new Database(file, true);
  }

  /** Opens a folder's study, having checked that it is one that this version understands. */
  public static Database open(Path folder) {
    Path file = folder.resolve(FILE);
    if (!Files.isRegularFile(file)) {
      throw new InputException(folder + " holds no study: it has no " + FILE + ".");
    }
    Database database = new Database(file, false);
    try {
      if (database.one("PRAGMA application_id", row -> row.getInt(1)) != APPLICATION_ID) {
        throw new InputException(file + " is not a hexmorph study.");
      }
      int format = database.one("PRAGMA user_version", row -> row.getInt(1));
      if (format != FORMAT) {
        throw new InputException(
            file
                + " has format "
                + format
                + ", but this hexmorph reads format "
                + FORMAT
                + "; use a newer hexmorph.");
      }
      return database;
    } catch (InputException e) {
      database.close();
      throw e;
    }
  }

  <T> T call(Work<T> work) {
    try {
      return work.on(connection);
    } catch (SQLException e) {
      throw explain(e);
    }
  }

  public void execute(String sql, Object... arguments) {
    call(
        open -> {
          try (PreparedStatement statement = prepare(sql, arguments)) {
            return statement.execute();
          }
        });
  }

  /** Hands over the rows one by one, for as long as the reader says true. */
  public void scan(String sql, RowReader<Boolean> goOn, Object... arguments) {
    call(
        open -> {
          try (PreparedStatement statement = prepare(sql, arguments);
              ResultSet rows = statement.executeQuery()) {
            boolean more = true;
            while (more && rows.next()) {
              more = goOn.read(rows);
            }
            return more;
          }
        });
  }

  public <T> List<T> list(String sql, RowReader<T> reader, Object... arguments) {
    List<T> all = new ArrayList<>();
    scan(sql, row -> all.add(reader.read(row)), arguments);
    return all;
  }

  public <T> T one(String sql, RowReader<T> reader) {
    return list(sql, reader).stream()
        .findFirst()
        .orElseThrow(() -> new InputException(file + " is damaged: a table is empty."));
  }

  private PreparedStatement prepare(String sql, Object... arguments) throws SQLException {
    PreparedStatement statement = connection.prepareStatement(sql);
    for (int i = 0; i < arguments.length; i++) {
      statement.setObject(i + 1, arguments[i]);
    }
    return statement;
  }

  private InputException explain(SQLException e) {
    String cause =
        switch (SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xff)) {
          case SQLITE_NOTADB -> "is not a hexmorph study";
          case SQLITE_CORRUPT -> "is truncated or damaged; restore it from a copy";
          case SQLITE_FULL, SQLITE_IOERR ->
              "cannot be written, as the disk is full or failing; what was saved is intact, so make room and resume";
          case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM ->
              "cannot be opened or written; check its permissions and its folder's";
          case SQLITE_BUSY, SQLITE_LOCKED -> "is locked by another program";
          default -> "cannot be used: " + e.getMessage();
        };
    return new InputException(file + " " + cause + ".", e);
  }

  @Override
  public void close() {
    call(
        open -> {
          open.close();
          return true;
        });
  }
}
