package dev.vkgen.bench.cold;

import com.example.Offscreen;
import com.example.Triangle;
import com.example.vk.DeviceCommands;
import com.example.vk.Profiles;
import com.example.vk.Vulkan;
import dev.vkgen.runtime.Device;
import java.util.List;

/** Dry-runs the triangle on 25 devices. */
public final class DryTriangles {
    private static final int COUNT = 25;

    private DryTriangles() {}

    public static void main(String[] args) {
        List<Device> devices = List.copyOf(Profiles.ALL.values());
        if (devices.size() < COUNT) {
            throw new IllegalStateException("There are " + devices.size()
                    + " devices. Set VKGEN_BENCH_DEVICES to a folder of Vulkan Profiles.");
        }
        for (Device target : devices.subList(devices.size() - COUNT, devices.size())) {
            try (DeviceCommands device = Vulkan.dryRun(target)) {
                Offscreen.draw(device, Triangle.Style.RENDER_PASS, 256);
            }
        }
    }
}
