package org.hexmorph.app.report;

import java.util.List;
import java.util.Map;
import org.hexmorph.search.Progress;
import org.hexmorph.search.analysis.Importance;
import org.jspecify.annotations.Nullable;

/**
 * All that the report and the viewer show of a study.
 *
 * @param asked the objective in words
 * @param headline the measure that the objective is about and its words, if it has one
 * @param effects the shares of {@code importance} in the same order, with their intervals and
 *     totals
 * @param kinds of a census, which has no regimes
 * @param points the id, the score and the varied values of a sample of the sets
 */
public record StudyView(
    String title,
    String asked,
    List<String> headline,
    Map<String, String> settings,
    Progress progress,
    List<String> warnings,
    List<Regime> regimes,
    @Nullable Baseline baseline,
    Map<String, Double> importance,
    List<Importance> effects,
    PageData.@Nullable Diagram diagram,
    List<double[]> history,
    List<String> varied,
    List<double[]> points,
    List<Specimen> kinds) {}
