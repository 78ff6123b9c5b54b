package org.crumple.application.ui;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Marks a class of this package whose tests drive the real application, with {@link Ui}. All share one start, so a
 * test opens the case that it needs. A test fails if the log gains an exception. To run one class:
 *
 * <pre>scripts/ui-test ShellTest</pre>
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(UiExtension.class)
@interface UiTest {}
