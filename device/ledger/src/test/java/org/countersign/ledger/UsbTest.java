package org.countersign.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.countersign.ledger.testing.Devices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsbTest {
    @ParameterizedTest
    @CsvSource({
        "0x1011,NANO_S",
        "0x0001,NANO_S",
        "0x4000,NANO_X",
        "0x5011,NANO_S_PLUS",
        "0x0005,NANO_S_PLUS",
        "0x6000,STAX",
        "0x7015,FLEX",
        "0x8000,NANO_GEN5",
        "0x9000,APEX_M",
        "0x0000,BLUE",
        "0x0015,BLUE",
        "0xa000,UNKNOWN",
        "0x5111,UNKNOWN"
    })
    void knowsEveryModelAndTriesUnknownOnes(int productId, Model model) {
        assertThat(Model.ofProductId(productId)).isEqualTo(model);
    }

    @ParameterizedTest
    @CsvSource({"-96,0,true", "0xffa0,2,true", "0,0,true", "0,1,false", "0xf1d0,0,false"})
    void picksTheCommandInterfaceAndNotTheFidoOne(int usagePage, int number, boolean picked) {
        assertThat(UsbConnector.carriesCommands(usagePage, number)).isEqualTo(picked);
    }

    @Test
    void tellsAClaimedLedgerFromNone(@TempDir Path bus) throws IOException {
        Files.writeString(Files.createDirectory(bus.resolve("1-1")).resolve("idVendor"), "046d\n");
        Files.createDirectory(bus.resolve("1-1.0"));
        assertThat(new LinuxUsb(bus).isClaimedByAnotherProgram()).isFalse();

        Files.writeString(Files.createDirectory(bus.resolve("1-2")).resolve("idVendor"), "2c97\n");
        assertThat(new LinuxUsb(bus).isClaimedByAnotherProgram()).isTrue();
    }

    @Test
    void tellsAVanishedNodeFromOneInUse(@TempDir Path dev) throws IOException {
        assertThat(LinuxUsb.whyNotOpened(dev.resolve("hidraw0"))).isEqualTo(new DeviceState.Absent());
        assertThat(LinuxUsb.whyNotOpened(Files.createFile(dev.resolve("hidraw0"))))
                .isEqualTo(new DeviceState.InUse());
    }

    @Test
    void showsTheUdevRuleWhenPermissionIsMissing() {
        Connector denied = new Connector() {
            @Override
            public List<Port> list() {
                return List.of(new Port("/dev/hidraw0", Model.NANO_X));
            }

            @Override
            public Transport open(Port port) {
                throw new DeviceException(new DeviceState.NoPermission());
            }
        };
        try (DeviceService service = new DeviceService(denied, Devices.BRISK)) {
            assertThatThrownBy(() -> Devices.done(service.run(DeviceServiceTest.SOLAR, step -> {}, Session::device)))
                    .hasMessageContaining("ATTRS{idVendor}==\"2c97\", TAG+=\"uaccess\"");
        }
    }
}
