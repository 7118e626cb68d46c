package dev.vkgen.runtime.device;

import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.NextChain;
import dev.vkgen.runtime.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the structs that describe a device through tables, so that none of them has to be generated. */
final class DeviceStructs {
    /** Far more than an extension's name may take. */
    private static final int LONGEST_NAME = 4096;

    /** Sorted rows "struct|sType" and "struct.member|offset". */
    private final Table places;

    /**
     * What one struct in a chain says.
     *
     * @param providers of the struct, as in an enum's table
     */
    record Part(List<String> providers, Map<String, Number> values) {}

    DeviceStructs(Table places) {
        this.places = places;
    }

    /** The structure type of a struct, or the offset of a member that is named as {@code struct.member}. */
    int place(String name) {
        return Integer.parseInt(places.cells(places.find(name), 2)[1]);
    }

    void require(String struct, long address) {
        if (address == 0) {
            throw new IllegalArgumentException("The address of the " + struct + " is null.");
        }
        if (NextChain.type(address) != place(struct)) {
            throw new IllegalArgumentException("This is not a " + struct + ": its sType is " + NextChain.type(address)
                    + ", not " + place(struct) + ". Check the address, and that sType is set.");
        }
    }

    /** A struct of this type and all that follow it. */
    List<Long> chain(String struct, long head) {
        require(struct, head);
        if (!NextChain.endsAfter(head, NextChain.length(head))) {
            throw new IllegalArgumentException("The pNext chain of the " + struct + " is cyclic, or has more than "
                    + NextChain.MAX_LENGTH + " structs. Add each struct to it once.");
        }
        List<Long> links = new ArrayList<>();
        for (long link = head; link != 0; link = NextChain.next(link)) {
            links.add(link);
        }
        return links;
    }

    List<String> extensions(String struct, long address) {
        long count = Memory.uint32(address + place(struct + ".enabledExtensionCount"));
        long array = Memory.int64(address + place(struct + ".ppEnabledExtensionNames"));
        if (!Memory.isReadable(array, count)) {
            throw new IllegalArgumentException("The enabledExtensionCount of the " + struct + " is " + count
                    + (array == 0 ? ", but ppEnabledExtensionNames is null." : ", which is too many to be right."));
        }
        List<String> names = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            long name = Memory.int64(array + i * Long.BYTES);
            if (name == 0) {
                throw new IllegalArgumentException("ppEnabledExtensionNames[" + i + "] of the " + struct + " is null.");
            }
            names.add(Memory.string(name, LONGEST_NAME));
        }
        return names;
    }

    /**
     * Reads a struct; nothing if the table lacks its type. Each row is "sType|struct|providers|fields", each field is
     * "name offset type", and a struct may take several rows.
     */
    static List<Part> read(Table table, int sType, long address) {
        List<Part> parts = new ArrayList<>();
        String key = Integer.toString(sType);
        for (int row = 0; row < table.size(); row++) {
            if (table.key(row).equals(key)) {
                String[] cells = table.cells(row, 4);
                Map<String, Number> values = new HashMap<>();
                for (String field : Table.items(cells[3], ',')) {
                    List<String> words = Table.items(field, ' ');
                    values.put(words.get(0), number(address + Integer.parseInt(words.get(1)), words.get(2)));
                }
                parts.add(new Part(Table.items(cells[2], ','), values));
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
