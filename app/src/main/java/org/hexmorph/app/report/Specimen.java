package org.hexmorph.app.report;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hexmorph.app.replay.Film;
import org.hexmorph.engine.Measure;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.kind.Family;
import org.hexmorph.search.internal.sort.Cells;

/**
 * A kind, as the bestiary shows it.
 *
 * @param formula its own, if it has added terms to the study's, and else nothing
 * @param share of the seeds that show the kind
 * @param measures of the run that is shown
 */
public record Specimen(
    int rank,
    long id,
    String kind,
    String family,
    String formula,
    int seeds,
    double share,
    Study.Sightings sightings,
    Map<String, Double> measures,
    List<PageData.FrameView> frames,
    PageData.Still end) {

  /** For the frames of all kinds together. Each takes about a byte of the page. */
  private static final int MAX_NUMBERS = 8_000_000;

  private static final int MAX_NUMBERS_OF_ONE = 200_000;

  static Specimen of(
      int rank, Result result, int terms, Study.Sightings sightings, Film loop, int kinds) {
    Summary summary = result.summary();
    String kind = summary.kind().orElseThrow();
    Map<String, Double> measures = new LinkedHashMap<>();
    Arrays.stream(Measure.values())
        .forEach(measure -> measures.put(measure.label(), loop.outcome().get(measure)));
    List<PageData.FrameView> frames =
        List.copyOf(Lists.transform(loop.frames(), PageData.FrameView::of));
    long numbers = frames.stream().mapToLong(frame -> frame.runs().length).sum();
    long room = Math.min(MAX_NUMBERS_OF_ONE, MAX_NUMBERS / kinds);
    int kept = (int) Math.max(1, frames.size() * room / Math.max(room, numbers));
    return new Specimen(
        rank,
        result.id(),
        kind,
        Family.of(kind).title,
        terms == 0 ? "" : result.parameters().formula().toString(),
        summary.seeds(),
        Cells.shareOfKind(summary),
        sightings,
        measures,
        Family.of(kind).isSlow()
            ? PageData.thinned(frames, (frames.size() + kept - 1) / kept)
            : frames.subList(frames.size() - kept, frames.size()),
        PageData.Still.of(loop));
  }
}
