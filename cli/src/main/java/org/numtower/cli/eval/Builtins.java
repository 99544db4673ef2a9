package org.numtower.cli.eval;

import java.util.List;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** The names that need no import. A family is loaded only if the ones before it lack the name. */
final class Builtins {
    private Builtins() {}

    static @Nullable Object find(String name) {
        Object found = switch (name) {
            case "True" -> true;
            case "False" -> false;
            case "None" -> None.VALUE;
            default -> Type.named(name);
        };
        found = found != null ? found : Builtin.find(CoreFunction.values(), name);
        found = found != null ? found : Builtin.find(SequenceFunction.values(), name);
        found = found != null ? found : Library.named(name);
        found = found != null ? found : Library.MATH.find(name);
        return found != null ? found : Builtin.find(ToolkitFunction.values(), name);
    }

    static SortedSet<String> names() {
        SortedSet<String> names = Library.MATH.names();
        names.addAll(List.of("True", "False", "None"));
        for (Type type : Type.values()) {
            if (type.isConstructible()) {
                names.add(type.pythonName());
            }
        }
        for (Library library : Library.values()) {
            names.add(library.pythonName());
        }
        Builtin.addNames(CoreFunction.values(), names);
        Builtin.addNames(SequenceFunction.values(), names);
        Builtin.addNames(ToolkitFunction.values(), names);
        return names;
    }
}
