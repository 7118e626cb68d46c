package dev.vkgen.generator.command;

/** What becomes of a C parameter in one form of a command. */
enum Role {
    /** A Java parameter that is passed as it is. */
    VALUE,
    /** A Java parameter that points to native memory: a struct, an array of them, or a segment. */
    POINTER,
    /** A Java string, which is copied. */
    STRING,
    /** An array of structs, or a Java array that is copied. It gives or shares a count. */
    ARRAY,
    /** One struct or value, where C takes an array. */
    ELEMENT,
    /** A segment, whose size is the count. */
    BYTES,
    /** The table's instance or device. */
    OWN_HANDLE,
    /** Allocation callbacks or a deferred operation, for which there is null. */
    ABSENT,
    /** The length of an array. */
    COUNT,
    /** The distance between the structs of an array, which is their size. */
    STRIDE,
    /** What the command writes, and the method returns. */
    OUTPUT,
    /** The count that an enumeration first writes and then reads. */
    ENUMERATED_COUNT;

    boolean isJavaParameter() {
        return compareTo(BYTES) <= 0;
    }
}
