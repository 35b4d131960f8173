package org.countersign.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.ledger.testing.Devices.done;
import static org.countersign.ledger.testing.Devices.failureCode;

import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.Viewpoint;
import org.countersign.ledger.Operation;
import org.countersign.ledger.Port;
import org.countersign.ledger.testing.Devices;
import org.countersign.simulator.testing.Sample;
import org.countersign.simulator.testing.Samples;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DemoDeviceTest {
    private final Sample sample = Samples.all().get(0);
    private final Rig rig = new Rig(sample.chain());

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void comesBackOnItsDashboardAndOpensTheAppWhenAsked() {
        rig.demo.setPlugged(false);
        assertThat(failureCode(rig.sign(sample.transaction().get()))).isEqualTo("no-device");
        rig.demo.setPlugged(true);
        assertThat(failureCode(rig.sign(sample.transaction().get()))).isEqualTo("dashboard");

        Port before = rig.demo.list().get(0);
        assertThat(done(rig.service.openApp(sample.chain().keys().apps(), step -> {}))
                        .app())
                .isEqualTo(rig.app);
        assertThat(rig.demo.list()).doesNotContain(before);
    }

    @Test
    void showsThePredictedScreensAndWaitsForItsUser() {
        rig.demo.setUser(DemoDevice.User.PERSON);
        Request request = sample.transaction().get();
        Operation<Signed> signing = rig.sign(request);
        Devices.await("the prompt", () -> rig.demo.screen().asking());
        assertThat(rig.demo.screen().pages())
                .isEqualTo(request.review(Viewpoint.UNKNOWN).deviceScreens());

        rig.demo.setLocked(true);
        assertThat(failureCode(signing)).isEqualTo("locked");
    }
}
