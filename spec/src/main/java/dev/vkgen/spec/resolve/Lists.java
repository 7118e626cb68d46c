package dev.vkgen.spec.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Maps of lists, without the lambda of {@code computeIfAbsent}, which a cold process is slow to link. */
final class Lists {
    private Lists() {}

    /** The list under a key, which is added if there is none. */
    static <T> List<T> at(Map<String, List<T>> map, String key) {
        List<T> list = map.get(key);
        if (list == null) {
            list = new ArrayList<>(2);
            map.put(key, list);
        }
        return list;
    }
}
