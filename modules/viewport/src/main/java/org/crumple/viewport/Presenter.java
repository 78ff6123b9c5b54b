package org.crumple.viewport;

/** Keeps the canvas showing one case or one run. It lives on the event thread, from its making until it is stopped. */
interface Presenter {
    /** Shows it again after a change of section, field or units. */
    void refresh();

    void stop();
}
