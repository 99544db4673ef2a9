package org.numtower.fuzz;

import java.util.List;
import java.util.Locale;
import org.numtower.Fraction;
import org.numtower.FractionReader;
import org.numtower.FractionStyle;

/** Typed text reads back from every style, and a reading with no locale is the reading of some locale. */
public final class LenientTarget {
    private static final FractionReader READER = FractionReader.lenient();
    private static final List<FractionReader> LOCAL_READERS =
            List.of(FractionReader.lenient(Locale.US), FractionReader.lenient(Locale.GERMANY));
    private static final List<FractionStyle> STYLES =
            List.of(FractionStyle.mixed(), FractionStyle.unicode(), FractionStyle.repeating(100));

    private LenientTarget() {}

    /** Runs one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        String text = Checks.text(input);
        if (Checks.hasCostlyExponent(text)) {
            return;
        }
        List<Fraction> localReadings = LOCAL_READERS.stream()
                .flatMap(reader -> Checks.parseExact(text, reader::parse).stream())
                .toList();
        Checks.parseExact(text, READER::parse).ifPresent(value -> {
            Checks.require(localReadings.contains(value), "no locale reads it so");
            for (FractionStyle style : STYLES) {
                style.tryFormat(value).ifPresent(written -> Checks.requireEqual(value, READER.parse(written)));
            }
        });
    }
}
