package org.crumple.runs;

import java.util.List;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.results.RunReader;
import org.crumple.results.Summary;

/** The plug-ins that a run depends on. A case cannot hold a copy of a law, so the run records which jar gave it. */
final class OutsideLaws {
    private OutsideLaws() {}

    static List<Summary.PlugIn> of(Job job) {
        return job.assembly().parts().keySet().stream()
                .flatMap(part -> job.assembly().source().materialsOf(part).stream())
                .flatMap(material -> material.plugIn().stream())
                .map(plugIn -> new Summary.PlugIn(plugIn.model(), plugIn.jarName(), plugIn.sha256()))
                .distinct()
                .toList();
    }

    static String describe(Summary.PlugIn plugIn) {
        return "plug-in: " + plugIn.model() + ", from " + plugIn.jar() + ", SHA-256 " + plugIn.sha256();
    }

    /** Refuses to go on with a run whose laws have since changed. A jar may have been renamed. */
    static void requireSameAs(Job job, RunReader stored) {
        List<String> digests = of(job).stream().map(Summary.PlugIn::sha256).toList();
        if (digests.isEmpty() || stored.checkpoint().isEmpty()) {
            return;
        }
        for (Summary.PlugIn used : stored.summary().plugIns()) {
            if (!digests.contains(used.sha256())) {
                throw new InputException(
                        Place.of(stored.folder().toString()),
                        "This run was started with another " + describe(used) + ".",
                        "Put that jar back, or start again with --overwrite.");
            }
        }
    }
}
