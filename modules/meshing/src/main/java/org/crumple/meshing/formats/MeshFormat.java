package org.crumple.meshing.formats;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crumple.meshing.formats.scan.FileBytes;

/** The formats that can be read, each with the start that gives it away and the endings of its files' names. */
public enum MeshFormat {
    GMSH("Gmsh", "\\A\\$(meshformat|comments)\\b", "msh"),
    VTK("legacy VTK", "\\A# *vtk datafile", "vtk"),
    VTU("VTU", "\\A(<\\?xml|<vtkfile)", "vtu vtp"),
    PLY("PLY", "\\Aply\\s", "ply"),
    STL("STL", "\\Asolid\\b", "stl"),
    DYNA("LS-DYNA", "^\\*(keyword|element_s|part *$|control_)", "k key dyn"),
    ABAQUS("Abaqus", "^\\*(heading|node|element|part|include)\\b", "inp"),
    NASTRAN("Nastran", "^(begin +bulk|cend\\b|grid[*, \\t])", "bdf nas dat fem blk bulk nastran"),
    OBJ("OBJ", "^v[ \\t]+[-+.\\d]", "obj");

    private static final int HEAD_BYTES = 1 << 16;

    private final String title;
    private final Pattern mark;
    private final String extensions;

    MeshFormat(String title, String mark, String extensions) {
        this.title = title;
        this.mark = Pattern.compile(mark, Pattern.MULTILINE);
        this.extensions = extensions;
    }

    public String title() {
        return title;
    }

    /** In lower case, without the dot. */
    public List<String> extensions() {
        return List.of(extensions.split(" "));
    }

    /** Whether its files hold only skins, as of a printed part, and no elements. */
    public boolean isSkin() {
        return this == STL || this == OBJ || this == PLY;
    }

    boolean mayInclude() {
        return this == ABAQUS || this == DYNA || this == NASTRAN;
    }

    /** By the ending of a file's name alone. */
    public static Optional<MeshFormat> named(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> format.extensions().stream().anyMatch(ending -> name.endsWith("." + ending)))
                .findFirst();
    }

    /** The name decides unless the content plainly says otherwise. */
    static Optional<MeshFormat> of(Path file, byte[] content) {
        String head = head(content);
        Optional<MeshFormat> named = named(file);
        return named.filter(format -> format.mark.matcher(head).find())
                .or(() -> Optional.of(STL).filter(_ -> StlReader.fitsBinary(content)))
                .or(() -> named.filter(format -> format == DYNA || (format == STL && head.indexOf(0) >= 0)))
                .or(() -> Stream.of(values())
                        .filter(format -> format.mark.matcher(head).find())
                        .findFirst())
                .or(() -> named);
    }

    /** How a file starts, in lower case. */
    static String head(byte[] content) {
        byte[] start = FileBytes.narrow(Arrays.copyOf(content, Math.min(content.length, HEAD_BYTES)));
        return new String(start, StandardCharsets.ISO_8859_1).stripLeading().toLowerCase(Locale.ROOT);
    }
}
