package org.numtower.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.radix.RadixPrinter;

/**
 * Reads the private fields that Gson wrote for version 0.1.0, which docs/stored-forms.md lists. They are turned into
 * the value's text, so the only way to a value is still its parser. Anything else is an {@link IllegalArgumentException}.
 */
final class GsonFields {
    private static final Pattern WHOLE = Pattern.compile("-?\\d+");
    private static final Pattern REAL = Pattern.compile("-?(\\d+(\\.\\d+)?([eE][-+]?\\d+)?|Infinity)|NaN");

    private final Map<String, JsonElement> fields = new HashMap<>();

    // Gson may have been set to write nulls, or to capitalise names.
    private GsonFields(@Nullable JsonElement object) {
        if (object == null || !object.isJsonObject()) {
            throw new IllegalArgumentException("the terms of a stored fraction must be objects");
        }
        for (Map.Entry<String, JsonElement> field : object.getAsJsonObject().entrySet()) {
            if (!field.getValue().isJsonNull()) {
                fields.put(field.getKey().toLowerCase(Locale.ROOT), field.getValue());
            }
        }
    }

    /** A lone {@code value} is read only where the class is known, since floats, decimals and users' types share it. */
    static String toText(JsonElement object, boolean classIsKnown) {
        GsonFields stored = new GsonFields(object);
        if (stored.are("value") && classIsKnown) {
            return stored.text("value", REAL);
        } else if (stored.are("re", "im")) {
            String imaginary = stored.text("im", REAL);
            return stored.text("re", REAL) + (imaginary.startsWith("-") ? "" : "+") + imaginary + "j";
        } else if (stored.are("numerator", "denominator")) {
            return ratio(stored.text("numerator", WHOLE), stored.text("denominator", WHOLE));
        }
        return stored.are("numerator", "denominator", "terms") ? stored.longFraction() : stored.integer();
    }

    private static String ratio(String numerator, String denominator) {
        if (!denominator.startsWith("-")) {
            return numerator + "/" + denominator;
        }
        return (numerator.startsWith("-") ? numerator.substring(1) : "-" + numerator) + "/" + denominator.substring(1);
    }

    // Beside long terms, the numerator's field held its sign and the denominator's a zero.
    private String longFraction() {
        GsonFields terms = new GsonFields(fields.get("terms"));
        String numerator = new GsonFields(terms.fields.get("numerator")).integer();
        String denominator = new GsonFields(terms.fields.get("denominator")).integer();
        if (!text("numerator", WHOLE).equals(numerator.startsWith("-") ? "-1" : "1")
                || !text("denominator", WHOLE).equals("0")) {
            throw new IllegalArgumentException("the fields of a stored fraction contradict its terms");
        }
        return numerator + "/" + denominator;
    }

    // Beside limbs, the word held the sign.
    private String integer() {
        if (are("word")) {
            return text("word", WHOLE);
        }
        if (!are("word", "limbs") || !(fields.get("limbs") instanceof JsonArray limbs)) {
            throw new IllegalArgumentException("the object does not have the fields of a stored number");
        }
        String sign = text("word", WHOLE);
        long[] magnitude = new long[limbs.size()];
        long allBits = 0;
        for (int i = 0; i < magnitude.length; i++) {
            magnitude[i] = Long.parseLong(text("limbs", limbs.get(i), WHOLE));
            allBits |= magnitude[i];
        }
        if (!sign.matches("-?1") || (allBits & ~Limbs.MASK) != 0 || Naturals.fitsWord(Naturals.trim(magnitude))) {
            throw new IllegalArgumentException("the sign or the limbs of a stored integer are out of range");
        }
        return (sign.equals("1") ? "" : "-") + RadixPrinter.print(Naturals.trim(magnitude), 10);
    }

    private boolean are(String... names) {
        return fields.keySet().equals(Set.of(names));
    }

    private String text(String name, Pattern form) {
        return text(name, fields.get(name), form);
    }

    private static String text(String name, @Nullable JsonElement value, Pattern form) {
        if (value == null
                || !value.isJsonPrimitive()
                || !form.matcher(value.getAsString()).matches()) {
            throw new IllegalArgumentException("the field " + name + " does not hold a number of the right kind");
        }
        return value.getAsString();
    }
}
