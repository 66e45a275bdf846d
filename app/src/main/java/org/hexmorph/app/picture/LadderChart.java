package org.hexmorph.app.picture;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Formula;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Summary;
import org.hexmorph.search.analysis.Rung;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.sort.Cells;
import org.hexmorph.search.internal.space.Terms;

/**
 * A ladder: for each number of terms, the best set's score, its body, its formula and its verdict.
 */
public final class LadderChart extends Chart {
  private static final int LEFT = 78;
  private static final int TOP = 44;
  private static final int PLOT_HEIGHT = 220;
  private static final int COLUMN = 265;
  private static final int TILE = 220;
  private static final int LINE = 20;
  private static final int BODIES_TOP = TOP + PLOT_HEIGHT + 84;
  private static final int ACCENT = 0x44bb99;

  /** Lines of a formula end before a sign. */
  private static final Pattern FORMULA_LINE =
      Pattern.compile(".{1,32}(?=(?<=[\\w)])[+-]|$)|.{1,32}");

  private record Step(Rung rung, Film film, List<String> lines) {}

  private final List<Step> steps;
  private final long firstId;

  /** Takes the rungs from the simplest up, and the id of rank 1. */
  public LadderChart(List<Rung> ladder, long firstId, Replays replays) {
    this.firstId = firstId;
    steps =
        replays.each(
            ladder,
            rung ->
                new Step(rung, replays.successfulStill(rung.result()), lines(rung, replays.plan)));
  }

  private static List<String> lines(Rung rung, Plan plan) {
    Summary summary = rung.result().summary();
    Terms terms = new Terms(plan.space().terms());
    Formula formula = rung.result().parameters().formula();
    Formula base = terms.split(formula).base();
    List<String> added = new ArrayList<>();
    for (Formula sum = formula; !sum.equals(base); ) {
      Formula rest = sum.lastAddition().orElseThrow().rest();
      added.add(0, sum.expression().substring(rest.expression().length()));
      sum = rest;
    }
    return Streams.concat(
            Stream.of("success " + Cells.success(summary) + " on " + summary.seeds() + " seeds"),
            Objectives.shownMeasures(plan).stream()
                .filter(measure -> !Double.isNaN(summary.mean(measure)))
                .map(measure -> measure.label() + " " + brief(summary.mean(measure))),
            Stream.of(""),
            Stream.concat(Stream.of("P = " + base.expression()), added.stream())
                .flatMap(part -> FORMULA_LINE.matcher(part).results().map(MatchResult::group)),
            formula.own().stream()
                .filter(rung.result().parameters()::has)
                .map(own -> own + " = " + rung.result().parameters().text(own)))
        .toList();
  }

  @Override
  public List<String> key() {
    return List.of(
        "Each point is the best set with so many added terms, on seeds that played no part in choosing it. Bars are 95% intervals.",
        "A verdict compares a score with the one to its left. The filled point is the simplest that no other beats.");
  }

  @Override
  public List<Spot> spots() {
    return IntStream.range(0, steps.size())
        .boxed()
        .flatMap(
            i -> {
              Rung rung = steps.get(i).rung;
              return DoubleStream.of(y(rung.result().summary().score()), BODIES_TOP + TILE / 2.0)
                  .mapToObj(
                      y ->
                          new Spot(
                              x(i) / width(),
                              y / height(),
                              Terms.inWords(rung.terms()),
                              rung.result()));
            })
        .toList();
  }

  @Override
  int width() {
    return LEFT + COLUMN * (Terms.MOST + 1) + 22;
  }

  @Override
  int height() {
    return BODIES_TOP
        + TILE
        + LINE * steps.stream().mapToInt(step -> step.lines.size()).max().orElse(0)
        + 70;
  }

  private double x(int step) {
    return LEFT + COLUMN * (Terms.MOST + 1) * (step + 0.5) / steps.size();
  }

  private static double y(double score) {
    return TOP + PLOT_HEIGHT * (1 - score / 1.04);
  }

  @Override
  void draw(Canvas canvas, Background background) {
    canvas.rectangle(0, 0, width(), height(), PAPER);
    frame(canvas, LEFT, TOP, COLUMN * (Terms.MOST + 1), PLOT_HEIGHT);
    ticks(0, 1).forEach(tick -> tickLeft(canvas, LEFT, y(tick), Decimals.exact(tick)));
    canvas.text("score", LEFT - 10, TOP - 14, 17, 130);
    for (int i = 0; i < steps.size(); i++) {
      drawStep(canvas, background, steps.get(i), x(i));
    }
    for (int line = 0; line < key().size(); line++) {
      canvas.text(key().get(line), width() / 2.0, height() - 32 + LINE * line, 14, width() - 20);
    }
  }

  private void drawStep(Canvas canvas, Background background, Step step, double x) {
    Rung rung = step.rung;
    Summary summary = rung.result().summary();
    // Its ends are wider than the point, which would hide a short interval.
    double low = y(summary.scoreLow());
    double high = y(summary.scoreHigh());
    canvas.line(x, low, x, high, 1.2, INK);
    DoubleStream.of(low, high).forEach(end -> canvas.line(x - 14, end, x + 14, end, 1.2, INK));
    canvas.marker(x, y(summary.score()), 4, rung.result().id() == firstId ? ACCENT : PAPER, "");
    canvas.text(Cells.decimal(summary.score()), x + 42, y(summary.score()) + 5, 14, 60);
    canvas.text(Terms.inWords(rung.terms()), x, TOP + PLOT_HEIGHT + 30, 19, COLUMN);
    canvas.text(
        rung.verdict()
            + (Double.isNaN(rung.p())
                ? ""
                : rung.p() < 0.001 ? ", p < 0.001" : ", p = " + brief(rung.p())),
        x,
        TOP + PLOT_HEIGHT + 56,
        15,
        COLUMN - 10);
    Viewport view = Viewport.around(steps.stream().map(one -> one.film.portrait().body()).toList());
    canvas.panel(step.film.portrait(), background, view, (int) (x - TILE / 2.0), BODIES_TOP, TILE);
    for (int line = 0; line < step.lines.size(); line++) {
      canvas.text(
          step.lines.get(line), x, BODIES_TOP + TILE + LINE * (line + 1) + 4, 14, COLUMN - 10);
    }
  }
}
