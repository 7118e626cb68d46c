package dev.vkgen.runtime.object;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.TableCatalog;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ObjectStoreTest {
    private static final Catalog CATALOG = new TableCatalog(Map.of("handles", """
            #name|primary|constant|followed
            VkBulb|VkBulb|1|y
            VkBulbKHR|VkBulb|1|y
            VkRoom|VkRoom|2
            VkSocket|VkSocket|3|y
            """));
    private static final ObjectType BULB = ObjectType.of(CATALOG, "VkBulb");
    private static final ObjectType SOCKET = ObjectType.of(CATALOG, "VkSocket");

    private final ObjectStore store = new ObjectStore(true);

    private TrackedObject add(ObjectType type, long handle, @Nullable TrackedObject owner) {
        TrackedObject object = new TrackedObject(type, handle, null, owner);
        store.add(object);
        return object;
    }

    @Test
    void anAliasAndAConstantNameTheSameType() {
        assertThat(ObjectType.of(CATALOG, "VkBulbKHR")).isSameAs(BULB).isSameAs(ObjectType.of(CATALOG, 1));
        assertThat(ObjectType.of(CATALOG, 9)).isNull();
    }

    @Test
    void twoTypesMayShareANumber() {
        TrackedObject bulb = add(BULB, 7, null);
        add(SOCKET, 7, null);
        store.destroy(SOCKET, 7);

        assertThat(store.find(BULB, 7)).isSameAs(bulb);
        assertThat(store.find(SOCKET, 7)).isNull();
    }

    @Test
    void aHandleThatIsReusedBeforeItsDestructionIsReportedKeepsTheNewObject() {
        TrackedObject old = add(SOCKET, 7, null);
        add(BULB, 1, old);
        TrackedObject fresh = add(SOCKET, 7, null);
        TrackedObject kept = add(BULB, 2, fresh);
        store.destroy(SOCKET, 7);

        assertThat(store.find(SOCKET, 7)).isSameAs(fresh);
        assertThat(store.find(BULB, 1)).isNull();
        assertThat(store.find(BULB, 2)).isSameAs(kept);
        assertThat(old.isDestroyed()).isTrue();
    }

    @Test
    void onlyAStoreThatSeesEveryCreationKnowsAll() {
        assertThat(store.knowsAll(BULB)).isTrue();
        assertThat(store.knowsAll(ObjectType.of(CATALOG, "VkRoom"))).isFalse();
        assertThat(new ObjectStore(false).knowsAll(BULB)).isFalse();

        store.expectUnseen(BULB);
        assertThat(List.of(store.knowsAll(BULB), store.knowsAll(SOCKET))).containsExactly(false, true);
        store.expectUnseenCalls();
        assertThat(store.knowsAll(SOCKET)).isFalse();
    }

    @Test
    void itAgreesWithAMapWhileItGrowsAndShrinks() {
        Random random = new Random(1);
        Map<Long, TrackedObject> expected = new HashMap<>();
        for (int step = 0; step < 60_000; step++) {
            long handle = 4096L * (1 + random.nextInt(3000));
            assertThat(store.find(BULB, handle)).isSameAs(expected.get(handle));
            if (expected.remove(handle) != null) {
                store.destroy(BULB, handle);
            } else if (step < 30_000) {
                expected.put(handle, add(BULB, handle, null));
            }
        }
        assertThat(store.size()).isEqualTo(expected.size());
    }

    @Test
    void aLiveObjectIsAlwaysFoundWhileAnotherThreadAddsAndRemoves() {
        TrackedObject lasting = add(BULB, -1, null);
        CompletableFuture<Void> churn = CompletableFuture.runAsync(() -> {
            for (int round = 0; round < 20; round++) {
                IntStream.rangeClosed(1, 2000).forEach(handle -> add(BULB, handle, null));
                IntStream.rangeClosed(1, 2000).forEach(handle -> store.destroy(BULB, handle));
            }
        });
        while (!churn.isDone()) {
            assertThat(store.find(BULB, -1)).isSameAs(lasting);
        }
        churn.join();
        assertThat(store.size()).isEqualTo(1);
    }
}
