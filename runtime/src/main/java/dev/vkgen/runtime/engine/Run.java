package dev.vkgen.runtime.engine;

import dev.vkgen.runtime.Call;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.device.DeviceState;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.CommandBufferState;
import dev.vkgen.runtime.object.ObjectStore;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.support.CallView;
import dev.vkgen.runtime.use.IgnoredMembers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One validation: where it is, and what the stubs have said so far. */
public final class Run implements CheckContext {
    static final int MAX_VIOLATIONS = 10_000;

    /** The {@link #rule} between stubs, where what a helper leaves undecided is about no rule. */
    static final int NO_RULE = -1;

    /** The most elements and bytes of text that the stubs look at in all, counting each time. */
    private static final long MAX_READS = 1 << 28;

    /**
     * Which of the struct's rules the next verdicts are about. It is set before every stub, where the JIT compiler has
     * often stopped inlining and would leave a setter as a call.
     */
    public int rule = NO_RULE;

    final BoundValidator validator;
    final OpenRules open = new OpenRules();
    List<PendingFinding> violations = List.of();
    List<PendingFinding> warnings = List.of();

    private final DeviceState state;
    private final ObjectStore objects;
    private final @Nullable TrackedObject commandBuffer;
    private WalkFrame frame;
    private long readsLeft = MAX_READS;

    /** Copies are read by address, so they must stay reachable even if another thread destroys their object. */
    private @Nullable Set<StoredStruct> inUse;

    private @Nullable String assumption;
    private int assumingRule;

    /** Ends the validation at one of its bounds, from within a stub too. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super("The validation has reached one of its bounds. Let this exception pass.", null, false, false);
        }
    }

    Run(BoundValidator validator, DeviceState state, ObjectStore objects, WalkFrame root) {
        this.validator = validator;
        this.state = state;
        this.objects = objects;
        frame = root;
        Binding.Edge[] references = root.binding.references;
        ObjectType first = root.type().isCommand() && references.length > 0 ? references[0].handleType : null;
        commandBuffer = first != null && first.name().equals("VkCommandBuffer")
                ? objects.find(first, Memory.int64(root.address))
                : null;
    }

    @Override
    public Frame frame() {
        return frame;
    }

    void moveTo(WalkFrame frame) {
        this.frame = frame;
        rule = NO_RULE;
        assumption = null;
    }

    /** The call in hand, for the stubs of a command. */
    public Call call() {
        return new CallView(frame.type(), frame.address);
    }

    @Override
    public DeviceState deviceState() {
        return state;
    }

    @Override
    public Device device() {
        return state.device;
    }

    @Override
    public boolean providesExtender(int extender) {
        boolean isOwnDevice = state.equals(validator.state);
        if (isOwnDevice && validator.providedExtenders(frame.binding)[extender]) {
            return true;
        }
        List<String> providers = frame.type().extenders().providers(extender);
        boolean provided = providers.isEmpty();
        for (String provider : providers) {
            provided = provided || state.provides(provider);
        }
        if (isOwnDevice) {
            validator.providedExtenders(frame.binding)[extender] = provided;
        }
        return provided;
    }

    @Override
    public ObjectStore objects() {
        return objects;
    }

    @Override
    public @Nullable TrackedObject object(ObjectType type, long handle) {
        TrackedObject object = objects.find(type, handle);
        if (object == null) {
            undecided(type.whyNeeded());
        }
        return object;
    }

    @Override
    public @Nullable StoredStruct createInfo(ObjectType type, long handle) {
        StoredStruct info = createInfo(type, objects.find(type, handle));
        if (info != null) {
            if (inUse == null) {
                inUse = new HashSet<>();
            }
            inUse.add(info);
        }
        return info;
    }

    @Override
    public @Nullable StoredStruct createInfo(StoredStruct holder, ObjectType type, long handle) {
        return createInfo(type, holder.referenced(type, handle));
    }

    private @Nullable StoredStruct createInfo(ObjectType type, @Nullable TrackedObject object) {
        StoredStruct info = object == null ? null : object.createInfo();
        if (info == null) {
            undecided(type.whyNeeded());
        }
        return info;
    }

    @Override
    public @Nullable TrackedObject commandBuffer() {
        return commandBuffer;
    }

    @Override
    public @Nullable CommandBufferState recording() {
        CommandBufferState recording = commandBuffer == null ? null : commandBuffer.recording();
        if (recording == null || recording.isEnded) {
            undecided("it needs a command buffer that is known to be recording");
            return null;
        }
        return recording;
    }

    @Override
    public Violation violation(String member) {
        return violationAt(frame, member);
    }

    @Override
    public Violation violationAt(Frame start, String path) {
        PendingFinding finding = new PendingFinding(frame.binding.texts().get(rule), objects, start, path);
        String excuse =
                assumption != null && assumingRule == rule ? assumption : IgnoredMembers.excuse(this, start, path);
        if (excuse != null) {
            undecided(excuse);
        } else {
            violations = with(violations, finding);
        }
        return finding;
    }

    @Override
    public Violation warningAt(Frame start, String path, String id, String text) {
        PendingFinding finding = new PendingFinding(RuleText.own(id, text), objects, start, path);
        warnings = with(warnings, finding);
        return finding;
    }

    /** Reports a violation that no numbered rule stands for. */
    Violation refuse(String id, String member, String text) {
        PendingFinding finding = new PendingFinding(RuleText.own(id, text), objects, frame, member);
        violations = with(violations, finding);
        return finding;
    }

    /** Reports that the validation ended at the struct in hand. There is always room for this. */
    void reportExhausted(String text) {
        PendingFinding finding = new PendingFinding(RuleText.own("size-limit", text), objects, frame, "");
        finding.conflict("nothing from here on was checked");
        violations = new ArrayList<>(violations);
        violations.add(finding);
    }

    private static List<PendingFinding> with(List<PendingFinding> findings, PendingFinding finding) {
        if (findings.size() == MAX_VIOLATIONS) {
            throw new Exhausted();
        }
        List<PendingFinding> more = findings.isEmpty() ? new ArrayList<>() : findings;
        more.add(finding);
        return more;
    }

    @Override
    public void assume(String reason) {
        assumption = reason;
        assumingRule = rule;
    }

    @Override
    public void countReads(long reads) {
        readsLeft -= reads;
        if (readsLeft < 0) {
            throw new Exhausted();
        }
    }

    @Override
    public void undecided(String reason) {
        if (rule != NO_RULE) {
            open.add(frame.binding, rule, reason, false);
        }
    }

    @Override
    public void unchecked(String reason) {
        open.add(frame.binding, rule, reason, true);
    }

    @Override
    public <T extends Struct> Optional<T> enclosing(Class<T> type) {
        for (Frame outer = frame.parent(); outer != null && !outer.type().isCommand(); outer = outer.parent()) {
            Struct struct = outer.type().view(outer.address());
            if (type.isInstance(struct)) {
                return Optional.of(type.cast(struct));
            }
        }
        return Optional.empty();
    }
}
