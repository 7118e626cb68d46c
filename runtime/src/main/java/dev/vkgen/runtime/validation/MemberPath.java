package dev.vkgen.runtime.validation;

import dev.vkgen.runtime.memory.Chain;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.Printer;
import dev.vkgen.runtime.support.StructType;
import org.jspecify.annotations.Nullable;

/** Reads the value that a path such as {@code pNext<VkFoo>.pItems[2].layout} names. */
final class MemberPath {
    private MemberPath() {}

    /** The value by name; null if the path leads nowhere. Only the pointers that it names are followed. */
    static @Nullable String read(StructType type, long address, String path) {
        int dot = path.indexOf('.');
        String step = dot < 0 ? path : path.substring(0, dot);
        String rest = dot < 0 ? "" : path.substring(dot + 1);
        if (step.startsWith("pNext<") && step.endsWith(">")) {
            StructType chained = type.catalog().struct(step.substring("pNext<".length(), step.length() - 1));
            long link = chained == null || !type.hasChain() ? 0 : Chain.find(address, chained.sType());
            return chained == null || link == 0 ? null : read(chained, link, rest);
        }
        int bracket = step.indexOf('[');
        Field field = type.field(bracket < 0 ? step : step.substring(0, bracket));
        if (field == null) {
            return null;
        }
        if (bracket < 0 && rest.isEmpty()) {
            return named(field, Printer.memberOrNumbers(field, address));
        }
        long index = bracket < 0 ? 0 : index(step, bracket);
        long elements = field.elements(address);
        if (elements == 0 || index < 0 || Long.compareUnsigned(index, field.count(address)) >= 0) {
            return null;
        }
        long slot = elements + index * field.stride();
        if (rest.isEmpty()) {
            return named(field, Printer.element(field, slot));
        }
        long element = field.pointers() > 1 ? Memory.int64(slot) : slot;
        StructType inner = field.structType();
        return inner == null || element == 0 ? null : read(inner, element, rest);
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
