/** Python's numeric tower: exact integers and fractions, floats, complex numbers and decimals. */
@SuppressWarnings("module") // The language's module is named below, but is built after this one.
module org.numtower {
    requires static com.fasterxml.jackson.annotation;
    requires static com.fasterxml.jackson.databind;
    requires static com.google.gson;
    requires static jdk.management;
    requires static org.jspecify;
    requires static tools.jackson.databind;

    exports org.numtower;
    exports org.numtower.math;
    exports org.numtower.matrix;
    exports org.numtower.real;
    exports org.numtower.statistics;
    exports org.numtower.kernel.work to
            org.numtower.formula;
    exports org.numtower.json to
            com.fasterxml.jackson.databind,
            com.google.gson,
            tools.jackson.databind;

    // Jackson reads a map's keys through private factories. ModuleLinks grants all this to a library on the class path.
    opens org.numtower to
            com.fasterxml.jackson.databind,
            tools.jackson.databind;
    opens org.numtower.real to
            com.fasterxml.jackson.databind,
            tools.jackson.databind;
}
