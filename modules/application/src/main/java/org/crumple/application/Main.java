package org.crumple.application;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;

/** Starts the platform if a window can be opened. The platform itself answers a bad display with a stack trace. */
public final class Main {
    private static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        try {
            GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        } catch (AWTError | HeadlessException | LinkageError fault) {
            System.err.println("error: The desktop cannot open a window. "
                    + String.valueOf(fault.getMessage()).strip());
            System.err.println("The commands need none. See \"crumple --help\".");
            System.exit(BAD_INPUT);
        }
        Class.forName("org.netbeans.Main").getMethod("main", String[].class).invoke(null, (Object) args);
    }
}
