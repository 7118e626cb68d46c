package dev.vkgen.runtime.engine;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.NextChain;
import dev.vkgen.runtime.support.Extenders;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.Printer;
import dev.vkgen.runtime.support.StructType;
import dev.vkgen.runtime.use.PointerUse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the stubs to a struct or call, its chain and all that it validly points to, within fixed bounds. */
final class Walk {
    static final int MAX_DEPTH = 64;

    private final Run run;
    private long budget = Memory.MAX_TOTAL;

    Walk(Run run) {
        this.run = run;
    }

    /** Checks the validated struct or call. */
    void start(WalkFrame root) {
        try {
            requireProvided(root.type());
            visit(root, false);
        } catch (Run.Exhausted e) {
            run.reportExhausted("One validation reads at most " + Memory.MAX_TOTAL + " elements, " + MAX_DEPTH
                    + " levels deep, rereads them only so often, and ends after " + Run.MAX_VIOLATIONS
                    + " violations.");
        }
    }

    /** What a struct holds or chains has a rule for this. The root has none. */
    private void requireProvided(StructType root) {
        List<String> missing = run.deviceState().missingProviders(root);
        if (!missing.isEmpty()) {
            Context.Violation violation = run.refuse(
                            "not-provided",
                            "",
                            "A struct or command may be used only if a core version or an extension that provides it is enabled.")
                    .conflict("nothing that provides " + root.name() + " is enabled");
            missing.forEach(violation::allowedBy);
        }
    }

    /** Checks the struct that a frame has been set to. Of an output, only the header is filled. */
    private void visit(WalkFrame frame, boolean isOutput) {
        Binding binding = frame.binding;
        long address = frame.address;
        run.moveTo(frame);
        if (binding.hasChain && !frame.isChained() && NextChain.next(address) != 0) {
            frame.chainLength = measure(address);
        }
        if (budget < 0 || frame.depth > MAX_DEPTH) {
            throw new Run.Exhausted();
        }
        if (!isOutput) {
            callChecks(binding, address);
        } else if (binding.rules != null) {
            binding.rules.checkHeader(address, run);
        }
        if (frame.chainLength > 0) {
            visitChain(frame, isOutput);
        }
        // Which arm of a union is active only the struct around it can say.
        if (!isOutput && !binding.type.isUnion()) {
            for (Binding.Edge edge : binding.edges) {
                follow(frame, edge);
            }
        }
    }

    private void callChecks(Binding binding, long address) {
        if (binding.rules != null) {
            run.open.visited(binding);
            binding.rules.checkAll(address, run);
            if (binding.isOverridden) {
                binding.rules.callUnchecked(address, run);
            }
        }
        if (binding.templateWrites != null) {
            run.open.notVisited(
                    run.validator.bindings.bind(binding.templateWrites),
                    MemberPath.fromRoot(run.frame(), "pData"),
                    "an update template lays it out");
        }
        if (binding.proseChecks != null) {
            run.rule = Run.NO_RULE;
            binding.proseChecks.accept(run);
        }
    }

    private int measure(long head) {
        int length = NextChain.length(head);
        budget -= (long) length * length;
        if (!NextChain.endsAfter(head, length)) {
            budget -= NextChain.MAX_LENGTH;
            run.refuse(
                    "pNext-endless",
                    "pNext",
                    "A pNext chain must end: it must have no cycle, and at most " + NextChain.MAX_LENGTH + " structs.");
        }
        return length;
    }

    private void visitChain(WalkFrame head, boolean isOutput) {
        Extenders allowed = head.type().extenders();
        long link = head.address;
        for (int left = head.chainLength; left > 0; left--) {
            link = NextChain.next(link);
            int index = allowed.indexOf(NextChain.type(link));
            Binding.Extender extender = index < 0 ? null : run.validator.bindings.extender(head.binding, index);
            if (index < 0) {
                noteStranger(head, link);
            } else if (extender == null) {
                String name = allowed.name(index);
                RuleText rule =
                        RuleText.own(name + "-not-generated", "A chained struct is checked only if it was generated.");
                run.open.addOwn(rule, "add " + name + " to the selection", true);
            } else if (extender.use().isAlways() || isUsed(head, extender.use(), extender.binding(), null)) {
                visit(head.descend(extender.binding(), null, link, WalkFrame.SINGLE), isOutput);
            }
        }
    }

    /** A struct that can itself be chained has no rule on its chain, which may be the rest of another struct's. */
    private void noteStranger(WalkFrame head, long link) {
        for (RuleText rule : head.binding.texts()) {
            if (rule.isOnChainMembers()) {
                return;
            }
        }
        String sType = Printer.member(head.type().fields().getFirst(), link);
        run.open.addOwn(
                RuleText.own(
                        head.type().name() + "-pNext", "Each struct in a pNext chain must extend the chain's head."),
                sType + " does not extend " + head.type().name()
                        + ", so it fits only if another struct heads the chain",
                false);
    }

    /** With no member, the question is about a chained struct. What may be used, and is not read, is noted. */
    private boolean isUsed(WalkFrame owner, PointerUse use, @Nullable Binding target, @Nullable Field member) {
        run.moveTo(owner);
        PointerUse.Use answer = use.in(run, owner.address);
        if (answer == PointerUse.Use.UNKNOWN && target != null) {
            String step = member == null ? "pNext<" + target.type.name() + ">" : member.name();
            run.open.notVisited(target, MemberPath.fromRoot(owner, step), use.whyUnknown());
        }
        return answer == PointerUse.Use.USED;
    }

    private void follow(WalkFrame frame, Binding.Edge edge) {
        Field field = edge.field;
        long elements = field.elements(frame.address);
        long count = elements == 0 ? 0 : field.count(frame.address);
        if (count == 0) {
            return;
        }
        Binding target = run.validator.bindings.target(edge);
        if (edge.use != null && !isUsed(frame, edge.use, target, field)) {
            return;
        }
        if (!Memory.isReadable(elements, count)) {
            refuseCount(frame, field);
            return;
        }
        budget -= count;
        if (budget < 0) {
            run.moveTo(frame);
            throw new Run.Exhausted();
        }
        for (int i = 0; target != null && i < count; i++) {
            long slot = elements + i * field.stride(frame.address);
            long address = field.pointers() > 1 ? Memory.int64(slot) : slot;
            if (address != 0) {
                WalkFrame child = frame.descend(target, field, address, field.isArray() ? i : WalkFrame.SINGLE);
                visit(child, field.isOutput());
                if (field.selector() != null) {
                    followArm(child, field.activeArm(frame.address));
                } else if (target.type.isUnion()) {
                    for (Binding.Edge arm : target.edges) {
                        if (arm.use != null && arm.type != null) {
                            follow(child, arm);
                        }
                    }
                }
            }
        }
    }

    private void followArm(WalkFrame union, @Nullable Field arm) {
        for (Binding.Edge edge : union.binding.edges) {
            if (edge.field.equals(arm)) {
                follow(union, edge);
            }
        }
    }

    private void refuseCount(WalkFrame frame, Field array) {
        Field counter = array.counter();
        run.moveTo(frame);
        run.refuse(
                        "count-limit",
                        counter == null ? array.name() : counter.name(),
                        "An array must have at most " + Memory.MAX_ELEMENTS + " elements to be checked.")
                .conflict(array.name() + " was not read");
    }
}
