package dev.vkgen.runtime.support;

import dev.vkgen.runtime.Call;
import dev.vkgen.runtime.table.Nearest;
import java.util.List;
import java.util.StringJoiner;

/** The arguments of a call in memory. */
public record CallView(StructType type, long nativeAddress) implements Call {
    @Override
    public String command() {
        return type.name();
    }

    @Override
    public long argument(String parameter) {
        Field field = type.field(parameter);
        if (field == null) {
            List<String> names = type.fields().stream().map(Field::name).toList();
            throw new IllegalArgumentException(
                    command() + " has no parameter " + parameter + "." + Nearest.hint(parameter, names));
        }
        return field.read(nativeAddress);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", command() + "(", ")");
        for (Field field : type.fields()) {
            text.add(field.name() + "=" + Printer.member(field, nativeAddress));
        }
        return text.toString();
    }
}
