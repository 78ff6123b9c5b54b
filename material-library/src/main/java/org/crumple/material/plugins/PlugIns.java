package org.crumple.material.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.Place;
import org.crumple.core.io.UserFolder;
import org.crumple.material.spi.LawProvider;

/**
 * The outside laws that could be loaded.
 *
 * @param problems a warning for each jar or law that could not
 */
public record PlugIns(List<OutsideModel> models, List<Finding> problems) {
    public static final String VARIABLE = "CRUMPLE_PLUGINS";
    public static final PlugIns NONE = new PlugIns(List.of(), List.of());

    private static final String SERVICES = "META-INF/services/" + LawProvider.class.getName();

    /** The user's plug-in folder, and then the jars and folders on {@value #VARIABLE}. */
    public static List<Path> searchPath() {
        return UserFolder.searchPath("plug-ins", VARIABLE);
    }

    /**
     * Loads jars, and the jars in folders. The first place need not exist.
     *
     * @param takenNames those of the built-in laws
     */
    public static PlugIns load(List<Path> places, Collection<String> takenNames) {
        Findings problems = new Findings();
        List<OutsideModel> found = new ArrayList<>();
        Set<String> digests = new HashSet<>();
        for (Path jar : jarsIn(places, problems)) {
            try {
                String digest = sha256(jar);
                if (digests.add(digest)) {
                    found.addAll(modelsIn(jar, digest));
                }
            } catch (Exception | LinkageError | ServiceConfigurationError | AssertionError | StackOverflowError fault) {
                problems.warning(
                        Place.of(jar.toString()),
                        "This plug-in is not loaded: " + reason(fault) + ".",
                        "Remove it, or ask its author for another.");
            }
        }
        List<OutsideModel> usable = found.stream()
                .filter(model -> hasOwnName(model, found, takenNames, problems))
                .toList();
        return new PlugIns(usable, problems.all());
    }

    private static List<Path> jarsIn(List<Path> places, Findings problems) {
        List<Path> jars = new ArrayList<>();
        for (Path place : places) {
            try {
                if (Files.isRegularFile(place)) {
                    jars.add(place);
                } else if (Files.exists(place) || !place.equals(places.getFirst())) {
                    jars.addAll(UserFolder.filesIn(place, ".jar"));
                }
            } catch (IOException unreadable) {
                problems.warning(
                        Place.of(place.toString()),
                        "This is not a plug-in's jar, or a folder that can be read.",
                        "Check " + VARIABLE + ".");
            }
        }
        return jars;
    }

    /** The loader stays open for as long as the laws may be used, which is until the process ends. */
    private static List<OutsideModel> modelsIn(Path jar, String digest) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            if (file.getEntry(SERVICES) == null) {
                throw new IllegalArgumentException("it has no " + SERVICES);
            }
        } catch (ZipException damaged) {
            throw new IllegalArgumentException("it is damaged, or is not a jar", damaged);
        }
        ClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, new StableClasses());
        List<OutsideModel> models = ServiceLoader.load(LawProvider.class, loader).stream()
                .map(provider -> OutsideModel.of(provider.get(), jar, digest))
                .toList();
        if (models.isEmpty()) {
            throw new IllegalArgumentException("its " + SERVICES + " names no class");
        }
        return models;
    }

    /** Of two outside laws with one name neither is used, since a case could not say which it means. */
    private static boolean hasOwnName(
            OutsideModel model, List<OutsideModel> all, Collection<String> takenNames, Findings problems) {
        String name = model.plugIn().model();
        List<String> owners = all.stream()
                .map(OutsideModel::plugIn)
                .filter(other -> other.model().equals(name))
                .map(other -> other.jar().toString())
                .toList();
        if (takenNames.contains(name)) {
            problems.warning(
                    Place.of(model.plugIn().jar().toString()),
                    "This plug-in's law \"" + name + "\" is not loaded, because a built-in law has that name.",
                    "Remove it, or ask its author to rename the law.");
        } else if (owners.size() > 1) {
            problems.warning(
                    Place.NOWHERE,
                    "The law \"" + name + "\" is not loaded, because it is declared more than once: in "
                            + String.join(" and ", owners) + ".",
                    "Keep only one.");
        }
        return !takenNames.contains(name) && owners.size() == 1;
    }

    /** A fault as part of a sentence. */
    static String reason(Throwable fault) {
        if (fault instanceof UnsupportedClassVersionError) {
            return "it was compiled for a Java newer than " + Runtime.version().feature();
        }
        if (fault instanceof NoClassDefFoundError) {
            return "it needs the class " + fault.getMessage() + ", which is not in it";
        }
        if (fault instanceof IllegalArgumentException && fault.getMessage() != null) {
            return fault.getMessage().replaceFirst("\\.$", "");
        }
        Throwable cause = fault.getCause();
        return cause == null ? fault.toString() : reason(cause);
    }

    private static String sha256(Path file) throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        try (InputStream stream = new DigestInputStream(Files.newInputStream(file), digest)) {
            stream.transferTo(OutputStream.nullOutputStream());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Shows a plug-in the JDK and the stable package, so it works alike in the desktop and in the solver. */
    private static final class StableClasses extends ClassLoader {
        StableClasses() {
            super(ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (!name.startsWith(LawProvider.class.getPackageName() + ".")) {
                throw new ClassNotFoundException(name);
            }
            return Class.forName(name, false, LawProvider.class.getClassLoader());
        }
    }
}
