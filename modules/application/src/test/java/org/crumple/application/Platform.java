package org.crumple.application;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the built application in this process, as its launcher does, with a new user directory. */
final class Platform {
    static final Path HOME = Path.of(System.getProperty("crumple.application"));

    private Platform() {}

    /** Returns the loader that sees every module. */
    static ClassLoader start() {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try {
            Path user = Files.createTempDirectory(HOME.getParent(), "user-");
            System.setProperty("netbeans.home", HOME.resolve("platform").toString());
            System.setProperty("netbeans.dirs", HOME.resolve("crumple").toString());
            ClassLoader boot = new URLClassLoader(bootJars(), ClassLoader.getPlatformClassLoader());
            thread.setContextClassLoader(boot);
            String[] arguments = {"--userdir", user.toString(), "--branding", "crumple", "--nosplash"};
            boot.loadClass("org.netbeans.Main")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) arguments);
            Class<?> lookup = boot.loadClass("org.openide.util.Lookup");
            return (ClassLoader) lookup.getMethod("lookup", Class.class)
                    .invoke(lookup.getMethod("getDefault").invoke(null), ClassLoader.class);
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("The application did not start.", e);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static URL[] bootJars() throws IOException {
        List<URL> jars = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(HOME.resolve("platform/lib"), "*.jar")) {
            for (Path jar : files) {
                jars.add(jar.toUri().toURL());
            }
        }
        return jars.toArray(URL[]::new);
    }
}
