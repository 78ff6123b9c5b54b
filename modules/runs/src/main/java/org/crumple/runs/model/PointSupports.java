package org.crumple.runs.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.Timeline;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.Findings;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.NodeGroup;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.RigidHold;
import org.crumple.engine.model.RigidSupport;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.Support;
import org.crumple.engine.model.Tool;

/**
 * The supports of rigid bodies and couplings, one for each direction and spell. That of a coupling is an anchor: a driven
 * tool that touches nothing, to which an equation ties it. An anchor's travel is a turn times the coupling's radius.
 */
public final class PointSupports {
    /** Starts the names of anchors. No name in a case has a dot. */
    static final String ANCHOR = "anchor.";

    /** Every node of an equation is joined to every other, which fills the implicit scheme's matrix. */
    static final int MOST_TIED = 1000;

    final Map<String, Coupling> couplings;
    private final Assembly assembly;
    private final List<String> rigidNames;
    private final List<Entry> onBodies = new ArrayList<>();
    private final List<Entry> onCouplings = new ArrayList<>();

    record Entry(String name, String target, boolean turns, Motion motion, Timeline.Spell spell) {}

    PointSupports(Assembly assembly) {
        this.assembly = assembly;
        couplings = Coupling.all(assembly);
        rigidNames = List.copyOf(assembly.setup().rigidBodies().keySet());
        assembly.setup().supports().forEach((name, support) -> {
            if (assembly.pieces(support.set()).isEmpty()) {
                add(name, support, false, Supports.motions(assembly, support, support.motion(), support.held()));
                add(name, support, true, Supports.motions(assembly, support, support.turn(), support.turnsHeld()));
            }
        });
    }

    private void add(String name, Setup.Support support, boolean turns, List<Motion> motions) {
        List<Entry> entries = couplings.containsKey(support.set()) ? onCouplings : onBodies;
        for (Timeline.Spell spell : assembly.timeline().spells(support.steps())) {
            motions.forEach(motion -> entries.add(new Entry(name, support.set(), turns, motion, spell)));
        }
    }

    /** Refuses supports that contradict each other or a body's guides, and couplings that are too large to hold. */
    public static void check(Assembly assembly, Model model, CaseFile file, Findings findings) {
        PointSupports all = new PointSupports(assembly);
        for (boolean turns : new boolean[] {false, true}) {
            for (RigidBody body : model.dynamics().rigidBodies()) {
                Stream<Support> guides = RigidHold.across(turns ? body.turns() : body.slides()).stream()
                        .map(held -> new Support(
                                turns ? "turns" : "slides",
                                0,
                                new int[0],
                                Supports.still(held),
                                0,
                                Double.POSITIVE_INFINITY));
                Contradictions.refuses(
                        Stream.concat(guides, alike(all.onBodies, body.name(), turns))
                                .toList(),
                        model.endTime(),
                        "at " + Display.format(body.centre(), Dimension.LENGTH),
                        file,
                        findings);
            }
            all.couplings.forEach((name, coupling) -> Contradictions.refuses(
                    alike(all.onCouplings, name, turns).toList(),
                    model.endTime(),
                    "at " + Display.format(coupling.point(), Dimension.LENGTH),
                    file,
                    findings));
        }
        all.onCouplings.stream()
                .map(Entry::target)
                .distinct()
                .filter(name -> assembly.scheme() == Case.Scheme.IMPLICIT
                        && all.coupling(name).group.nodes().length > MOST_TIED)
                .forEach(name -> findings.error(
                        file.place("test.joints." + name + ".set"),
                        "The implicit scheme can hold a coupling of at most " + MOST_TIED + " nodes.",
                        "Use a smaller set or a rigid mass, or load it instead."));
    }

    private static Stream<Support> alike(List<Entry> entries, String target, boolean turns) {
        return entries.stream()
                .filter(entry -> entry.target.equals(target) && entry.turns == turns)
                .map(entry ->
                        new Support(entry.name, 0, new int[0], entry.motion, entry.spell.from(), entry.spell.until()));
    }

    /** A rigid body's index in the model; negative if there is none of this name. */
    int rigidBody(String name) {
        return rigidNames.indexOf(name);
    }

    Coupling coupling(String name) {
        return Objects.requireNonNull(couplings.get(name));
    }

    List<RigidSupport> ofRigidBodies() {
        return onBodies.stream()
                .map(entry -> new RigidSupport(
                        entry.name,
                        rigidBody(entry.target),
                        entry.turns,
                        entry.motion,
                        entry.spell.from(),
                        entry.spell.until()))
                .toList();
    }

    /** They are the model's last tools. */
    List<Tool> anchors() {
        return onCouplings.stream()
                .<Tool>map(entry -> {
                    Curve travel = entry.motion.travel();
                    double[] lengths = DoubleStream.of(travel.values())
                            .map(value -> value * lever(entry))
                            .toArray();
                    return new Tool.Plane(
                            ANCHOR + entry.name,
                            coupling(entry.target).point(),
                            entry.motion.direction(),
                            new Motion(entry.motion.direction(), new Curve(travel.times(), lengths)));
                })
                .toList();
    }

    /** One for each anchor, given the index of the first among the bodies and tools. */
    List<Joint> ties(int firstAnchor) {
        return IntStream.range(0, onCouplings.size())
                .mapToObj(index -> tie(onCouplings.get(index), firstAnchor + index))
                .toList();
    }

    private Joint tie(Entry entry, int anchor) {
        Coupling coupling = coupling(entry.target);
        Vec3 direction = entry.motion.direction();
        double[] weights = entry.turns
                ? coupling.spread(Vec3.ZERO, direction.times(lever(entry)))
                : coupling.spread(direction, Vec3.ZERO);
        NodeGroup group = coupling.group;
        List<Joint.Term> terms = new ArrayList<>();
        IntStream.range(0, group.nodes().length)
                .forEach(k -> terms.add(new Joint.Term(group.body(), group.nodes()[k], Vec3.at(weights, k))));
        terms.add(new Joint.Term(anchor, 0, direction.times(-1)));
        return new Joint.Equations(entry.name, List.of(terms));
    }

    private double lever(Entry entry) {
        return entry.turns ? coupling(entry.target).radius() : 1;
    }

    /** The summed force, or moment, of some of them. */
    Vec3 reactions(Sample sample, boolean turns, Predicate<Entry> counted) {
        Predicate<Entry> wanted = counted.and(entry -> entry.turns == turns);
        int firstSupport = sample.reactions().size() - onBodies.size();
        int firstAnchor = sample.tools().size() - onCouplings.size();
        return Totals.sum(
                        IntStream.range(0, onBodies.size()).filter(k -> wanted.test(onBodies.get(k))),
                        k -> sample.reactions().get(firstSupport + k))
                .minus(Totals.sum(
                        IntStream.range(0, onCouplings.size()).filter(k -> wanted.test(onCouplings.get(k))),
                        k -> sample.tools().get(firstAnchor + k).force().times(lever(onCouplings.get(k)))));
    }
}
