package org.crumple.material.spi;

import java.util.List;
import java.util.Map;

/**
 * Declares a law to case files and editors. A jar names its providers in
 * {@code META-INF/services/org.crumple.material.spi.LawProvider}; each is public, with a public constructor that takes nothing.
 */
public interface LawProvider {
    /** The value of a material's {@code model} key: small letters, digits and hyphens. */
    String name();

    /** One sentence on what the law is for. */
    String help();

    /** Without {@code density}, {@code source} and {@code verified}, which every material has. */
    List<Constant> constants();

    /**
     * Makes the law of one material.
     *
     * @param values every constant and {@code density}, by key, in SI and within range
     * @throws IllegalArgumentException to refuse constants that do not go together; the user sees its message
     */
    IsotropicLaw create(Map<String, Double> values);
}
