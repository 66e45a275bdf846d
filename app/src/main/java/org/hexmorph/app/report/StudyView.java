package org.hexmorph.app.report;

import java.util.List;
import java.util.Map;
import org.hexmorph.search.Progress;
import org.hexmorph.search.analysis.Importance;
import org.hexmorph.search.internal.sort.Sort;
import org.jspecify.annotations.Nullable;

/**
 * All that the report and the viewer show of a study.
 *
 * @param title the name of its folder
 * @param assurance how far the confirmed score of rank 1 can be trusted
 * @param asked the objective in words
 * @param headline the measure that the objective is about and its words, if it has one
 * @param shown the measures that its cards show
 * @param drawn its drawings, as {@link Frame#runs}
 * @param kinds of a census, which has no cards of ranks
 * @param points the id, the score and the varied values of a sample of the sets
 */
public record StudyView(
    String title,
    Sort.Cards cards,
    @Nullable String diagramTitle,
    String assurance,
    String asked,
    List<String> headline,
    List<String> shown,
    Map<String, String> settings,
    Map<String, PageData.FrameView> drawn,
    Progress progress,
    List<String> warnings,
    @Nullable String finding,
    List<Regime> regimes,
    @Nullable Baseline baseline,
    List<Importance> effects,
    PageData.@Nullable Diagram diagram,
    PageData.@Nullable Plot plot,
    List<double[]> history,
    List<String> varied,
    List<double[]> points,
    List<Specimen> kinds) {}
