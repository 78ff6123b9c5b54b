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
import org.crumple.material.spec.Material;
import org.crumple.meshing.Shape;

/**
 * A new case, as the answers to a few questions. Whatever has not been answered follows from what has: the specimen from
 * the kind of test, and the loading and the element size from the specimen.
 *
 * @param typed the answers, by the key of their field
 * @param mesh the specimen if its shape is {@code file}
 */
public record Draft(TestKind kind, Map<String, String> typed, Optional<MeshImport> mesh) {
    public static final Draft DEFAULT = new Draft(TestKind.AXIAL_PRESS, Map.of(), Optional.empty());

    /** The declared types of shape. */
    public static final List<String> SHAPES = Declared.names(Declared.SHAPE);

    private static final String SHAPE = "shape";
    private static final String MATERIAL = "material";
    private static final String TITLE = "title";
    private static final String STROKE = "test.stroke";
    private static final String ELEMENT_SIZE = ".mesh.size";

    public Draft of(TestKind otherKind) {
        return new Draft(otherKind, typed, mesh);
    }

    public Draft shaped(String type) {
        return typing(SHAPE, type);
    }

    public Draft from(Optional<MeshImport> file) {
        return new Draft(kind, typed, file);
    }

    public Draft madeOf(CatalogueEntry entry) {
        return typing(MATERIAL, entry.name());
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
        return new Draft(kind, Map.copyOf(answers), mesh);
    }

    public String shape() {
        return typed.getOrDefault(SHAPE, "round-tube");
    }

    public boolean isFromFile() {
        return shape().equals(MeshImport.SHAPE);
    }

    public CatalogueEntry material() {
        return Catalogue.named(typed.getOrDefault(MATERIAL, kind.material()));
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
        return kind.isCrash()
                ? crash().fields()
                : kind.loadingKeys.stream()
                        .map(key -> field(kind.fieldKey(key), Declared.loading(kind, key)))
                        .toList();
    }

    /** The kinetic energy that a crash starts with, in J, given the mass of all its parts in kg. */
    public Optional<Double> impactEnergy(double partsMass) {
        return kind.isCrash() ? Optional.of(crash().energy(partsMass)) : Optional.empty();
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
        Block options = isFromFile() ? new Block() : Block.of(List.of(elementSize()));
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
                .with("test", kind.test(testValues(), bounds().orElse(new Bounds(Vec3.ZERO, Vec3.ZERO))));
        return Block.write(whole.node(), 0) + "\n";
    }

    private Block parts(Block part) {
        Block turned = new Block().withAll(part);
        if (isVehicle()) {
            turned.with("rotation", "0 0 180 deg");
        }
        return switch (kind) {
            case IMPACT -> new Block().with(partName(), turned);
            case COLLISION ->
                new Block()
                        .with(partName(), part)
                        .with(secondName(), turned.with("position", crash().secondPosition()));
            default -> new Block().with(partName(), part);
        };
    }

    private Block testValues() {
        Block values = kind.isCrash() ? crash().values(partName(), secondName()) : Block.of(loading());
        return axis() == kind.axis ? values : values.with("axis", "x");
    }

    /** A vehicle meets a wall nose first. */
    private int axis() {
        return kind == TestKind.IMPACT && isVehicle() ? 0 : kind.axis;
    }

    private boolean isVehicle() {
        return shape().equals("vehicle");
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
        return shape().endsWith("-tube") ? "tube" : shape();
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

    private Field field(String key, Parameter<?> parameter) {
        return Field.answered(typed, key, parameter, () -> suggestion(key));
    }

    private String suggestion(String key) {
        if (key.equals(STROKE)) {
            return height().map(height -> Suggestions.stroke(kind, height, isHollow()))
                    .orElse(Suggestions.BLIND_STROKE);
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
