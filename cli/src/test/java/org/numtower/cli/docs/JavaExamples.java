package org.numtower.cli.docs;

import java.net.URI;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.SimpleJavaFileObject;
import org.numtower.cli.docs.ManualPage.Line;

/**
 * The Java blocks of one page, as the source of a class that runs them in order, in one scope.
 *
 * <p>A block holds statements, imports and whole type declarations, with any annotations. A statement that ends in
 * {@code // => text} claims that its expression or variable prints as that text. One that ends in
 * {@code // throws Name}, or in {@code // throws Name: message}, claims that it throws.
 */
final class JavaExamples extends SimpleJavaFileObject {
    private static final String IMPORTS =
            "import org.numtower.*; import java.math.*; import java.util.*; import java.util.stream.*;";
    private static final Pattern TYPE =
            Pattern.compile("((public|private|static|final|abstract|sealed) )*(class|record|interface|enum) .*");
    private static final Pattern CLAIM = Pattern.compile("(.*);\\s*// (=>|throws) (.*)");
    private static final Pattern DECLARATION =
            Pattern.compile("\\s*(?:final )?[\\w.]+(?:<.*?>)?(?:\\[])* (\\w+) =\\s(.*)", Pattern.DOTALL);
    private static final Pattern ENDS_STATEMENT = Pattern.compile("\\s*(//.*)?|.*[;{}]\\s*(//.*)?");

    private final ManualPage page;
    private final String className;
    private final List<Line> imports = new ArrayList<>();
    private final List<Line> types = new ArrayList<>();
    private final List<Line> statements = new ArrayList<>();

    JavaExamples(ManualPage page, String className) {
        super(URI.create("string:///" + className + ".java"), Kind.SOURCE);
        this.page = page;
        this.className = className;
        for (ManualPage.Block block : page.blocksIn("java")) {
            sort(block.lines().iterator());
        }
    }

    ManualPage page() {
        return page;
    }

    /** Returns the name of the class, which has one method: {@code static void run(Claims)}. */
    String className() {
        return className;
    }

    /** Returns where in the page a line of the source came from. */
    String placeOf(long lineNumber) {
        List<Line> source = source();
        return lineNumber >= 1 && lineNumber <= source.size()
                ? source.get((int) lineNumber - 1).place()
                : page.name();
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return String.join("\n", source().stream().map(Line::text).toList());
    }

    private List<Line> source() {
        List<Line> source = new ArrayList<>(imports);
        source.add(new Line(page.name(), IMPORTS + " public class " + className + " {"));
        source.addAll(types);
        source.add(new Line(
                page.name(), "public static void run(" + Claims.class.getName() + " $claims) throws Exception {"));
        source.addAll(statements);
        source.add(new Line(page.name(), "}}"));
        return source;
    }

    private void sort(Iterator<Line> lines) {
        while (lines.hasNext()) {
            Line line = lines.next();
            if (line.text().startsWith("import ")) {
                imports.add(line);
            } else if (line.text().startsWith("@")) {
                types.add(line);
            } else if (TYPE.matcher(line.text()).matches()) {
                addType(line, lines);
            } else {
                addStatement(line, lines);
            }
        }
    }

    private void addType(Line first, Iterator<Line> rest) {
        types.add(new Line(first.place(), "static " + first.text().replaceFirst("^(\\w+ )?static ", "$1")));
        boolean closed = first.text().endsWith("}");
        while (!closed && rest.hasNext()) {
            Line line = rest.next();
            types.add(line);
            closed = line.text().startsWith("}");
        }
    }

    private void addStatement(Line first, Iterator<Line> rest) {
        StringBuilder start = new StringBuilder();
        Line last = first;
        while (!ENDS_STATEMENT.matcher(last.text()).matches() && rest.hasNext()) {
            start.append(last.text()).append('\n');
            last = rest.next();
        }
        Matcher claim = CLAIM.matcher(last.text());
        if (!claim.matches() && last.text().contains("// =>")) {
            throw new IllegalArgumentException(last.place() + ": a claim must follow its statement's semicolon");
        }
        String code = claim.matches()
                ? checked(start + claim.group(1), claim.group(2), last.place(), claim.group(3))
                : start + last.text();
        code.lines().forEach(text -> statements.add(new Line(first.place(), text)));
    }

    private static String checked(String code, String verb, String place, String expected) {
        String arguments = quote(place) + ", " + quote(expected.strip()) + ", ";
        Matcher declaration = DECLARATION.matcher(code);
        if (verb.equals("throws")) {
            String expression = declaration.matches() ? declaration.group(2) : code;
            return "try { $claims.failed(" + arguments + expression + "); } catch (Exception $thrown) { $claims.threw("
                    + arguments + "$thrown); }";
        }
        return declaration.matches()
                ? code + "; $claims.gave(" + arguments + declaration.group(1) + ");"
                : "$claims.gave(" + arguments + code + ");";
    }

    private static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
