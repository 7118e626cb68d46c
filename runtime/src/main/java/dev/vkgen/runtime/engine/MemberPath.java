package dev.vkgen.runtime.engine;

import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.NextChain;
import dev.vkgen.runtime.object.CommandBufferState;
import dev.vkgen.runtime.object.ObjectStore;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.Printer;
import dev.vkgen.runtime.support.StructType;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the value that a path such as {@code pNext<VkFoo>.pItems[2].view->format} names, from one struct. */
final class MemberPath {
    private static final String ARROW = "->";

    private final ObjectStore objects;
    private final StructType start;
    private final long address;

    MemberPath(ObjectStore objects, StructType start, long address) {
        this.objects = objects;
        this.start = start;
        this.address = address;
    }

    /** The way from the validated struct to a frame, then on to a member. */
    static String fromRoot(Frame frame, String member) {
        Frame parent = frame.parent();
        if (parent == null) {
            return member;
        }
        String step = frame.isChained() ? "pNext<" + frame.type().name() + ">" : frame.member();
        String index = frame.index() < 0 ? "" : "[" + frame.index() + "]";
        return fromRoot(parent, step + index + (member.isEmpty() ? "" : "." + member));
    }

    /**
     * The value by name; null if the path leads nowhere. Only the pointers that it names are followed.
     *
     * @param names takes each object on the way that has a debug name, by its path
     */
    @Nullable
    String read(String path, Map<String, String> names) {
        return new Reading(path, names).struct(start, address, null, 0);
    }

    /** The methods take the place in the path at which their step starts. */
    private final class Reading {
        private final String path;
        private final Map<String, String> names;

        Reading(String path, Map<String, String> names) {
            this.path = path;
            this.names = names;
        }

        @Nullable
        String struct(StructType type, long struct, @Nullable StoredStruct holder, int from) {
            int end = endOfStep(from);
            String step = path.substring(from, end);
            boolean isLast = end == path.length();
            if (step.startsWith("pNext<") && step.endsWith(">")) {
                StructType chained = type.catalog().struct(step.substring("pNext<".length(), step.length() - 1));
                long link = chained == null || !type.hasChain() ? 0 : NextChain.find(struct, chained.sType());
                return chained == null || link == 0 || isLast ? null : struct(chained, link, holder, next(end));
            }
            int bracket = step.indexOf('[');
            Field field = type.field(bracket < 0 ? step : step.substring(0, bracket));
            if (field == null) {
                return null;
            }
            boolean isHandle = field.kind() == Field.Kind.HANDLE && (bracket >= 0 || !field.isArray());
            if (bracket < 0 && isLast && !(isHandle && field.pointers() == 0)) {
                return named(field, Printer.memberOrNumbers(field, struct));
            }
            long index = bracket < 0 ? 0 : index(step, bracket);
            long elements = field.elements(struct);
            if (elements == 0 || index < 0 || Long.compareUnsigned(index, field.count(struct)) >= 0) {
                return null;
            }
            long slot = elements + index * field.stride();
            if (isHandle) {
                ObjectType kind = ObjectType.of(type.catalog(), field.typeName());
                long handle = Memory.int64(slot);
                TrackedObject object = holder == null ? objects.find(kind, handle) : holder.referenced(kind, handle);
                return object != null ? object(object, end) : isLast ? Printer.element(field, slot) : null;
            }
            if (isLast) {
                return named(field, Printer.element(field, slot));
            }
            long element = field.pointers() > 1 ? Memory.int64(slot) : slot;
            StructType inner = field.structType();
            return inner == null || element == 0 ? null : struct(inner, element, holder, next(end));
        }

        /** Goes on after the step that named a handle. */
        private @Nullable String object(TrackedObject object, int after) {
            if (after == path.length()) {
                return object.toString();
            }
            if (object.isNamed()) {
                names.putIfAbsent(path.substring(0, after), object.toString());
            }
            int end = endOfStep(next(after));
            CommandBufferState state = object.recording();
            if (state != null) {
                CommandBufferState.RenderPassInstance pass = state.renderPass;
                switch (path.substring(next(after), end)) {
                    case "pipeline" -> {
                        return state.pipeline == null ? null : object(state.pipeline, end);
                    }
                    case "pBeginInfo" -> {
                        return stored(state.beginInfo, end);
                    }
                    case "pRenderPassBegin", "pRenderingInfo" -> {
                        return stored(pass == null ? null : pass.beginInfo, end);
                    }
                    default -> {}
                }
            }
            return stored(object.createInfo(), after);
        }

        private @Nullable String stored(@Nullable StoredStruct copy, int after) {
            return copy == null || after == path.length()
                    ? null
                    : struct(copy.type(), copy.address(), copy, next(after));
        }

        private int endOfStep(int from) {
            int end = from;
            while (end < path.length() && path.charAt(end) != '.' && !path.startsWith(ARROW, end)) {
                end++;
            }
            return end;
        }

        private int next(int separator) {
            return separator + (path.startsWith(ARROW, separator) ? ARROW.length() : 1);
        }
    }

    /** The registry does not tie these constants to their members. */
    private static String named(Field field, String value) {
        if (!value.equals("~0")) {
            return value;
        }
        return switch (field.name()) {
            case "attachment", "pPreserveAttachments" -> "VK_ATTACHMENT_UNUSED";
            case "srcSubpass", "dstSubpass" -> "VK_SUBPASS_EXTERNAL";
            default -> value;
        };
    }

    private static long index(String step, int bracket) {
        try {
            return Integer.parseInt(step, bracket + 1, step.length() - 1, 10);
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            return -1;
        }
    }
}
