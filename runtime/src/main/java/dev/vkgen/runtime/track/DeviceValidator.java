package dev.vkgen.runtime.track;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Rules;
import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.Validator;
import dev.vkgen.runtime.engine.BoundValidator;
import dev.vkgen.runtime.object.ObjectStore;
import dev.vkgen.runtime.support.Catalog;

/** The validator that a generated package gives out. */
public final class DeviceValidator implements Validator {
    private final BoundValidator engine;

    private DeviceValidator(BoundValidator engine) {
        this.engine = engine;
    }

    /**
     * A validator with the generated stubs.
     *
     * @throws IllegalArgumentException if the device names something that the release does not know
     */
    public static Validator of(Catalog catalog, Device device) {
        return new DeviceValidator(new BoundValidator(catalog, device));
    }

    @Override
    public Report validate(Struct struct) {
        return engine.validate(struct, ObjectStore.NONE);
    }

    @Override
    public Validator with(Rules... overrides) {
        return new DeviceValidator(engine.with(overrides));
    }

    @Override
    public Validator suppressing(String... ids) {
        return new DeviceValidator(engine.suppressing(ids));
    }

    @Override
    public Device device() {
        return engine.device();
    }

    @Override
    public CallTracker tracker() {
        return new CallTracker(engine, false);
    }

    @Override
    public CallTracker trackerOfEveryCall() {
        return new CallTracker(engine, true);
    }
}
