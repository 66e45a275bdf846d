package org.hexmorph.app.paper;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hexmorph.app.files.Resources;
import org.hexmorph.app.files.TextFile;
import org.hexmorph.app.sources.StudyFile;
import org.hexmorph.app.sources.StudyOrder;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.internal.plan.Origin;
import org.hexmorph.search.internal.plan.Resolver;
import org.tomlj.Toml;
import org.tomlj.TomlArray;

/**
 * One of the paper's experiments: an ordinary study file, and what the paper says of its points.
 *
 * @param filmed whether the report shows each point's growth and series
 */
public record Chapter(String name, String title, String note, boolean filmed, List<Claim> claims) {
  public static List<Chapter> all() {
    TomlArray tables =
        Toml.parse(Resources.text("paper/claims.toml")).getArrayOrEmpty("experiment");
    return IntStream.range(0, tables.size())
        .mapToObj(tables::getTable)
        .map(
            table ->
                new Chapter(
                    requireNonNull(table.getString("study")),
                    requireNonNull(table.getString("title")),
                    requireNonNull(table.getString("note")),
                    table.getBoolean("filmed", () -> false),
                    table.getArrayOrEmpty("claims").toList().stream()
                        .map(claim -> Claim.parse(claim.toString()))
                        .toList()))
        .toList();
  }

  public Plan plan() {
    String file = "paper/" + name + ".toml";
    StudyOrder order = new StudyOrder(Method.SWEEP);
    StudyFile.read(TextFile.of(Path.of(file), Resources.bytes(file)), order);
    return Resolver.resolve(order.draft, new Origin());
  }
}
