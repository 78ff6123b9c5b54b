package org.crumple.cases.deck.lowering;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.crumple.cases.deck.Condition;
import org.crumple.cases.deck.Deck;
import org.crumple.cases.deck.Item;
import org.crumple.cases.deck.Step;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.parameters.Node;
import org.crumple.core.units.Dimension;
import org.crumple.material.spec.Materials;
import org.crumple.meshing.ElementChoice;

/** Writes a deck as a case. What it cannot write, it adds to the deck's report as unsupported. */
final class CaseWriter {
    /** A material without a density gets the one that gives it this speed of sound, in m/s. */
    private static final double SOUND_SPEED = 5000;

    private static final double MOST_EXPLICIT_ROWS = 5000;
    private static final double MOST_IMPLICIT_ROWS = 1000;

    /** An explicit run has about as many rows without being asked. */
    private static final double USUAL_EXPLICIT_ROWS = 500;

    private final Draft draft;
    private final Deck deck;
    private final Path path;
    private final Map<String, String> materialNames = new HashMap<>();
    private final Set<String> printed = new HashSet<>();

    CaseWriter(Deck deck, DeckUnits units, Path path) {
        this.deck = deck;
        this.path = path;
        if (deck.steps().isEmpty()) {
            throw new InputException(
                    "The deck has no step or end time, so there is nothing to solve.",
                    "Add one, or use the file as a part's shape in a case.");
        }
        for (Step step : deck.steps()) {
            if (!(step.duration() > 0 && Double.isFinite(step.duration()))) {
                throw new InputException(step.place(), "This step takes no time.", "Give it a duration above 0.");
            }
        }
        draft = new Draft(deck, units, String.valueOf(path.getFileName()));
        deck.report().throwIfUnsupported();
        if (draft.layout.parts.isEmpty()) {
            throw new InputException(
                    "The deck has no deformable elements.", "Give some solids or shells a section and a material.");
        }
        steps();
        new ToolWriter(draft).write();
        new JointWriter(draft).write();
        new SupportWriter(draft).write();
        new LoadWriter(draft).write();
        new VelocityWriter(draft).write();
        new ContactWriter(draft).write();
        deck.all(Item.Print.class).forEach(this::print);
        deck.all(Item.Damping.class).forEach(this::damping);
        // Parts come last, once every group that their meshes must hold is known.
        draft.layout.parts.forEach(this::part);
        solver();
    }

    /** The case, with its meshes in a folder beside it. */
    Node node(String meshFolder) {
        files().forEach((file, stored) -> stored.shape().put("path", meshFolder + "/" + file));
        return draft.root.node();
    }

    /** By the names of their files. */
    Map<String, Draft.Stored> files() {
        Names taken = new Names();
        Map<String, Draft.Stored> files = new LinkedHashMap<>();
        draft.meshes.forEach((name, stored) ->
                files.put(taken.claim(name.replaceAll("[^A-Za-z0-9_-]+", "-"), "mesh") + ".vtu", stored));
        return files;
    }

    Place placeOf(String key) {
        for (String above = key; !above.isEmpty(); above = above.substring(0, Math.max(0, above.lastIndexOf('.')))) {
            Place place = draft.places.get(above);
            if (place != null && !place.file().isEmpty()) {
                return new Place(place.file(), place.line(), 0, key);
            }
        }
        return new Place(path.toString(), 0, 0, key);
    }

    private String time(double value) {
        return draft.units.write(Dimension.TIME, value);
    }

    private void steps() {
        for (Step step : deck.steps()) {
            String name = draft.claim("steps", step.name(), "step " + (draft.stepNames.size() + 1));
            draft.stepNames.add(name);
            Tree entry = draft.add("steps", name, step.place()).put("duration", time(step.duration()));
            if (step.procedure() != Step.Procedure.STATIC) {
                entry.put("inertia", true);
            }
            if (step.longestIncrement() > 0 && step.longestIncrement() < step.duration()) {
                entry.put("maxTimeStep", time(step.longestIncrement()));
            }
        }
    }

    private void part(Part part) {
        Layout layout = draft.layout;
        Item.Section main = layout.mainSection(part.cells);
        Map<Item.Section, String> blockNames = new LinkedHashMap<>();
        Map<List<String>, String> byNameAndMaterial = new HashMap<>();
        Names names = new Names();
        IntFunction<String> blockOf = cell -> blockNames.computeIfAbsent(
                layout.sectionOf(cell).orElseThrow(),
                section -> byNameAndMaterial.computeIfAbsent(
                        List.of(section.name(), section.material()), _ -> names.claim(section.name(), "section")));
        Tree entry = draft.root.in("parts").in(part.name);
        draft.places.put("parts." + part.name, main.place());
        draft.putMesh(entry, part.name, layout.cells.mesh(part.cells, blockOf, layout.cells::thickness, part.groups));
        if (part.element() == ElementChoice.SOLID) {
            entry.in("mesh").put("element", "solid");
        }
        entry.put("material", material(main));
        blockNames.forEach((section, block) -> {
            if (!section.material().equals(main.material())) {
                entry.in("regions").in(block).put("of", block).put("material", material(section));
            }
        });
    }

