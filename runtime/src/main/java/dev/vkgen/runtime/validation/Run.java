package dev.vkgen.runtime.validation;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One validation: where it is, and what the stubs have said so far. */
public final class Run implements Context {
    final DeviceState state;
    final boolean[] on;
    final List<Draft> violations = new ArrayList<>();
    final OpenRules open = new OpenRules();
    private Frame frame;
    private int rule;

    Run(DeviceState state, Frame root) {
        this.state = state;
        this.on = state.on;
        this.frame = root;
    }

    /** Says which of the struct's rules the next verdicts are about. */
    public Context rule(int index) {
        rule = index;
        return this;
    }

    /** The struct in hand. */
    public Frame frame() {
        return frame;
    }

    void moveTo(Frame frame) {
        this.frame = frame;
    }

    @Override
    public Violation violation(String member) {
        return record(new Draft(frame.binding.describe(rule), frame, member));
    }

    /** Like {@link #violation}, but this path, and those of further members, start at the validated struct. */
    public Violation violationFromRoot(String path) {
        return record(new Draft(frame.binding.describe(rule), frame.root(), path));
    }

    /** Reports input that is beyond what the validator will read. */
    Violation refuse(String id, String member, String text) {
        return record(new Draft(new String[] {"VKGEN-" + id, "", text}, frame, member));
    }

    private Violation record(Draft draft) {
        violations.add(draft);
        return draft;
    }

    @Override
    public void undecided(String reason) {
        open.add(frame.binding, rule, reason, false);
    }

    @Override
    public void unchecked(String reason) {
        open.add(frame.binding, rule, reason, true);
    }

    @Override
    public <T extends Struct> Optional<T> enclosing(Class<T> type) {
        for (Frame outer = frame.parent(); outer != null; outer = outer.parent()) {
            Struct struct = outer.type().view(outer.address());
            if (type.isInstance(struct)) {
                return Optional.of(type.cast(struct));
            }
        }
        return Optional.empty();
    }

    @Override
    public Device device() {
        return state.device;
    }
}
