package org.crumple.meshing.formats;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.io.AtomicFiles;
import org.crumple.meshing.formats.abaqus.AbaqusMesh;
import org.crumple.meshing.formats.dyna.DynaMesh;
import org.crumple.meshing.formats.scan.FileBytes;
import org.crumple.meshing.formats.scan.TextOutput;
import org.crumple.meshing.formats.scan.Tokens;
import org.crumple.meshing.raw.RawMesh;

/** Reads a mesh file of any known format, told by its content and its name, and writes one by its name. */
public final class MeshFormats {
    public static final List<MeshFormat> WRITTEN =
            List.of(MeshFormat.GMSH, MeshFormat.ABAQUS, MeshFormat.DYNA, MeshFormat.VTU, MeshFormat.STL);

    /** A mesh, and the format that it was found to be in. */
    public record Loaded(MeshFormat format, RawMesh mesh) {}

    private MeshFormats() {}

    /** Throws an {@link InputException} that names the file, if it cannot be read. */
    public static RawMesh read(Path file) {
        return load(file, new Findings()).mesh();
    }

    /** Likewise, and tells what was simplified or left out. */
    public static Loaded load(Path file, Findings findings) {
        Place place = Place.of(file.toString());
        try {
            Loaded loaded = load(file, new Notes(place, findings));
            if (loaded.mesh().nodeCount() == 0) {
                throw new InputException(
                        "The file holds no nodes that can be read as "
                                + loaded.format().title() + ".",
                        "Check that it is the file with the mesh in it.");
            }
            return loaded;
        } catch (InputException refusal) {
            throw refusal.at(place);
        } catch (OutOfMemoryError full) {
            throw new InputException(
                    place,
                    "The mesh does not fit in the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory at hand.",
                    "Mesh the part more coarsely, or give Java more memory.");
        }
    }

    /** The format that a file of this name is written in, or an {@link InputException}. */
    public static MeshFormat writtenAs(Path file) {
        return MeshFormat.named(file)
                .filter(WRITTEN::contains)
                .filter(_ -> !file.toString().endsWith(".vtp"))
                .orElseThrow(() -> new InputException(
                        Place.of(file.toString()),
                        "Meshes cannot be written with this ending.",
                        "End the name with one of " + endings(WRITTEN.stream()) + "."));
    }

    /** Replaces the file, whole or not at all. */
    public static void write(RawMesh mesh, Path file) throws IOException {
        MeshFormat format = writtenAs(file);
        if (mesh.cellCount() == 0 && format != MeshFormat.VTU) {
            throw new InputException(
                    Place.of(file.toString()), "The mesh has no elements to write.", "Only VTU holds nodes alone.");
        }
        switch (format) {
            case GMSH -> TextOutput.write(file, out -> new GmshWriter(mesh, out).write());
            case ABAQUS -> AbaqusMesh.write(mesh, file);
            case DYNA -> DynaMesh.write(mesh, file);
            case STL -> AtomicFiles.write(file, out -> StlWriter.write(mesh, out));
            default -> TextOutput.write(file, out -> VtuWriter.write(mesh, out));
        }
    }

    /** Whether a file's format lets it include others, so that a copy of it alone may not do. */
    public static boolean mayInclude(Path file) {
        return MeshFormat.of(file, FileBytes.read(file))
                .filter(MeshFormat::mayInclude)
                .isPresent();
    }

    /** The content of a VTU file with the same mesh. */
    public static byte[] asVtu(Path file) {
        StringWriter text = new StringWriter();
        try {
            VtuWriter.write(read(file), text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static Loaded load(Path file, Notes notes) {
        byte[] content = FileBytes.read(file);
        if (content.length == 0) {
            throw new InputException("The file is empty.", "Save the mesh again, or copy it again.");
        }
        MeshFormat format = MeshFormat.of(file, content)
                .orElseThrow(() -> new InputException(
                        "This is not a mesh in a known format.",
                        "Give a file of one of these kinds: " + endings(Stream.of(MeshFormat.values())) + "."));
        String name = file.toString();
        return new Loaded(
                format,
                switch (format) {
                    case GMSH -> GmshReader.read(new Tokens(name, content), notes);
                    case VTK -> LegacyVtkReader.read(new Tokens(name, content), notes);
                    case VTU -> VtuReader.read(content, notes);
                    case PLY -> PlyReader.read(new Tokens(name, content));
                    case STL -> StlReader.read(name, content);
                    case OBJ -> ObjReader.read(name, content, notes);
                    case NASTRAN -> NastranReader.read(file, content, notes);
                    case ABAQUS -> AbaqusMesh.read(file);
                    case DYNA -> DynaMesh.read(file, notes.findings());
                });
    }

    private static String endings(Stream<MeshFormat> formats) {
        return formats.map(format -> "." + format.extensions().getFirst()).collect(Collectors.joining(", "));
    }
}
