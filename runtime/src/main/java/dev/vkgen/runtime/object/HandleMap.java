package dev.vkgen.runtime.object;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Objects by type and handle. Reading takes no lock and boxes nothing; one thread writes at a time. */
final class HandleMap {
    private static final int LEAST_BUCKETS = 64;

    private volatile AtomicReferenceArray<@Nullable Node> buckets = new AtomicReferenceArray<>(LEAST_BUCKETS);
    private int size;

    private record Node(TrackedObject object, @Nullable Node next) {}

    @Nullable
    TrackedObject get(ObjectType type, long handle) {
        AtomicReferenceArray<@Nullable Node> table = buckets;
        for (Node node = table.get(bucket(table, handle)); node != null; node = node.next()) {
            if (node.object().handle() == handle && node.object().type().index == type.index) {
                return node.object();
            }
        }
        return null;
    }

    /** Puts one object, or none, in the place of another, or of none. They have the same type and handle. */
    void replace(long handle, @Nullable TrackedObject leaving, @Nullable TrackedObject arriving) {
        int bucket = bucket(buckets, handle);
        Node first = arriving == null ? null : new Node(arriving, null);
        for (Node node = buckets.get(bucket); node != null; node = node.next()) {
            first = node.object().equals(leaving) ? first : new Node(node.object(), first);
        }
        buckets.set(bucket, first);
        size += (arriving == null ? 0 : 1) - (leaving == null ? 0 : 1);
        if (size > buckets.length()) {
            resize(2 * buckets.length());
        } else if (buckets.length() > LEAST_BUCKETS && size < buckets.length() / 8) {
            resize(buckets.length() / 2);
        }
    }

    int size() {
        return size;
    }

    private void resize(int length) {
        AtomicReferenceArray<@Nullable Node> table = new AtomicReferenceArray<>(length);
        for (int i = 0; i < buckets.length(); i++) {
            for (Node node = buckets.get(i); node != null; node = node.next()) {
                int bucket = bucket(table, node.object().handle());
                table.set(bucket, new Node(node.object(), table.get(bucket)));
            }
        }
        buckets = table;
    }

    /** Handles are often addresses, whose low bits are all alike. */
    private static int bucket(AtomicReferenceArray<@Nullable Node> table, long handle) {
        return (int) ((handle * 0x9E3779B97F4A7C15L) >>> 33) & (table.length() - 1);
    }
}
