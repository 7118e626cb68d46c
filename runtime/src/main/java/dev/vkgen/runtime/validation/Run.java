package dev.vkgen.runtime.validation;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One validation: where it is, and what the stubs have said so far. */
public final class Run implements Context {
    static final int MAX_VIOLATIONS = 10_000;

    /** The most elements and bytes of text that the stubs look at in all, counting each time. */
    private static final long MAX_READS = 1 << 28;

    /**
     * Which of the struct's rules the next verdicts are about. It is set before every stub, where the JIT compiler has
     * often stopped inlining and would leave a setter as a call.
     */
    public int rule;

    final DeviceState state;
    final boolean[] on;
    final List<Draft> violations = new ArrayList<>();
    final OpenRules open = new OpenRules();
    private Frame frame;
    private long readsLeft = MAX_READS;

    /** Ends the validation at one of its bounds, from within a stub too. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super("The validation has reached one of its bounds. Let this exception pass.", null, false, false);
        }
    }

    Run(DeviceState state, Frame root) {
        this.state = state;
        this.on = state.on;
        this.frame = root;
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

    /** Reports that the validation ended at the struct in hand. There is always room for this. */
    void reportExhausted(String text) {
        Draft draft = new Draft(new String[] {"VKGEN-size-limit", "", text}, frame, "");
        draft.conflict("nothing from here on was checked");
        violations.add(draft);
    }

    /** Counts what a stub reads. Many structs may point to one array or string, which the walk may never enter. */
    void countReads(long reads) {
        readsLeft -= reads;
        if (readsLeft < 0) {
            throw new Exhausted();
        }
    }

    private Violation record(Draft draft) {
        if (violations.size() == MAX_VIOLATIONS) {
            throw new Exhausted();
        }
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
