/** Python's numeric tower: exact integers and fractions, floats, complex numbers and decimals. */
module org.numtower {
    requires static com.fasterxml.jackson.annotation;
    requires static org.jspecify;

    exports org.numtower;
}
