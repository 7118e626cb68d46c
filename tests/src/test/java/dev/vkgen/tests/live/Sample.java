package dev.vkgen.tests.live;

import dev.vkgen.harness.StructWriter;
import dev.vkgen.spec.model.Registry;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A generated render pass. The seed and its number decide it, so both processes can make it.
 *
 * @param mutations the members that were changed in a valid pass
 */
record Sample(int number, LiveDevice device, String type, List<String> mutations, Map<String, Object> value) {
    static final String SECOND_VERSION = "VkRenderPassCreateInfo2";

    /** How many samples in a row have one device, so that the native side has few to create after a crash. */
    private static final int RUN = 250;

    private static final List<LiveDevice> DEVICES = List.of(LiveDevice.values());

    static Sample of(Registry registry, long seed, int number) {
        Dice dice = new Dice(registry, seed << Integer.SIZE | number);
        LiveDevice device = DEVICES.get(number / RUN % DEVICES.size());
        String type = dice.oneIn(3) ? "VkRenderPassCreateInfo" : SECOND_VERSION;
        Map<String, Object> pass = ValidPass.of(dice, device, type.equals(SECOND_VERSION));
        List<String> mutations = new ArrayList<>();
        for (int left = dice.oneOf(List.of(0, 1, 1, 1, 1, 1, 2, 2, 2, 3)); left > 0; left--) {
            mutations.add(new Mutator(registry, dice).mutate(type, pass));
        }
        return new Sample(number, device, type, mutations, pass);
    }

    long write(Registry registry, Arena arena) {
        return StructWriter.completing(registry, arena).write(type, value);
    }
}
