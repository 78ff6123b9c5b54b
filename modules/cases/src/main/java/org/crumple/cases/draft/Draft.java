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
import org.crumple.meshing.Shape;

/**
 * A new case, as the answers to a few questions. Whatever has not been answered follows from what has: the specimen from
 * the kind of test, and the stroke and the element size from the specimen.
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

    /** Answers a field. Emptying one that is required gives it back its suggestion. */
    public Draft typing(String key, String text) {
        Map<String, String> answers = new HashMap<>(typed);
        answers.put(key, text.strip());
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
        return kind.loadingKeys.stream()
                .map(key -> field("test." + key, Declared.key(Declared.PRESS, key)))
                .toList();
    }

    /** The specimen's size along the press, in metres; empty while the specimen has a fault. */
    public Optional<Double> height() {
        return bounds().map(bounds -> bounds.size().component(kind.axis));
    }

    /** The text of the case, for a file in this folder. It is well formed even if its values are not. */
    public String text(Path folder) {
        Block part = new Block()
                .with(SHAPE, isFromFile() ? fileShape(folder) : drawnShape())
                .with(MATERIAL, material().name());
        Block options = isFromFile() ? new Block() : values(List.of(elementSize()));
        if (!options.isEmpty()) {
            part.with("mesh", options);
        }
        Block whole = new Block()
                .with("format", new Node.Numeral(CaseKeys.NEWEST_FORMAT))
                .with(TITLE, title())
                .with(
                        "materials",
                        new Block().with(material().name(), material().declaration()))
                .with("parts", new Block().with(partName(), part))
                .with("test", kind.test(values(loading()), bounds().orElse(new Bounds(Vec3.ZERO, Vec3.ZERO))));
        return Block.write(whole.node(), 0) + "\n";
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
        String text = typed.get(key);
        boolean required = parameter.absence() instanceof Parameter.Absence.Refused;
        return new Field(key, parameter, text == null || (text.isEmpty() && required) ? suggestion(key) : text);
    }

    private String suggestion(String key) {
        if (key.equals(STROKE)) {
            return height().map(height -> Suggestions.stroke(
                            kind, height, drawn().filter(Suggestions::isHollow).isPresent()))
                    .orElse(Suggestions.BLIND_STROKE);
        }
        if (key.endsWith(ELEMENT_SIZE)) {
            return drawn().flatMap(shape -> Suggestions.elementSize(kind, shape))
                    .orElse("");
        }
        return kind.suggestions().getOrDefault(key, Suggestions.FIXED.getOrDefault(key, ""));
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
        return new Block().with("type", shape()).withAll(values(dimensions()));
    }

    private Block fileShape(Path folder) {
        return mesh.map(file -> file.shape(folder)).orElseGet(() -> new Block().with("type", shape()));
    }

    private static Block values(List<Field> fields) {
        Block block = new Block();
        fields.forEach(field ->
                field.value().ifPresent(value -> block.with(field.parameter().key(), value)));
        return block;
    }
}
