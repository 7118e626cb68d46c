package dev.vkgen.runtime.device;

import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.NextChain;
import dev.vkgen.runtime.table.Row;
import dev.vkgen.runtime.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the structs that describe a device through tables, so that none of them has to be generated. */
final class DeviceStructs {
    /** Far more than an extension's name may take. */
    private static final int LONGEST_NAME = 4096;

    /** Far more than there are extensions. */
    private static final int MOST_EXTENSIONS = 65_536;

    /** By name: the sType of "struct", the offset of "struct.member" and the bytes of "sizeof struct". */
    private final Table places;

    /** Whether to read what can be read of bad input, for which the rules then answer, rather than throw. */
    private final boolean lenient;

    /**
     * What one struct in a chain says.
     *
     * @param providers of the struct, as in an enum's table
     */
    record Part(List<String> providers, Map<String, Number> values) {}

    DeviceStructs(Table places, boolean lenient) {
        this.places = places;
        this.lenient = lenient;
    }

    boolean has(String name) {
        return places.find(name) >= 0;
    }

    /** The structure type of a struct, or the offset of a member that is named as {@code struct.member}. */
    int place(String name) {
        int row = places.find(name);
        if (row < 0) {
            throw new IllegalArgumentException("The release has no " + name + ".");
        }
        return places.row(row).integer("number");
    }

    /** A 32-bit member, named as {@code struct.member}, of the struct at an address. */
    int int32(long address, String member) {
        return Memory.int32(address + place(member));
    }

    long int64(long address, String member) {
        return Memory.int64(address + place(member));
    }

    void refuse(String problem) {
        if (!lenient) {
            throw new IllegalArgumentException(problem);
        }
    }

    void requireAddress(String struct, long address) {
        if (address == 0) {
            throw new IllegalArgumentException("The address of the " + struct + " is null.");
        }
    }

    void require(String struct, long address) {
        requireAddress(struct, address);
        if (NextChain.type(address) != place(struct)) {
            refuse("This is not a " + struct + ": its sType is " + NextChain.type(address) + ", not " + place(struct)
                    + ". Check the address, and that sType is set.");
        }
    }

    /** The structs that follow one of this type. */
    List<Long> chain(String struct, long head) {
        require(struct, head);
        int length = NextChain.length(head);
        if (!NextChain.endsAfter(head, length)) {
            refuse("The pNext chain of the " + struct + " is cyclic, or has more than " + NextChain.MAX_LENGTH
                    + " structs. Add each struct to it once.");
        }
        List<Long> links = new ArrayList<>();
        for (long link = NextChain.next(head); links.size() < length; link = NextChain.next(link)) {
            links.add(link);
            // Zero is the type of VkApplicationInfo, which extends nothing.
            if (NextChain.type(link) == 0) {
                refuse("Struct " + links.size() + " in the pNext chain of the " + struct + " has the sType 0."
                        + " Set its sType.");
            }
        }
        return links;
    }

    List<String> extensions(String struct, long address) {
        long count = Integer.toUnsignedLong(int32(address, struct + ".enabledExtensionCount"));
        long array = int64(address, struct + ".ppEnabledExtensionNames");
        if (count > MOST_EXTENSIONS || (count > 0 && array == 0)) {
            refuse("The enabledExtensionCount of the " + struct + " is " + count
                    + (array == 0 ? ", but ppEnabledExtensionNames is null." : ", which is too many to be right."));
            return List.of();
        }
        List<String> names = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            long name = Memory.int64(array + i * Long.BYTES);
            if (name == 0) {
                refuse("ppEnabledExtensionNames[" + i + "] of the " + struct + " is null.");
            } else {
                names.add(Memory.string(name, LONGEST_NAME));
            }
        }
        return names;
    }

    /**
     * Reads a struct; nothing if the table lacks its type. Each field is "name offset type",
     * and a struct may take several rows.
     */
    static List<Part> read(Table table, int sType, long address) {
        List<Part> parts = new ArrayList<>();
        String key = Integer.toString(sType);
        for (int row = 0; row < table.size(); row++) {
            if (table.key(row).equals(key)) {
                Row struct = table.row(row);
                Map<String, Number> values = new HashMap<>();
                for (String field : struct.items("fields")) {
                    List<String> words = Table.items(field, ' ');
                    values.put(words.get(0), number(address + Integer.parseInt(words.get(1)), words.get(2)));
                }
                parts.add(new Part(struct.items("providers"), values));
            }
        }
        return parts;
    }

    /** A type is {@code u}, {@code i} or {@code f}, and a size in bytes. */
    private static Number number(long address, String type) {
        int size = type.charAt(1) - '0';
        if (type.charAt(0) == 'f') {
            return size == Float.BYTES ? Memory.float32(address) : Memory.float64(address);
        }
        int spare = type.charAt(0) == 'i' ? Long.SIZE - size * Byte.SIZE : 0;
        return Memory.unsigned(address, size) << spare >> spare;
    }
}
