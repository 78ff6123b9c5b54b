package org.crumple.cli;

import java.io.PrintWriter;

/** Joins the commands to the process: its streams, its signals and its exit status. */
public final class Main {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";

    private Main() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        loadVectorModule();
        Interrupts interrupts = new Interrupts();
        Terminal terminal = new Terminal(
                new PrintWriter(System.out, true, System.out.charset()),
                new PrintWriter(System.err, true, System.err.charset()),
                Boolean.getBoolean("crumple.terminal"),
                interrupts::watch);
        int status = Crumple.execute(terminal, args);
        System.exit(status == Crumple.CANCELLED ? interrupts.exitStatus() : status);
    }

    /** Adding the module with a flag works as well, but Java then prints a warning at every start. */
    private static void loadVectorModule() throws ReflectiveOperationException {
        if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, VECTOR_MODULE);
        }
    }
}
