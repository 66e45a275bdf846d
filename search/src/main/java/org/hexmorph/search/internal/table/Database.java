package org.hexmorph.search.internal.table;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.hexmorph.engine.InputException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/** A connection to an SQLite file, whose failures are sentences. */
public final class Database implements AutoCloseable {
  /** Work that may fail in SQLite. */
  public interface Work<T> {
    T on(Connection connection) throws SQLException;
  }

  /** Reads the current row. */
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private final Path shown;
  private final Connection connection;

  /**
   * Opens a file with the options of an SQLite URI, such as {@code mode=ro}.
   *
   * @param shown the name by which the user knows it
   */
  public Database(Path file, String options, Path shown) {
    this.shown = shown;
    SQLiteConfig config = new SQLiteConfig();
    config.setOpenMode(SQLiteOpenMode.OPEN_URI);
    config.setBusyTimeout(10_000);
    config.setTempStore(SQLiteConfig.TempStore.MEMORY);
    config.setGetGeneratedKeys(false);
    try {
      connection = config.createConnection("jdbc:sqlite:" + file.toUri() + "?" + options);
    } catch (SQLException e) {
      throw explain(e);
    }
  }

  public <T> T call(Work<T> work) {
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

  /** Runs one statement for each of many rows. */
  public void executeAll(String sql, Stream<List<Object>> rows) {
    call(
        open -> {
          try (PreparedStatement statement = open.prepareStatement(sql)) {
            for (Iterator<List<Object>> row = rows.iterator(); row.hasNext(); ) {
              bind(statement, row.next()).executeUpdate();
            }
            return true;
          }
        });
  }

  /** Hands over the rows one by one, for as long as the reader says true. */
  void scan(String sql, RowReader<Boolean> goOn, Object... arguments) {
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
        .orElseThrow(() -> new InputException(shown + " is damaged: a table is empty."));
  }

  public long number(String sql) {
    return one(sql, row -> row.getLong(1));
  }

  public List<String> columns(String table) {
    return list("SELECT name FROM pragma_table_info(?)", row -> row.getString(1), table);
  }

  private PreparedStatement prepare(String sql, Object... arguments) throws SQLException {
    return bind(connection.prepareStatement(sql), Arrays.asList(arguments));
  }

  private static PreparedStatement bind(PreparedStatement statement, List<Object> arguments)
      throws SQLException {
    for (int i = 0; i < arguments.size(); i++) {
      statement.setObject(i + 1, arguments.get(i));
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
    return new InputException(shown + " " + cause + ".", e);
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
