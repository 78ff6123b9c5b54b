package org.crumple.cases.assembly;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crumple.cases.model.Crash;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Rigid;
import org.crumple.cases.model.Setup;
import org.crumple.core.mesh.Mesh;

/** Expands a drop, an impact or a collision into the general model. */
final class CrashRig {
    private static final String HAMMER = "hammer";
    private static final String BED = "bed";
    private static final String WALL = "wall";

    /** A preload takes up this share of the blow's time, so that it does not crowd the blow off a chart. */
    private static final double PRELOAD_SHARE = 0.1;

    private CrashRig() {}

    /** The duration is that of the blow, in seconds. */
    static Setup expand(Crash crash, Map<String, Mesh> parts, double duration) {
        Rig rig = new Rig(crash.bench(), parts);
        crash.preload().ifPresent(preload -> {
            rig.steps.put("preload", new Setup.Step(preload.duration().orElse(PRELOAD_SHARE * duration), false));
            rig.loads.putAll(preload.loads());
        });
        rig.weigh(Optional.empty());
        String blow = switch (crash) {
            case Crash.Drop drop -> drop(rig, drop);
            case Crash.Impact impact -> impact(rig, impact);
            case Crash.Collision collision -> collision(rig, collision);
        };
        rig.steps.put(blow, new Setup.Step(duration, true));
        return rig.setup();
    }

    private static String drop(Rig rig, Crash.Drop drop) {
        Rigid hammer = Rigid.hammer(drop.mass(), rig.down.times(drop.speed()));
        rig.platen(HAMMER, rig.touching(rig.down), Optional.empty(), Optional.of(hammer));
        rig.driver.add(HAMMER);
        Plane bed = rig.touching(rig.up);
        rig.platen(BED, bed, Optional.empty(), Optional.empty());
        if (drop.clamped()) {
            rig.grip(BED, bed, Optional.empty());
        }
        return "drop";
    }

    private static String impact(Rig rig, Crash.Impact impact) {
        rig.platen(WALL, rig.touching(impact.wallNormal()), Optional.empty(), Optional.empty());
        rig.driver.add(WALL);
        Setup.Launch launch = new Setup.Launch(rig.down.times(impact.speed()), impact.spin(), Optional.empty());
        rig.velocities.put("flight", new Setup.InitialVelocity(List.of(), launch, Optional.empty()));
        return "impact";
    }

    private static String collision(Rig rig, Crash.Collision collision) {
        rig.tools.putAll(collision.tools());
        rig.supports.putAll(collision.supports());
        rig.velocities.putAll(collision.velocities());
        if (collision.floor()) {
            rig.platen("floor", rig.touching(rig.up), Optional.empty(), Optional.empty());
        }
        return "collision";
    }
}
