package dev.vkgen.runtime.support;

import static java.lang.foreign.ValueLayout.ADDRESS;

import dev.vkgen.runtime.EnumTable;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.NextChain;

/** Shows structs and their members by name. It follows only the pointers that the registry vouches for. */
public final class Printer {
    private static final int MAX_SHOWN = 32;
    private static final int MAX_DEPTH = 8;
    private static final int MAX_TEXT = 1024;

    private final StringBuilder out = new StringBuilder();

    private Printer() {}

    /** A struct with its chain and all that it points to. */
    static String struct(StructType type, long address) {
        Printer printer = new Printer();
        printer.print(type, address, MAX_DEPTH, true);
        return printer.out.toString();
    }

    /** A member of the struct at an address. A pointer is shown as such. */
    public static String member(Field field, long struct) {
        Printer printer = new Printer();
        printer.print(field, struct, 0);
        return printer.out.toString();
    }

    /** Like {@link #member}, but an input array of numbers is shown by its elements. */
    public static String memberOrNumbers(Field field, long struct) {
        boolean numbers = field.kind() == Field.Kind.UNSIGNED || field.kind() == Field.Kind.SIGNED;
        Printer printer = new Printer();
        printer.print(field, struct, numbers && field.isInput() && field.pointers() == 1 ? 1 : 0);
        return printer.out.toString();
    }

    /** One element of an array member. */
    public static String element(Field field, long address) {
        Printer printer = new Printer();
        printer.printElement(field, address, 0);
        return printer.out.toString();
    }

    /** Follows pointers while {@code depth} is above 0. */
    private void print(StructType type, long address, int depth, boolean withChain) {
        out.append(type.name()).append('{');
        String separator = "";
        for (Field field : type.fields()) {
            if (field.isLink() && !withChain) {
                continue;
            }
            out.append(separator).append(field.name()).append('=');
            separator = ", ";
            if (field.isLink() && depth > 0 && field.read(address) != 0) {
                printChain(type, address, depth - 1);
            } else {
                print(field, address, type.isUnion() || !field.isInput() ? 0 : depth);
            }
        }
        out.append('}');
    }

    private void printChain(StructType head, long address, int depth) {
        int length = Math.min(NextChain.length(address), MAX_SHOWN);
        out.append('[');
        long link = NextChain.next(address);
        for (int i = 0; i < length; i++, link = NextChain.next(link)) {
            out.append(i == 0 ? "" : ", ");
            int index = head.extenders().indexOf(NextChain.type(link));
            StructType type =
                    index < 0 ? null : head.catalog().struct(head.extenders().name(index));
            if (type == null) {
                print(head.fields().getFirst(), link, 0);
            } else {
                print(type, link, depth, false);
            }
        }
        out.append(link == 0 ? "]" : length == 0 ? "...]" : ", ...]");
    }

    private void print(Field field, long struct, int depth) {
        long start = field.elements(struct);
        Field arm = field.activeArm(struct);
        if (arm != null && field.pointers() == 0) {
            out.append('{').append(arm.name()).append('=');
            print(arm, start, arm.isInput() ? depth : 0);
            out.append('}');
        } else if (field.isBitField()) {
            printScalar(field, field.read(struct));
        } else if (field.pointers() > 0 && (start == 0 || depth == 0 || field.kind() == Field.Kind.OPAQUE)) {
            printAddress(start);
        } else if (field.kind() == Field.Kind.CHAR && field.pointers() < 2) {
            long limit = field.isArray() ? field.count(struct) : MAX_TEXT;
            printString(start, Math.clamp(limit, 0, MAX_TEXT));
        } else if (field.isArray()) {
            printArray(field, start, field.count(struct), depth);
        } else {
            printElement(field, start, depth);
        }
    }

    private void printArray(Field field, long start, long count, int depth) {
        if (!Memory.isReadable(start, count)) {
            printAddress(start);
            return;
        }
        int columns = field.dimensions().size() == 2
                ? Integer.parseInt(field.dimensions().get(1))
                : 0;
        out.append(columns > 0 ? "[[" : "[");
        for (int i = 0; i < Math.min(count, MAX_SHOWN); i++) {
            out.append(i == 0 ? "" : columns > 0 && i % columns == 0 ? "], [" : ", ");
            printElement(field, start + (long) i * field.stride(), depth);
        }
        out.append(count > MAX_SHOWN ? ", ... " + (count - MAX_SHOWN) + " more" : "");
        out.append(columns > 0 ? "]]" : "]");
    }

    private void printElement(Field field, long slot, int depth) {
        long address = field.pointers() > 1 ? Memory.int64(slot) : slot;
        StructType type = field.structType();
        if (field.kind() == Field.Kind.OPAQUE || (field.pointers() > 1 && (address == 0 || depth == 0))) {
            printAddress(address);
        } else if (type != null) {
            print(type, address, Math.max(0, depth - 1), true);
        } else if (field.kind() == Field.Kind.CHAR && field.pointers() > 1) {
            printString(address, MAX_TEXT);
        } else {
            printScalar(field, Memory.unsigned(address, field.elementSize()));
        }
    }

    private void printScalar(Field field, long value) {
        int spare = Long.SIZE - field.bits();
        EnumTable constants = field.constants();
        switch (field.kind()) {
            case BOOL -> out.append(value == 0 ? "false" : value == 1 ? "true" : Long.toString(value));
            case SIGNED -> out.append(value << spare >> spare);
            case FLOAT ->
                out.append(
                        spare == 0
                                ? Double.toString(Double.longBitsToDouble(value))
                                : Float.toString(Float.intBitsToFloat((int) value)));
            case ENUM ->
                out.append(
                        constants == null
                                ? Long.toString(value)
                                : constants.describe(value << Integer.SIZE >> Integer.SIZE));
            case MASK -> out.append(constants == null ? Long.toString(value) : constants.describeMask(value));
            case HANDLE, ADDRESS -> printAddress(value);
            // All ones is how Vulkan says "unused", "external" or "the rest".
            default ->
                out.append(
                        field.bits() >= Integer.SIZE && value << spare >> spare == -1
                                ? "~0"
                                : Long.toUnsignedString(value));
        }
    }

    private void printAddress(long address) {
        out.append(address == 0 ? "NULL" : "0x" + Long.toHexString(address));
    }

    private void printString(long address, int limit) {
        out.append('"').append(Memory.string(address, limit)).append('"');
    }
}
