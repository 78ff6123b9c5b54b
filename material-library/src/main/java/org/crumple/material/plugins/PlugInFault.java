package org.crumple.material.plugins;

/** An outside law threw something. The message is for the user, and names the jar. */
public final class PlugInFault extends RuntimeException {
    PlugInFault(PlugIn plugIn, Throwable cause) {
        super(
                "The law \"" + plugIn.model() + "\" of the plug-in " + plugIn.jarName() + " failed (" + cause
                        + "). Check the material's constants, or send the plug-in's author what --debug prints.",
                cause);
    }
}
