package org.hexmorph.app.results;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hexmorph.app.files.Columns;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.analysis.Rung;
import org.hexmorph.search.internal.sort.Sort;
import org.hexmorph.search.internal.sort.Sorts;

/** What a listed set shows of its terms, in a study that is offered any. */
public final class TermColumns {
  private final Study study;
  private final Set<Sort.Exhibit> exhibits;
  private final List<Rung> ladder;

  public TermColumns(Study study) {
    this.study = study;
    exhibits =
        study.plan().space().terms().isEmpty() ? Set.of() : Sorts.of(study.plan()).exhibits();
    ladder = Rung.of(study);
  }

  /** Adds a rung's verdict, or a kind's mark. */
  public Columns addTo(Columns columns, Result result) {
    if (exhibits.contains(Sort.Exhibit.LADDER)) {
      Optional<Rung> rung =
          ladder.stream().filter(one -> one.result().id() == result.id()).findFirst();
      columns
          .text("verdict", rung.map(Rung::verdict).orElse(""))
          .decimal("p", Columns.pValue(rung.map(Rung::p).orElse(Double.NaN)));
    }
    if (exhibits.contains(Sort.Exhibit.KINDS) && !columns.row.has("onlyWithTerm")) {
      columns.truth(
          "onlyWithTerm",
          result
              .summary()
              .kind()
              .filter(kind -> study.sightings(kind).plainSets() == 0)
              .isPresent());
    }
    return columns;
  }

  /** The same for people, with the count of terms. */
  Map<String, String> cells(Result result) {
    Columns columns = addTo(new Columns().terms(study.plan(), result.parameters()), result);
    columns.row.remove("p");
    return Maps.toMap(columns.names(), columns::cell);
  }
}
