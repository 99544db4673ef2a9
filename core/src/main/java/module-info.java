/** Python's numeric tower: exact integers and fractions, floats, complex numbers and decimals. */
@SuppressWarnings("module") // Jackson's modules are named below, but are not needed to compile or to run.
module org.numtower {
    requires static com.fasterxml.jackson.annotation;
    requires static org.jspecify;

    exports org.numtower;

    // Jackson reads a bare JSON number through a private factory.
    opens org.numtower to
            com.fasterxml.jackson.databind,
            tools.jackson.databind;
}
