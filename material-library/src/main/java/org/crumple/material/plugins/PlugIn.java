package org.crumple.material.plugins;

import java.nio.file.Path;

/**
 * Where an outside law comes from.
 *
 * @param model its name in case files
 * @param sha256 of the jar, in hexadecimal
 */
public record PlugIn(String model, Path jar, String sha256) {
    public String jarName() {
        return String.valueOf(jar.getFileName());
    }
}
