package dev.vkgen.runtime.call;

import java.util.List;

/**
 * What it takes to find and call one command.
 *
 * @param index its place in its {@link CommandSet}
 * @param names its primary name, then its aliases
 * @param returnsCode whether it returns a {@code VkResult}
 * @param providedBy a sentence that says which versions and extensions provide it
 * @param deviceExtensions for a query of a physical device, the extensions of which that device must have one; else
 *     none
 */
public record CommandInfo(
        int index,
        List<String> names,
        Level level,
        Signature signature,
        boolean returnsCode,
        String providedBy,
        List<String> deviceExtensions) {
    /** The kind of table that has a command. */
    public enum Level {
        GLOBAL,
        INSTANCE,
        DEVICE
    }

    public String name() {
        return names.getFirst();
    }

    /** Its name in a release that has promoted it. */
    public String nameWithoutVendor() {
        int end = name().length();
        while (Character.isUpperCase(name().charAt(end - 1))) {
            end--;
        }
        return name().substring(0, end);
    }
}
