/** A language of formulas over the numeric tower: Python's expressions, with exact arithmetic. */
@SuppressWarnings("module") // The calculator's module is named below, but is built after this one.
module org.numtower.formula {
    requires static org.jspecify;
    requires transitive org.numtower;

    exports org.numtower.formula;
    exports org.numtower.formula.session to
            org.numtower.cli;
}