    private String material(Item.Section section) {
        return materialNames.computeIfAbsent(section.material(), wanted -> {
            Item.Material material = deck.all(Item.Material.class).stream()
                    .filter(given -> given.name().equals(wanted))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            section.place(),
                            "There is no material \"" + wanted + "\".",
                            "Define it, or correct the name."));
            String name = draft.claim("materials", wanted, "material");
            Map<String, Node> constants = new LinkedHashMap<>();
            material.constants().node().find("model").ifPresent(model -> constants.put("model", model));
            constants.putAll(material.constants().node().fields());
            constants.putIfAbsent("source", new Node.Text(String.valueOf(path.getFileName())));
            if (!(MaterialWriter.number(material.constants().node(), "density", 0) > 0)) {
                constants.put("density", new Node.Numeral(madeUpDensity(material)));
            }
            Node.Fields bare = new Node.Fields(constants);
            MaterialWriter writer = new MaterialWriter(draft.units, bare);
            if (constants.containsKey("heating")) {
                draft.report.used(material.place(), "temperatures in " + writer.temperatureScale());
            }
            draft.places.put("materials." + name, material.place());
            draft.root.in("materials").put(name, writer.write(bare, Materials.declaration()));
            return name;
        });
    }

    private double madeUpDensity(Item.Material material) {
        if (draft.hasInertia() || !draft.conditions(Condition.Gravity.class).isEmpty()) {
            draft.report.unsupported(
                    material.place(), "A material without a density, under inertia or gravity,", "Give it a density.");
        } else {
            draft.report.approximated(
                    material.place(),
                    "A material without a density",
                    "It gets one that no static step feels, so its mass means nothing.");
        }
        double speed = SOUND_SPEED / draft.units.factor(Dimension.SPEED);
        return MaterialWriter.sample(material.constants().node())
                        .map(UnitInference.Sample::modulus)
                        .orElse(1.0)
                / (speed * speed);
    }

    private void print(Item.Print print) {
        Layout layout = draft.layout;
        int[] holders = layout.holders(print.region());
        int[] nodes = Arrays.stream(holders).filter(layout::isNode).toArray();
        String label =
                print.region().name().replaceAll("[\\[\\]\\p{Cntrl}]", "_").strip();
        if (label.isEmpty() || (nodes.length == 0 && holders.length != 1)) {
            draft.report.ignored(
                    print.place(),
                    "Output for the set " + label,
                    "It has no name, or is neither in a part nor in one rigid body.");
            return;
        }
        if (nodes.length > 0 && nodes.length < holders.length) {
            draft.report.approximated(
                    print.place(),
                    "Output for the set " + label,
                    "Its channels leave out the nodes of rigid bodies and tools.");
        }
        String target = nodes.length > 0
                ? draft.set(nodes, label)
                : layout.rigid(holders[0]).orElseThrow().name;
        if (print.reaction()) {
            probe("total-reaction", "reaction", label, target, print.place());
        }
        if (print.displacement()) {
            probe("displacement", "displacement", label, target, print.place());
        }
    }

    private void probe(String type, String channel, String label, String target, Place place) {
        if (printed.add(channel + " " + label.toLowerCase(Locale.ROOT))) {
            draft.add("probes", channel + " " + label, channel, place)
                    .put("type", type)
                    .put("set", target)
                    .put("label", label);
        }
    }

    private void damping(Item.Damping damping) {
        if (draft.hasInertia()) {
            draft.places.put("test.damping", damping.place());
            Tree entry = draft.test.in("damping");
            if (damping.mass() != 0) {
                entry.put("mass", draft.units.write(Dimension.RATE, damping.mass()));
            }
            if (damping.stiffness() != 0) {
                entry.put("stiffness", time(damping.stiffness()));
            }
        }
    }

    private void solver() {
        boolean shells = draft.layout.parts.stream().anyMatch(part -> part.hasShells);
        boolean explicit =
                shells || deck.steps().stream().anyMatch(step -> step.procedure() == Step.Procedure.EXPLICIT);
        boolean large = deck.steps().stream().anyMatch(Step::largeStrain);
        for (Step step : deck.steps()) {
            if (explicit && step.procedure() != Step.Procedure.EXPLICIT) {
                draft.report.approximated(
                        step.place(),
                        "An implicit step",
                        "It is solved explicitly, as " + (shells ? "shells must be." : "another step is."));
            }
            if (large && !step.largeStrain()) {
                draft.report.approximated(
                        step.place(),
                        "A geometrically linear step",
                        "It follows the change of shape, as another step does.");
            }
        }
        Tree solver = draft.root.in("solver").put("scheme", explicit ? "explicit" : "implicit");
        if (!large) {
            solver.put("smallStrain", true);
        }
        for (Item.MassScaling scaling : deck.all(Item.MassScaling.class)) {
            if (explicit && scaling.timeStep() > 0) {
                draft.places.put("solver.massScaling", scaling.place());
                solver.put("massScaling", time(scaling.timeStep()));
            }
        }
        double end = draft.clock.end();
        deck.all(Item.OutputInterval.class).stream()
                .mapToDouble(Item.OutputInterval::interval)
                .filter(interval -> interval > 0 && interval < (explicit ? end / USUAL_EXPLICIT_ROWS : end))
                .map(interval -> Math.max(interval, end / (explicit ? MOST_EXPLICIT_ROWS : MOST_IMPLICIT_ROWS)))
                .min()
                .ifPresent(interval -> solver.put("outputInterval", time(interval)));
    }
}
