package org.numtower.cli.builtin;

import java.util.List;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.numtower.cli.value.None;

/** The names that need no import. A family is loaded only if the ones before it lack the name. */
public final class Builtins {
    private Builtins() {}

    public static @Nullable Object find(String name) {
        Object found = switch (name) {
            case "True" -> true;
            case "False" -> false;
            case "None" -> None.VALUE;
            default -> TypeFunction.typeNamed(name);
        };
        found = found != null ? found : Builtin.find(CoreFunction.values(), name);
        found = found != null ? found : Builtin.find(SequenceFunction.values(), name);
        found = found != null ? found : Library.named(name);
        found = found != null ? found : Library.MATH.find(name);
        return found != null ? found : Builtin.find(ToolkitFunction.values(), name);
    }

    public static SortedSet<String> names() {
        SortedSet<String> names = Library.MATH.names();
        names.addAll(List.of("True", "False", "None"));
        for (Library library : Library.values()) {
            names.add(library.pythonName());
        }
        Builtin.addNames(TypeFunction.values(), names);
        Builtin.addNames(CoreFunction.values(), names);
        Builtin.addNames(SequenceFunction.values(), names);
        Builtin.addNames(ToolkitFunction.values(), names);
        return names;
    }
}
