package org.numtower.formula.builtin.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Quoting;

/**
 * Finds the locale that a language tag names, among those that Java has data for.
 *
 * <p>Java caches every locale that it is shown, and there is no end to the tags that a formula can spell. So no tag is
 * ever passed to {@link Locale}: it is taken apart here, and only chooses one from a fixed list.
 */
final class Locales {
    /** A tag starts with a language, a script, a region and a variant. What follows a POSIX name's dot is left out. */
    private static final Pattern PARTS = Pattern.compile("(?:[a-z]{2,3}-(?=[a-z]{3}\\b))?([a-z]{2,8})\\b"
            + "(-[a-z]{4}\\b)?(-(?:[a-z]{2}|[0-9]{3})\\b)?(-[a-z0-9]{5,8}\\b)?");

    /** The extensions that change the marks in a number: the region whose habits count, and the kind of digits. */
    private static final Pattern REGION = Pattern.compile("-u(?=-).*?-rg(-[a-z]{2})zzzz\\b");

    private static final Pattern DIGITS = Pattern.compile("-u(?=-).*?-nu-(latn|arab|arabext)\\b");

    /** Nothing that counts comes later in a real tag. */
    private static final int LONGEST_TAG = 128;

    private static final Map<String, String> OLD_CODES = Map.of("iw", "he", "ji", "yi", "in", "id");

    static final Locales AVAILABLE = new Locales(List.of(Locale.getAvailableLocales()));

    private final Map<String, Locale> byTag = new HashMap<>();

    Locales(List<Locale> locales) {
        for (Locale locale : locales) {
            if (!locale.getLanguage().isEmpty()) {
                // A tag may name two locales, of which the plainer is the one that Java would read from it.
                byTag.merge(
                        locale.toLanguageTag().toLowerCase(Locale.ROOT),
                        locale,
                        (a, b) -> a.getVariant().isEmpty() ? a : b);
            }
        }
    }

    /** Returns the nearest locale of the tag's language. Java would give an unknown language English marks in silence. */
    Locale find(String given) {
        String start = given.substring(0, Math.min(given.length(), LONGEST_TAG));
        String tag = start.toLowerCase(Locale.ROOT).replace('_', '-').split("-x-", 2)[0];
        Locale locale = nearest(tag);
        if (locale == null) {
            throw ErrorKind.VALUE.error(
                    byTag.containsKey("de")
                            ? "unknown locale " + Quoting.excerpt(given) + "; give a tag such as 'de' or 'en-US'"
                            : "this Java has no data for the locale " + Quoting.excerpt(given)
                                    + "; all but English need its module jdk.localedata");
        }
        Matcher digits = DIGITS.matcher(tag);
        return digits.find()
                ? new Locale.Builder()
                        .setLocale(locale)
                        .setUnicodeLocaleKeyword("nu", digits.group(1))
                        .build()
                : locale;
    }

    /** Drops parts of the tag in the order of Java's resource bundles. */
    private @Nullable Locale nearest(String tag) {
        Matcher parts = PARTS.matcher(tag);
        if (!parts.lookingAt()) {
            return null;
        }
        Matcher override = REGION.matcher(tag);
        String language = OLD_CODES.getOrDefault(parts.group(1), parts.group(1));
        String script = orEmpty(parts.group(2));
        String region = override.find() ? override.group(1) : orEmpty(parts.group(3));
        String variant = orEmpty(parts.group(4));
        for (String rest : List.of(script + region + variant, script + region, script, region + variant, region)) {
            if (!rest.isEmpty() && byTag.containsKey(language + rest)) {
                return byTag.get(language + rest);
            }
        }
        return byTag.get(language);
    }

    private static String orEmpty(@Nullable String part) {
        return part == null ? "" : part;
    }
}
