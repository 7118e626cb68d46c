package dev.vkgen.generator.source;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;

/** The types that generated code uses. The generator runs on Java 17, so it can name these but not load them. */
public final class Types {
    /** The revision of the runtime's contract that generated code needs. */
    public static final int RUNTIME_REVISION = 2;

    public static final ClassName STRING = ClassName.get("java.lang", "String");
    public static final ClassName LIST = ClassName.get("java.util", "List");
    public static final ClassName OPTIONAL = ClassName.get("java.util", "Optional");
    public static final ClassName OBJECTS = ClassName.get("java.util", "Objects");

    public static final ClassName SEGMENT = foreign("MemorySegment");
    public static final ClassName ALLOCATOR = foreign("SegmentAllocator");
    public static final ClassName VALUE_LAYOUT = foreign("ValueLayout");
    public static final ClassName GROUP_LAYOUT = foreign("GroupLayout");

    public static final ClassName STRUCT = runtime("", "Struct");
    public static final ClassName CONTEXT = runtime("", "Context");
    public static final ClassName CHECK_CONTEXT = runtime(".context", "CheckContext");
    public static final ClassName RULES = runtime("", "Rules");
    public static final ClassName ENUM_TABLE = runtime("", "EnumTable");
    public static final ClassName MEMORY = runtime(".memory", "Memory");
    public static final ClassName CHAIN = runtime(".memory", "NextChain");
    public static final ClassName STRUCT_TYPE = support("StructType");
    public static final ClassName STORAGE = runtime(".memory", "Storage");
    public static final ClassName MEMBERS = support("Members");
    public static final ClassName FORMATS = support("Formats");
    public static final ClassName POINTERS = predicate("Pointers");
    public static final ClassName CHAIN_RULES = predicate("ChainMemberChecks");

    public static final AnnotationSpec OVERRIDE = marker("java.lang", "Override");
    public static final AnnotationSpec NULLABLE = marker("org.jspecify.annotations", "Nullable");
    public static final AnnotationSpec NULL_MARKED = marker("org.jspecify.annotations", "NullMarked");

    private Types() {}

    /** A class of the runtime, in a package such as {@code .checks}, or in its main one. */
    public static ClassName runtime(String subpackage, String name) {
        return ClassName.get("dev.vkgen.runtime" + subpackage, name);
    }

    public static ClassName support(String name) {
        return runtime(".support", name);
    }

    public static ClassName predicate(String name) {
        return runtime(".predicate", name);
    }

    public static TypeName nullable(TypeName type) {
        return type.annotated(NULLABLE);
    }

    static AnnotationSpec marker(String packageName, String name) {
        return AnnotationSpec.builder(ClassName.get(packageName, name)).build();
    }

    private static ClassName foreign(String name) {
        return ClassName.get("java.lang.foreign", name);
    }
}
