package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.memory.Memory;
import org.jspecify.annotations.Nullable;

/** Finds the view that belongs to the struct in hand, and leaves it on the struct's frame for the next check. */
public final class Locator {
    private Locator() {}

    /**
     * The reference that the struct in hand is. Null if it is unused, or stands in no render pass, which leaves the rule
     * undecided.
     */
    public static @Nullable Reference usedReference(CheckContext context) {
        Frame frame = context.frame();
        Pass pass = pass(frame);
        if (Memory.int32(frame.address() + pass.names.secondVersion().index) == pass.names.unused
                || !pass.requireGiven(context)) {
            return null;
        }
        Reference reference = reference(frame);
        if (reference == null) {
            context.undecided(Pass.PARTIAL);
        }
        return reference;
    }

    /** The reference in a render pass that the struct in hand is chained to; null if there is none. */
    public static @Nullable Reference chainedTo(CheckContext context) {
        Frame head = context.frame().parent();
        return head == null || !pass(head).isGiven ? null : reference(head);
    }

    private static @Nullable Reference reference(Frame frame) {
        Subpass subpass = subpass(frame);
        Reference reference = subpass == null ? null : subpass.reference(frame.member(), frame.index());
        return reference != null && reference.isAt(frame.address()) ? reference : null;
    }

    /** The attachment that the struct in hand, a description, describes. */
    public static Attachment description(CheckContext context) {
        Frame frame = context.frame();
        Pass pass = pass(frame);
        return frame.index() >= 0 && frame.index() < pass.attachments.length
                ? pass.attachments[frame.index()]
                : new Attachment(pass, 0, frame.address());
    }

    /** The symbols of the release in hand. */
    public static PassSymbols names(CheckContext context) {
        return pass(context.frame()).names;
    }

    /**
     * Where the paths of the view around a frame start: at the render pass, wherever that was reached. With none, at the
     * outermost part of one, or else at the frame itself.
     */
    public static Frame origin(Frame frame) {
        PassSymbols names = PassSymbols.of(frame.type().catalog());
        Frame origin = frame;
        for (Frame outer = frame; outer != null; outer = outer.parent()) {
            origin = names.isPartOfPass(outer.type()) ? outer : origin;
        }
        return origin;
    }

    static Pass pass(Frame frame) {
        for (Frame outer = frame; outer != null; outer = outer.parent()) {
            Object view = outer.view();
            if (view instanceof Pass known) {
                return known;
            }
            if (view instanceof Subpass part) {
                return part.pass;
            }
            if (view instanceof Dependency part) {
                return part.pass;
            }
        }
        Frame origin = origin(frame);
        Pass pass = Pass.at(origin.type(), origin.address());
        origin.view(pass.at.subpass.is(origin.type()) ? new Subpass(pass, 0, origin.address(), 0) : pass);
        return pass;
    }

    static @Nullable Subpass subpass(Frame frame) {
        Pass pass = pass(frame);
        for (Frame outer = frame; outer != null; outer = outer.parent()) {
            if (pass.at.subpass.is(outer.type())) {
                Subpass subpass = outer.view() instanceof Subpass alone ? alone : pass.subpass(outer.index());
                frame.view(subpass);
                return subpass;
            }
        }
        return null;
    }

    static Dependency dependency(Frame frame) {
        Pass pass = pass(frame);
        int index = frame.index();
        Dependency dependency = index >= 0 && index < pass.dependencies.length
                ? pass.dependencies[index]
                : new Dependency(pass, index, frame.address());
        frame.view(dependency);
        return dependency;
    }
}
