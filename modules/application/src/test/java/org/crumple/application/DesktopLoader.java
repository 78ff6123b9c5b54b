package org.crumple.application;

import java.awt.GraphicsEnvironment;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import org.junit.platform.launcher.LauncherInterceptor;

/**
 * Makes JUnit load the tests of the package {@code ui} inside the running application, so that they see its modules'
 * own classes. The application starts once, when the first such test is wanted.
 */
public final class DesktopLoader implements LauncherInterceptor {
    private static final String UI_PACKAGE = DesktopLoader.class.getPackageName() + ".ui.";
    private static final List<String> TEST_LIBRARIES = List.of("org.junit.", "org.opentest4j.", "org.assertj.");
    private static final ClassLoader OUTSIDE = DesktopLoader.class.getClassLoader();

    private static final ClassLoader ROUTER = new ClassLoader(OUTSIDE) {
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            return name.startsWith(UI_PACKAGE) && !GraphicsEnvironment.isHeadless()
                    ? Inside.LOADER.loadClass(name)
                    : super.loadClass(name, resolve);
        }
    };

    @Override
    public <T> T intercept(Invocation<T> invocation) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(ROUTER);
        try {
            return invocation.proceed();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    @Override
    public void close() {}

    /** Sees the tests and every module, and shares the test libraries with JUnit. */
    private static final class Inside extends URLClassLoader {
        static final ClassLoader LOADER = new Inside(Platform.start());

        private Inside(ClassLoader modules) {
            super(
                    new URL[] {
                        DesktopLoader.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                    },
                    modules);
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            return TEST_LIBRARIES.stream().anyMatch(name::startsWith)
                    ? OUTSIDE.loadClass(name)
                    : super.loadClass(name, resolve);
        }
    }
}
