package org.numtower.formula.eval;

import java.util.List;
import org.numtower.formula.builtin.PythonModule;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.syntax.Spelling;
import org.numtower.formula.syntax.Statement;

/** Runs import lines. The modules are always there, so an import only binds names. */
final class Imports {
    /** What Python 3 does anyway, or what has no effect on an expression. */
    private static final List<String> IDLE_FEATURES =
            List.of("absolute_import", "annotations", "division", "print_function", "unicode_literals");

    private static final String RATIONAL_LITERALS = "rational_literals";

    private Imports() {}

    static void bindModules(Statement.Import statement, Variables variables) {
        for (Statement.Imported module : statement.modules()) {
            PythonModule library = library(module.name(), module.column());
            // A dotted name with no alias binds its first part, through which the rest is reached.
            int dot = module.alias().indexOf('.');
            String name = dot < 0 ? module.alias() : module.alias().substring(0, dot);
            variables.put(name, dot < 0 ? library : library(name, module.column()));
        }
    }

    static void bindMembers(Statement.ImportFrom statement, Variables variables) {
        PythonModule library = library(statement.module(), statement.column());
        if (statement.members().isEmpty()) {
            for (String name : library.exportedNames()) {
                variables.put(name, member(library, name, statement.column()));
            }
        }
        for (Statement.Imported member : statement.members()) {
            variables.put(member.alias(), member(library, member.name(), member.column()));
        }
    }

    /** Checks the features of a {@code __future__} import, and tells whether PEP 240 is among them. */
    static boolean asksForRationalLiterals(Statement.ImportFrom statement) {
        if (statement.members().isEmpty()) {
            throw ErrorKind.SYNTAX.error("a future feature must be imported by name", statement.column());
        }
        boolean asks = false;
        for (Statement.Imported feature : statement.members()) {
            if (feature.name().equals(RATIONAL_LITERALS)) {
                asks = true;
            } else if (!IDLE_FEATURES.contains(feature.name())) {
                throw ErrorKind.SYNTAX.error(
                        "future feature " + Quoting.excerpt(feature.name()) + " is not defined"
                                + Spelling.suggestion(feature.name(), List.of(RATIONAL_LITERALS)),
                        feature.column());
            }
        }
        return asks;
    }

    private static PythonModule library(String name, int column) {
        PythonModule library = PythonModule.named(name);
        if (library == null) {
            throw ErrorKind.IMPORT.error(
                    "no module named " + Quoting.excerpt(name) + "; the calculator has " + PythonModule.listed(),
                    column);
        }
        return library;
    }

    private static Object member(PythonModule library, String name, int column) {
        Object member = library.find(name);
        if (member == null) {
            throw ErrorKind.IMPORT.error(
                    "cannot import name " + Quoting.excerpt(name) + " from '" + library.pythonName() + "'"
                            + Spelling.suggestion(name, library.names()),
                    column);
        }
        return member;
    }
}
