package org.crumple.cases.assembly;

import java.util.List;
import java.util.Map;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.Findings;
import org.crumple.core.mesh.Mesh;
import org.crumple.material.spec.Material;

/**
 * A case with its meshes made and its test in the general form.
 *
 * @param parts each in its place and cut at the planes of symmetry, in the order written
 * @param solidTools each in its place, whole
 * @param sets every set that is defined or used, by the name that refers to it, as one piece for each of its parts
 * @param choices what was chosen for the user, for the log
 */
public record Assembly(
        Case source,
        Setup setup,
        Case.Scheme scheme,
        Timeline timeline,
        Symmetry symmetry,
        Map<String, Mesh> parts,
        Map<String, Mesh> solidTools,
        Map<String, List<NodeSet>> sets,
        List<String> choices) {

    /** Reads, meshes and checks a case. Warnings go to the findings, and errors are thrown. */
    public static Assembly of(CaseFile file, Findings findings) {
        return new Assembler(file, file.read(findings), findings).assemble();
    }

    public Mesh part(String name) {
        return Lookup.in(parts, name);
    }

    /** A part's place in the order written. */
    public int indexOf(String part) {
        return List.copyOf(parts.keySet()).indexOf(part);
    }

    public Material materialOf(String part) {
        return source.materialOf(part);
    }

    /** In kg, without the part's mirror images. */
    public double modelledMass(String part) {
        return Masses.of(source, part, part(part));
    }

    public Mesh solidTool(String name) {
        return Lookup.in(solidTools, name);
    }

    /** A set whose use is such that it lies in one part. */
    public NodeSet set(String reference) {
        return Lookup.in(sets, reference).getFirst();
    }

    /** A set's nodes in each of its parts; none if the name is that of a tool, a rigid body or a coupling. */
    public List<NodeSet> pieces(String reference) {
        return sets.getOrDefault(reference, List.of());
    }

    /** Those of several sets. A node may be in more than one. */
    public List<NodeSet> pieces(List<String> references) {
        return references.stream()
                .flatMap(reference -> pieces(reference).stream())
                .toList();
    }

    /** The nodes that an initial velocity throws. */
    public List<NodeSet> thrownBy(Setup.InitialVelocity velocity) {
        return velocity.of().isEmpty()
                ? parts.keySet().stream()
                        .map(name -> NodeSet.whole(name, part(name)))
                        .toList()
                : pieces(velocity.of());
    }
}
