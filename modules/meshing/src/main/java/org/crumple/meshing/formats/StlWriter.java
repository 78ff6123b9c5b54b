package org.crumple.meshing.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.Collapses;
import org.crumple.meshing.raw.RawMesh;

/** Writes binary STL: the outside of the solids, and the surface cells that do not lie on solids. */
final class StlWriter {
    private StlWriter() {}

    static void write(RawMesh mesh, OutputStream out) throws IOException {
        int[] triangles = triangles(mesh);
        if (triangles.length == 0) {
            throw new InputException("STL holds only surfaces, and the mesh has none.", "Choose another format.");
        }
        byte[] head = Arrays.copyOf("Crumple".getBytes(StandardCharsets.US_ASCII), StlReader.FIRST_FACET);
        ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).putInt(StlReader.TITLE_BYTES, triangles.length / 3);
        out.write(head);
        byte[] facet = new byte[StlReader.FACET_BYTES];
        ByteBuffer data = ByteBuffer.wrap(facet).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < triangles.length; at += 3) {
            Vec3 first = Vec3.at(mesh.coordinates(), triangles[at]);
            Vec3 second = Vec3.at(mesh.coordinates(), triangles[at + 1]);
            Vec3 third = Vec3.at(mesh.coordinates(), triangles[at + 2]);
            Vec3 area = second.minus(first).cross(third.minus(first));
            data.rewind();
            for (Vec3 vector : List.of(area.length() > 0 ? area.unit() : area, first, second, third)) {
                data.putFloat((float) vector.x()).putFloat((float) vector.y()).putFloat((float) vector.z());
            }
            out.write(facet);
        }
    }

    private static int[] triangles(RawMesh mesh) {
        List<ElementBlock> solids = new ArrayList<>();
        List<Boundary.Face> sheets = new ArrayList<>();
        for (CellBlock block : mesh.blocks()) {
            for (int cell = 0; block.type().dimension() > 1 && cell < block.size(); cell++) {
                int[] nodes = Collapses.usable(block, cell);
                if (block.type().dimension() == 3) {
                    solids.add(new ElementBlock(Collapses.solidType(nodes.length), nodes));
                } else if (nodes.length > 2) {
                    sheets.add(new Boundary.Face(nodes, cell));
                }
            }
        }
        List<Boundary.Face> faces = new ArrayList<>(Boundary.of(new Mesh(mesh.coordinates(), solids, mesh.nodeSets()))
                .faces());
        BitSet inSolid = new BitSet();
        solids.forEach(solid -> IntStream.of(solid.nodes()).forEach(inSolid::set));
        sheets.stream()
                .filter(face -> !IntStream.of(face.nodes()).allMatch(inSolid::get))
                .forEach(faces::add);
        return new Boundary(faces).triangles();
    }
}
