package dev.vkgen.runtime.validation;

import dev.vkgen.runtime.memory.Chain;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.support.Extenders;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import org.jspecify.annotations.Nullable;

/** Takes the stubs to a struct, its chain and all that it validly points to, within fixed bounds. */
final class Walk {
    private static final int MAX_DEPTH = 64;

    private final BoundValidator validator;
    private final Run run;
    private long budget = Memory.MAX_TOTAL;

    Walk(BoundValidator validator, Run run) {
        this.validator = validator;
        this.run = run;
    }

    /** Checks the validated struct. */
    void start(Frame root) {
        try {
            visit(root);
        } catch (Run.Exhausted e) {
            run.reportExhausted("One validation reads at most " + Memory.MAX_TOTAL + " elements, " + MAX_DEPTH
                    + " levels deep, rereads them only so often, and ends after " + Run.MAX_VIOLATIONS
                    + " violations.");
        }
    }

    /** Checks the struct that a frame has been set to. */
    private void visit(Frame frame) {
        Binding binding = frame.binding;
        long address = frame.address;
        run.moveTo(frame);
        frame.chainLength = binding.hasChain && !frame.isChained() && Chain.next(address) != 0 ? measure(address) : 0;
        if (budget < 0 || frame.depth > MAX_DEPTH) {
            throw new Run.Exhausted();
        }
        if (binding.rules != null) {
            binding.rules.checkAll(address, run);
        }
        if (frame.chainLength > 0) {
            visitChain(frame);
        }
        // Which arm of a union is active only the struct around it can say.
        if (!binding.type.isUnion()) {
            for (Binding.Edge edge : binding.edges) {
                follow(frame, edge);
            }
        }
    }

    private int measure(long head) {
        int length = Chain.length(head);
        budget -= (long) length * length;
        if (!Chain.endsAfter(head, length)) {
            budget -= Chain.MAX_LENGTH;
            run.refuse(
                    "pNext-endless",
                    "pNext",
                    "A pNext chain must end: it must have no cycle, and at most " + Chain.MAX_LENGTH + " structs.");
        }
        return length;
    }

    private void visitChain(Frame head) {
        Extenders allowed = head.type().extenders();
        long link = head.address;
        for (int left = head.chainLength; left > 0; left--) {
            link = Chain.next(link);
            int index = allowed.indexOf(Chain.type(link));
            if (index < 0) {
                continue;
            }
            Binding binding = head.binding.extenders[index];
            if (binding == null) {
                StructType type = head.type().catalog().struct(allowed.name(index));
                if (type == null) {
                    run.open.addNotGenerated(allowed.name(index));
                    continue;
                }
                binding = validator.bind(type);
                head.binding.extenders[index] = binding;
            }
            visit(place(descend(head, binding, null), link, Frame.SINGLE));
        }
    }

    private void follow(Frame frame, Binding.Edge edge) {
        Field field = edge.field;
        long elements = field.elements(frame.address);
        if (elements == 0) {
            return;
        }
        long count = field.count(frame.address);
        if (!Memory.isReadable(elements, count)) {
            refuseCount(frame, field);
            return;
        }
        budget -= count;
        if (budget < 0) {
            run.moveTo(frame);
            throw new Run.Exhausted();
        }
        if (edge.type == null || count == 0) {
            return;
        }
        Binding target = edge.target;
        if (target == null) {
            target = validator.bind(edge.type);
            edge.target = target;
        }
        Frame child = descend(frame, target, field);
        for (int i = 0; i < count; i++) {
            long slot = elements + (long) i * field.stride();
            long address = field.pointers() > 1 ? Memory.int64(slot) : slot;
            if (address != 0) {
                visit(place(child, address, field.isArray() ? i : Frame.SINGLE));
            }
        }
        if (field.selector() != null) {
            Field arm = field.activeArm(frame.address);
            for (Binding.Edge inner : target.edges) {
                if (inner.field.equals(arm)) {
                    follow(child, inner);
                }
            }
        }
    }

    private static Frame descend(Frame parent, Binding binding, @Nullable Field via) {
        Frame child = parent.child;
        if (child == null) {
            child = new Frame(parent, binding);
            parent.child = child;
        }
        child.binding = binding;
        child.via = via;
        return child;
    }

    private static Frame place(Frame frame, long address, int index) {
        frame.address = address;
        frame.index = index;
        frame.view(null);
        return frame;
    }

    private void refuseCount(Frame frame, Field array) {
        Field counter = array.counter();
        run.moveTo(frame);
        run.refuse(
                        "count-limit",
                        counter == null ? array.name() : counter.name(),
                        "An array must have at most " + Memory.MAX_ELEMENTS + " elements to be checked.")
                .conflict(array.name() + " was not read");
    }
}
