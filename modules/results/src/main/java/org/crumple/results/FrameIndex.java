package org.crumple.results;

import java.util.List;
import java.util.stream.Collectors;
import org.crumple.core.findings.Place;

/** The text of frames.pvd, a ParaView collection. */
final class FrameIndex {
    private FrameIndex() {}

    static String write(List<FrameFile> frames) {
        return frames.stream()
                .map(frame -> "    <DataSet timestep=\"" + frame.time() + "\" file=\"" + frame.name() + "\"/>\n")
                .collect(Collectors.joining(
                        "",
                        "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"1.0\">\n  <Collection>\n",
                        "  </Collection>\n</VTKFile>\n"));
    }

    static List<FrameFile> parse(Place place, String text) {
        try {
            List<FrameFile> frames = XmlTag.all(text, "DataSet").stream()
                    .map(tag -> new FrameFile(Double.parseDouble(tag.attribute("timestep")), tag.attribute("file")))
                    .toList();
            if (frames.stream().allMatch(frame -> RunFiles.isFrame(frame.name()))) {
                return frames;
            }
            throw new IllegalArgumentException("A listed file is not a frame");
        } catch (IllegalArgumentException e) {
            throw RunFiles.damaged(place, "a run's list of frames");
        }
    }
}
