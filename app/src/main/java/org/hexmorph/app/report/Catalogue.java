package org.hexmorph.app.report;

import com.google.common.base.Splitter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hexmorph.app.files.Resources;
import org.hexmorph.app.files.TimeSeries;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Goal;

/** What a playground needs to know of the model, in order to offer its controls and its bodies. */
record Catalogue(
    List<Control> controls, List<Choice> bodies, List<String> objectives, List<String> columns) {
  record Control(
      String name,
      String meaning,
      Parameter.Kind kind,
      Parameter.Group group,
      List<String> choices) {}

  record Choice(String shelf, String name, String settings, String seed) {}

  static Catalogue ofModel() {
    Stream<Choice> presets =
        Arrays.stream(Preset.values())
            .sorted(Comparator.comparing(Preset::isPapers))
            .map(
                preset ->
                    new Choice(
                        preset.isPapers() ? "The paper's presets" : "Our presets",
                        preset.label(),
                        preset.parameters().toString(),
                        Long.toString(preset.typicalSeed())));
    Stream<Choice> finds =
        Resources.text("atlas.txt")
            .lines()
            .map(Splitter.on('|').trimResults()::splitToList)
            .map(
                find ->
                    new Choice(
                        "From the atlas",
                        find.get(0),
                        Parameters.parse(find.get(1)).toString(),
                        "1"));
    return new Catalogue(
        Parameter.declared().stream()
            .map(p -> new Control(p.label(), p.meaning(), p.kind(), p.group(), p.choices()))
            .toList(),
        Stream.concat(presets, finds).toList(),
        Arrays.stream(Goal.values()).filter(goal -> goal != Goal.CUSTOM).map(Goal::label).toList(),
        TimeSeries.COLUMNS);
  }
}
