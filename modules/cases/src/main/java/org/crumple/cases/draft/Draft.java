package org.crumple.cases.draft;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crumple.cases.model.Geometry;
import org.crumple.cases.schema.CaseKeys;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.parameters.Node;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.material.catalogue.Catalogue;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.spec.Material;
import org.crumple.meshing.Shape;

/**
 * A new case, as the answers to a few questions. Whatever has not been answered follows from what has: the specimen from
 * the kind of test, and the loading and the element size from the specimen.
 *
 * @param typed the answers, by the key of their field
 * @param mesh the specimen if its shape is {@code file}
 * @param chosen the material, from the catalogue or the user's library
 */
public record Draft(
        TestKind kind, Map<String, String> typed, Optional<MeshImport> mesh, Optional<CatalogueEntry> chosen) {
    public static final Draft DEFAULT = new Draft(TestKind.AXIAL_PRESS, Map.of(), Optional.empty(), Optional.empty());

    /** The size of a specimen that has a fault, in m, so that no other fault is reported. */
    private static final Vec3 STAND_IN = new Vec3(0.05, 0.05, 0.05);

    private static final String SHAPE = "shape";
    private static final String MATERIAL = "material";
    private static final String TITLE = "title";
    private static final String STROKE = "test.stroke";
    private static final String SPEED = "test.speed";
    private static final String ELEMENT_SIZE = ".mesh.size";

    public Draft of(TestKind otherKind) {
        return new Draft(otherKind, typed, mesh, chosen);
    }

    public Draft shaped(String type) {
        return typing(SHAPE, type);
    }

    public Draft from(Optional<MeshImport> file) {
        return new Draft(kind, typed, file, chosen);
    }

    public Draft madeOf(CatalogueEntry entry) {
        return new Draft(kind, typed, mesh, Optional.of(entry));
    }

    public Draft titled(String title) {
        return typing(TITLE, title);
    }

    /** Answers a field. Emptying one that is required gives it back its suggestion, and of a speed and a height, the later stands. */
    public Draft typing(String key, String text) {
        Map<String, String> answers = new HashMap<>(typed);
        answers.put(key, text.strip());
        List<String> rivals = List.of(kind.fieldKey(CrashLoading.SPEED), kind.fieldKey(CrashLoading.HEIGHT));
        if (rivals.contains(key) && !text.isBlank()) {
            answers.remove(rivals.get(1 - rivals.indexOf(key)));
        }
        return new Draft(kind, Map.copyOf(answers), mesh, chosen);
    }

    /** One of those that the kind of test is offered with. */
    public String shape() {
        List<String> offered = kind.shapes();
        return Optional.ofNullable(typed.get(SHAPE)).filter(offered::contains).orElse(offered.getFirst());
    }

    public boolean isFromFile() {
        return shape().equals(MeshImport.SHAPE);
    }

    public CatalogueEntry material() {
        return chosen.orElseGet(() -> Catalogue.named(kind.material()));
    }

    public String title() {
        String title = typed.getOrDefault(TITLE, "");
        return title.isEmpty() ? kind.title + ", " + material().name() + " " + partName() : title;
    }

    /** The shape's dimensions and then its element size; none for a file. */
    public List<Field> specimen() {
        return isFromFile()
                ? List.of()
                : Stream.concat(dimensions().stream(), Stream.of(elementSize())).toList();
    }

    public List<Field> loading() {
        return switch (kind.family()) {
            case PRESS -> kind.loadingKeys.stream().map(this::pressField).toList();
            case LAB -> lab().fields();
            case CRASH -> crash().fields();
        };
    }

    /** The kinetic energy that a crash starts with, in J, given the mass of all its parts in kg. */
    public Optional<Double> impactEnergy(double partsMass) {
        return kind.family() == TestKind.Family.CRASH ? Optional.of(crash().energy(partsMass)) : Optional.empty();
    }

    /** The specimen's size along the test, in metres; empty while the specimen has a fault. */
    public Optional<Double> height() {
        return bounds().map(bounds -> bounds.size().component(axis()));
    }

    /** The text of the case, for a file in this folder. It is well formed even if its values are not. */
    public String text(Path folder) {
        Block part = new Block()
                .with(SHAPE, isFromFile() ? fileShape(folder) : drawnShape())
                .with(MATERIAL, material().name());
        Block options = isFromFile()
                ? mesh.map(file -> file.options(false)).orElseGet(Block::new)
                : Block.of(List.of(elementSize()));
        if (!options.isEmpty()) {
            part.with("mesh", options);
        }
        Block whole = new Block()
                .with("format", new Node.Numeral(CaseKeys.NEWEST_FORMAT))
                .with(TITLE, title())
                .with(
                        "materials",
                        new Block().with(material().name(), material().declaration()))
                .with("parts", parts(part))
                .with(
                        "test",
                        kind.test(testValues(), bounds().orElse(new Bounds(Vec3.ZERO, Vec3.ZERO)), law().needsTime()));
        return Block.write(whole.node(), 0) + "\n";
    }

    private Block parts(Block part) {
        Block turned = new Block().withAll(part);
        if (isVehicle()) {
            turned.with("rotation", "0 0 180 deg");
        }
        return switch (kind) {
            case BEND -> new Block().with(partName(), isLaidDown() ? part.with("rotation", "0 90 0 deg") : part);
            case IMPACT -> new Block().with(partName(), turned);
            case COLLISION ->
                new Block()
                        .with(partName(), part)
                        .with(secondName(), turned.with("position", crash().secondPosition()));
            default -> new Block().with(partName(), part);
        };
    }

    private Block testValues() {
        Block values = switch (kind.family()) {
            case PRESS -> Block.of(loading());
            case LAB -> lab().values();
            case CRASH -> crash().values(partName(), secondName());
        };
        return axis() == kind.axis ? values : values.with("axis", "x");
    }

    /** A vehicle meets a wall nose first. */
    private int axis() {
        return kind == TestKind.IMPACT && isVehicle() ? 0 : kind.axis;
    }

    private boolean isVehicle() {
        return shape().equals("vehicle");
    }

    /** Rods, tubes and whatever else stands on end are turned to lie along x on the rollers. */
    private boolean isLaidDown() {
        Vec3 size = size();
        boolean anyWayUp = isFromFile() || shape().equals("box");
        return kind == TestKind.BEND && (!anyWayUp || size.z() > Math.max(size.x(), size.y()));
    }

    private Vec3 size() {
        return bounds().map(Bounds::size).orElse(STAND_IN);
    }

    private MaterialLaw law() {
        return material().material().law();
    }

    private LabLoading lab() {
        Vec3 size = size();
        Vec3 lying = isLaidDown() ? new Vec3(size.z(), size.y(), size.x()) : size;
        return new LabLoading(kind, typed, drawn(), lying, law());
    }

    private CrashLoading crash() {
        Material made = material().material();
        Optional<Resistance> specimen = isFromFile()
                ? mesh.flatMap(MeshImport::volume)
                        .flatMap(volume -> height().map(height -> Resistance.ofUnknown(height, volume, made)))
                : drawn().map(shape -> Resistance.of(shape, axis(), made));
        return new CrashLoading(
                kind,
                typed,
                specimen.filter(Resistance::isSound).orElse(Resistance.STAND_IN),
                Suggestions.crushedShare(kind, isHollow()));
    }

    private boolean isHollow() {
        return drawn().filter(Suggestions::isHollow).isPresent();
    }

    private String secondName() {
        return partName() + " 2";
    }

    private String partName() {
        if (isFromFile()) {
            return mesh.map(MeshImport::partName).orElse("part");
        }
        if (kind.family() == TestKind.Family.LAB && List.of("box", "cylinder").contains(shape())) {
            return kind == TestKind.INDENT ? "block" : "bar";
        }
        return shape().replaceFirst("^(round|square|flat)-", "");
    }

    private List<Field> dimensions() {
        return Declared.option(Declared.SHAPE, shape()).parameters().stream()
                .filter(parameter -> parameter.kind() instanceof Numeric<?>)
                .map(parameter -> field(shape() + "." + parameter.key(), parameter))
                .toList();
    }

    private Field elementSize() {
        return field(shape() + ELEMENT_SIZE, Declared.key(Declared.MESH, "size"));
    }

    private Field pressField(String key) {
        return field(kind.fieldKey(key), Declared.loading(kind, key));
    }

    private Field field(String key, Parameter<?> parameter) {
        return Field.answered(typed, key, parameter, () -> suggestion(key));
    }

    private String suggestion(String key) {
        if (key.equals(STROKE)) {
            return height().map(height -> Suggestions.stroke(kind, height, isHollow()))
                    .orElse(Suggestions.BLIND_STROKE);
        }
        if (key.equals(SPEED)) {
            return Suggestions.speed(law(), pressField("stroke"));
        }
        if (key.endsWith(ELEMENT_SIZE)) {
            return drawn().flatMap(shape -> Suggestions.elementSize(kind, shape))
                    .orElse("");
        }
        return kind.suggestion(key);
    }

    private Optional<Bounds> bounds() {
        return isFromFile() ? mesh.map(MeshImport::bounds) : drawn().map(Shape::bounds);
    }

    private Optional<Shape> drawn() {
        return isFromFile()
                ? Optional.empty()
                : Declared.meaning(Declared.SHAPE, drawnShape().node())
                        .map(source -> ((Geometry.Source.Drawn) source).shape());
    }

    private Block drawnShape() {
        return new Block().with("type", shape()).withAll(Block.of(dimensions()));
    }

    private Block fileShape(Path folder) {
        return mesh.map(file -> file.shape(folder)).orElseGet(() -> new Block().with("type", shape()));
    }
}
