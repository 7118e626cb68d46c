package dev.vkgen.runtime;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** The devices that a program ships for, each with its validator. Immutable and thread-safe. */
public final class Targets {
    private final Map<String, Validator> validators;

    private Targets(Map<String, Validator> validators) {
        this.validators = validators;
    }

    /**
     * Binds each device once.
     *
     * @param devices by name, in the order in which reports list them
     * @param validator such as {@code Vulkan::validator}
     * @throws IllegalArgumentException if there is no device, on which anything would pass
     */
    public static Targets of(Map<String, Device> devices, Function<Device, Validator> validator) {
        if (devices.isEmpty()) {
            throw new IllegalArgumentException("There are no target devices. Give at least one.");
        }
        Map<String, Validator> validators = new LinkedHashMap<>();
        devices.forEach((name, device) -> validators.put(name, validator.apply(device)));
        return new Targets(validators);
    }

    /** Checks a struct on every device, as {@link Validator#validate} does on one. */
    public TargetReport validate(Struct struct) {
        Map<String, Report> reports = new LinkedHashMap<>();
        validators.forEach((name, validator) -> reports.put(name, validator.validate(struct)));
        return TargetReport.of(reports);
    }
}
