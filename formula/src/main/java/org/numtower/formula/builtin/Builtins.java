package org.numtower.formula.builtin;

import java.util.List;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.value.None;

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
        found = found != null ? found : PythonModule.named(name);
        found = found != null ? found : PythonModule.MATH.find(name);
        return found != null ? found : Builtin.find(ToolkitFunction.values(), name);
    }

    public static SortedSet<String> names() {
        SortedSet<String> names = PythonModule.MATH.names();
        names.addAll(List.of("True", "False", "None"));
        for (PythonModule library : PythonModule.values()) {
            names.add(library.pythonName());
        }
        Builtin.addNames(TypeFunction.values(), names);
        Builtin.addNames(CoreFunction.values(), names);
        Builtin.addNames(SequenceFunction.values(), names);
        Builtin.addNames(ToolkitFunction.values(), names);
        return names;
    }
}
