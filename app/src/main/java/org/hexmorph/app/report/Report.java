package org.hexmorph.app.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.picture.ContactSheet;
import org.hexmorph.app.picture.Pictures;
import org.hexmorph.app.picture.SheetLayouts;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.search.Method;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;

/** Writes a study's page and pictures into its folder. */
public final class Report {
  private Report() {}

  public static List<Path> write(Study study, OutputFolder folder, Replays replays) {
    List<Path> files = new ArrayList<>();
    List<Result> leaders = StudyView.leaders(study, replays);
    if (!leaders.isEmpty()) {
      files.add(
          folder.write("leaders.png", Pictures.png(SheetLayouts.leaders(leaders, replays).draw())));
    }
    Optional<ContactSheet> diagram = SheetLayouts.diagram(study, replays);
    String name = study.plan().method() == Method.MAP ? "map.png" : "phase.png";
    diagram.ifPresent(sheet -> files.add(folder.write(name, Pictures.png(sheet.draw()))));
    files.add(
        folder.write(
            "report.html",
            Page.STUDY.html(StudyView.of(study, folder.path(), replays, diagram), false)));
    return files;
  }
}
