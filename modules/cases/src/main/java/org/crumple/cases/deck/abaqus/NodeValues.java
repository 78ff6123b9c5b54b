package org.crumple.cases.deck.abaqus;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.crumple.cases.deck.Region;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.abaqus.Card;
import org.crumple.meshing.formats.abaqus.Row;
import org.crumple.meshing.formats.abaqus.Scope;
import org.crumple.meshing.raw.IntList;

/** Gathers lines that each give one node a value, so that the nodes with equal values make one region. */
final class NodeValues {
    private final Regions regions;
    private final boolean adds;
    private final Receiver receiver;
    private final Map<Slot, Given> pending = new LinkedHashMap<>();

    @FunctionalInterface
    interface Receiver {
        void accept(Place place, Region region, int freedom, double value);
    }

    private record Slot(int node, int freedom) {}

    private record Given(Place place, double value) {}

    private record Shared(int freedom, double value) {}

    /** Values on one freedom of a node either add up or replace each other. */
    NodeValues(Regions regions, boolean adds, Receiver receiver) {
        this.regions = regions;
        this.adds = adds;
        this.receiver = receiver;
    }

    /** The freedom, from 0, that a field gives from 1. */
    static int freedom(Card card, Row row, int field) {
        int freedom = row.integer(field);
        if (freedom < 1 || freedom > 6) {
            throw new Unsupported(
                    card, row.place(), " on freedom " + freedom, "Only the freedoms 1 to 6 are solved for.");
        }
        return freedom - 1;
    }

    /** For the node or set in a line's first field. */
    void put(Scope scope, Row row, int freedom, double value) {
        Region region = regions.nodes(scope, row.text(0), row.place());
        if (region.name().isEmpty()) {
            pending.merge(
                    new Slot(region.nodes()[0], freedom),
                    new Given(row.place(), value),
                    (old, given) -> adds ? new Given(old.place(), old.value() + given.value()) : given);
        } else {
            flush();
            send(row.place(), region, freedom, value);
        }
    }

    void flush() {
        Map<Shared, IntList> groups = new LinkedHashMap<>();
        Map<Shared, Place> places = new HashMap<>();
        pending.forEach((slot, given) -> {
            Shared shared = new Shared(slot.freedom(), given.value());
            groups.computeIfAbsent(shared, _ -> new IntList()).add(slot.node());
            places.putIfAbsent(shared, given.place());
        });
        pending.clear();
        groups.forEach((shared, nodes) -> send(
                places.getOrDefault(shared, Place.NOWHERE),
                Region.ofNodes("", nodes.toArray()),
                shared.freedom(),
                shared.value()));
    }

    private void send(Place place, Region region, int freedom, double value) {
        regions.resolve(region, freedom, (resolved, own) -> receiver.accept(place, resolved, own, value));
    }
}
