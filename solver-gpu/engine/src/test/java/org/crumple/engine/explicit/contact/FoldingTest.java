package org.crumple.engine.explicit.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crumple.engine.explicit.contact.Crash.MM;
import static org.crumple.engine.explicit.contact.Crash.STEEL;
import static org.crumple.engine.explicit.contact.Crash.mm;

import java.util.ArrayList;
import java.util.List;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.BruteForceCrossings;
import org.crumple.engine.explicit.ExplicitSimulation;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.SimulationState;
import org.crumple.engine.model.SolverFailure;
import org.junit.jupiter.api.Test;

/** A square tube under a hammer, whose folds close on each other. */
class FoldingTest {
    private static final double WALL = 1.5 * MM;

    private static Model drop(double duration) {
        Mesh tube = Crash.sheet(24, 16, true, WALL, at -> {
            int face = (int) (4 * at.x() + 1e-9);
            double across = 2 * (4 * at.x() - face) - 1;
            double bump = (face % 2 == 0 ? 0.5 : -0.5) * Math.cos(Math.PI * across / 2) * Math.sin(Math.TAU * at.y());
            double angle = face * Math.PI / 2;
            return mm(
                    (12 + bump) * Math.cos(angle) - 12 * across * Math.sin(angle),
                    (12 + bump) * Math.sin(angle) + 12 * across * Math.cos(angle),
                    64 * at.y());
        });
        return new Crash()
                .body(tube, STEEL, Vec3.ZERO)
                .hammer(Bounds.of(tube.outline()).max().z(), 3, 40)
                .floor()
                .friction(0.2)
                .model(duration, true);
    }

    @Test
    void foldsNeverCrossAndNeitherThreadsNorARestartChangeThem() throws SolverFailure {
        Model model = drop(2.2e-3);
        List<SimulationState> states = new ArrayList<>();
        int[] triangles = Boundary.of(model.bodies().getFirst().mesh()).triangles();
        Crash.Result whole = Crash.run(model, 1, simulation -> {
            if (simulation.atCheckpoint()) {
                states.add(simulation.state());
                assertThat(BruteForceCrossings.count(simulation.positions(0), triangles))
                        .isZero();
            }
        });
        assertThat(Bounds.of(whole.positions().getFirst()).size().z()).isLessThan(24 * MM);
        assertThat(whole.penetration()).isLessThan(WALL / 2);
        assertThat(whole.imbalance()).isLessThan(0.005);

        SimulationState late = states.get(states.size() - 4);
        assertThat(late.arrays().get("vertex contacts")).hasSizeGreaterThan(50 * Spring.STATE_SIZE);
        try (ExplicitSimulation resumed = new ExplicitSimulation(model, 2)) {
            resumed.restore(late);
            while (!resumed.finished()) {
                resumed.advance(() -> false);
            }
            assertThat(resumed.positions(0)).isEqualTo(whole.positions().getFirst());
            assertThat(resumed.sample().energies()).isEqualTo(whole.last().energies());
        }
    }
}
