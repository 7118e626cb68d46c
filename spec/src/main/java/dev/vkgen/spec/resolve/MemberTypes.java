package dev.vkgen.spec.resolve;

import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.model.TypeRef;
import dev.vkgen.spec.model.TypeRef.Kind;
import dev.vkgen.spec.parse.Declarator;
import dev.vkgen.spec.parse.Element;
import dev.vkgen.spec.parse.Names;
import dev.vkgen.spec.parse.SyntaxException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a type name means as the type of a member. */
final class MemberTypes {
    private final Definitions definitions;
    private final Enumerations enumerations;
    private final Map<String, TypeRef> resolved = new HashMap<>();

    MemberTypes(Definitions definitions, Enumerations enumerations) {
        this.definitions = definitions;
        this.enumerations = enumerations;
    }

    /** The type of this name or alias, or null when there is none. */
    @Nullable
    TypeRef find(String name) {
        TypeRef type = resolved.get(name);
        if (type == null) {
            String primary = definitions.aliases.primary(name);
            type = builtIn(primary);
            Element definition = definitions.types.get(primary);
            if (type == null && definition != null) {
                type = defined(Names.checked(primary, "", definition), definition);
            }
            if (type != null) {
                resolved.put(name, type);
            }
        }
        return type;
    }

    private TypeRef defined(String name, Element definition) {
        return switch (definitions.category(name)) {
            case "struct", "union" -> new TypeRef(name, Kind.STRUCT, null);
            case "handle" -> new TypeRef(name, Kind.HANDLE, Scalar.UINT64);
            case "funcpointer" -> new TypeRef(name, Kind.FUNCTION_POINTER, Scalar.POINTER);
            case "bitmask" -> new TypeRef(name, Kind.FLAGS, mask(enumerations.flagsWidth(name)));
            case "enum" ->
                enumerations.holdsBits(name)
                        ? new TypeRef(name, Kind.FLAG_BITS, mask(enumerations.bitWidth(name)))
                        : new TypeRef(name, Kind.ENUM, Scalar.INT32);
            case "basetype" -> baseType(name, definition);
            default -> foreign(name);
        };
    }

    private static Scalar mask(int width) {
        return width == 64 ? Scalar.UINT64 : Scalar.UINT32;
    }

    /** Follows a typedef, through other base types if need be, to a number or a pointer. */
    private TypeRef baseType(String name, Element definition) {
        Set<String> seen = new HashSet<>();
        for (Element step = definition; step != null; ) {
            Declarator typedef;
            try {
                typedef = Declarator.parseTypedef(step.text());
            } catch (SyntaxException e) {
                // A forward declaration, which is enough for a pointer. A use by value is reported at the member.
                break;
            }
            if (!typedef.dimensions().isEmpty() || typedef.bitWidth() > 0 || !seen.add(typedef.type())) {
                break;
            }
            if (typedef.pointers() > 0) {
                return new TypeRef(name, Kind.ADDRESS, Scalar.POINTER);
            }
            TypeRef base = builtIn(typedef.type());
            if (base != null && base.scalar() != null) {
                return new TypeRef(name, name.equals("VkBool32") ? Kind.BOOL : Kind.NUMBER, base.scalar());
            }
            step = definitions.types.get(typedef.type());
        }
        return new TypeRef(name, Kind.OPAQUE, null);
    }

    private static @Nullable TypeRef builtIn(String name) {
        return switch (name) {
            case "void" -> new TypeRef(name, Kind.VOID, null);
            case "char" -> new TypeRef(name, Kind.CHAR, Scalar.INT8);
            case "int8_t" -> number(name, Scalar.INT8);
            case "uint8_t" -> number(name, Scalar.UINT8);
            case "int16_t" -> number(name, Scalar.INT16);
            case "uint16_t" -> number(name, Scalar.UINT16);
            case "int32_t", "int" -> number(name, Scalar.INT32);
            case "uint32_t" -> number(name, Scalar.UINT32);
            case "int64_t" -> number(name, Scalar.INT64);
            case "uint64_t", "size_t" -> number(name, Scalar.UINT64);
            case "float" -> number(name, Scalar.FLOAT);
            case "double" -> number(name, Scalar.DOUBLE);
            default -> null;
        };
    }

    /** The registry gives no sizes for the types of other headers. Those not known here are opaque, never guessed. */
    private static TypeRef foreign(String name) {
        return switch (name) {
            case "HANDLE", "HINSTANCE", "HMONITOR", "HWND", "LPCWSTR" ->
                new TypeRef(name, Kind.ADDRESS, Scalar.POINTER);
            case "DWORD", "GgpStreamDescriptor", "xcb_visualid_t", "xcb_window_t", "zx_handle_t" ->
                number(name, Scalar.UINT32);
            case "GgpFrameToken", "RROutput", "VisualID", "Window" -> number(name, Scalar.UINT64);
            default -> isVideoEnum(name) ? number(name, Scalar.INT32) : new TypeRef(name, Kind.OPAQUE, null);
        };
    }

    /** The profiles and levels of every codec are enums; the other video types in use are structs. */
    private static boolean isVideoEnum(String name) {
        return name.startsWith("StdVideo")
                && (name.endsWith("Profile") || name.endsWith("Level") || name.endsWith("Idc"));
    }

    private static TypeRef number(String name, Scalar scalar) {
        return new TypeRef(name, Kind.NUMBER, scalar);
    }
}
