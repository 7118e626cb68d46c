package com.example;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SegmentAllocator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Owns Vulkan objects and the structs that describe them, and frees them in reverse order. */
public final class Scope implements SegmentAllocator, AutoCloseable {
    private final Deque<Runnable> steps = new ArrayDeque<>();

    public <T> T add(T object, Consumer<T> destroy) {
        steps.push(() -> destroy.accept(object));
        return object;
    }

    @Override
    public MemorySegment allocate(long size, long alignment) {
        return add(Arena.ofConfined(), Arena::close).allocate(size, alignment);
    }

    @Override
    public void close() {
        while (!steps.isEmpty()) {
            steps.pop().run();
        }
    }
}
