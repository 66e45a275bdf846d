package org.hexmorph.app.report;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hexmorph.app.picture.ContactSheet;
import org.hexmorph.app.picture.SheetLayouts;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.internal.kind.Family;

/** The kinds of a census, in the order of their ranks, with their loops. */
final class Bestiary {
  /** What the study says of a kind. */
  record Entry(int rank, Result result, int terms, Family family, Study.Sightings sightings) {}

  private record Filmed(Entry entry, Film loop) {}

  private final List<Filmed> filmed;

  Bestiary(List<Entry> entries, Replays replays) {
    filmed = replays.each(entries, entry -> new Filmed(entry, replays.loop(entry.result)));
  }

  static List<Entry> read(Study study, List<Result> ranked) {
    return IntStream.range(0, ranked.size())
        .mapToObj(
            i -> {
              String kind = ranked.get(i).summary().kind().orElseThrow();
              return new Entry(
                  i + 1,
                  ranked.get(i),
                  study.plan().space().termCount(ranked.get(i).parameters()),
                  Family.of(kind),
                  study.sightings(kind));
            })
        .toList();
  }

  List<Specimen> specimens() {
    return filmed.stream()
        .map(
            one ->
                Specimen.of(
                    one.entry.rank,
                    one.entry.result,
                    one.entry.terms,
                    one.entry.sightings,
                    one.loop,
                    filmed.size()))
        .toList();
  }

  Optional<ContactSheet> sheet() {
    return filmed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            SheetLayouts.kinds(
                Lists.transform(filmed, one -> one.entry.result),
                Lists.transform(filmed, one -> one.entry.terms),
                Lists.transform(filmed, Filmed::loop)));
  }
}
