package com.example;

/** Compiles only when each execution generated from its own release. */
public final class Mine {
    private Mine() {}

    static long light(com.example.old.VkLamp old, com.example.next.VkLamp next) {
        return old.watts() + next.lumens();
    }
}
