package dev.vkgen.bench.lwjgl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Destroys objects in the reverse of the order in which they were made. */
final class Scope implements AutoCloseable {
    private final Deque<Runnable> steps = new ArrayDeque<>();

    <T> T add(T object, Consumer<T> destroy) {
        steps.push(() -> destroy.accept(object));
        return object;
    }

    @Override
    public void close() {
        while (!steps.isEmpty()) {
            steps.pop().run();
        }
    }
}
