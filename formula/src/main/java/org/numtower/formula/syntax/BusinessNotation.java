package org.numtower.formula.syntax;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;

/** The notation of people who know spreadsheets. What has two common readings is refused, with a way to write each. */
public final class BusinessNotation extends TypedNotation {
    /** The reserved words, which may be in any letter case, and how Python spells each. */
    private static final Map<String, String> KEYWORDS = Map.ofEntries(
            Map.entry("true", "True"),
            Map.entry("false", "False"),
            Map.entry("null", "None"),
            Map.entry("and", "and"),
            Map.entry("or", "or"),
            Map.entry("not", "not"),
            Map.entry("if", "if"),
            Map.entry("else", "else"),
            Map.entry("for", "for"),
            Map.entry("in", "in"),
            Map.entry("is", "is"));

    /** Each symbol that is not Python's, followed by Python's. A symbol comes before each shorter one that it starts with. */
    private static final String[] SYMBOLS = {
        "<>", "!=", "&&", "and", "||", "or", ":=", "=", "==", "==", "!=", "!=", "=", "==", "!", "not", "?", "?"
    };

    /** A literal is written out before any budget applies. */
    private static final int MAX_EXPONENT_DIGITS = 3;

    private static final Pattern CALL_AFTER_DOT = Pattern.compile("\\.\\w++ *+\\(");

    private static final Pattern DATE = Pattern.compile(
            "(\\d{4}-\\d\\d?-\\d\\d?|(19|20)\\d\\d/\\d\\d?/\\d\\d?|\\d\\d?([-/.])\\d\\d?\\3(19|20)\\d\\d)(?![\\d.])");

    @Override
    public Set<String> keywords() {
        return KEYWORDS.keySet();
    }

    @Override
    public String spelling(String constant) {
        return constant.equals("None") ? "null" : constant.toLowerCase(Locale.ROOT);
    }

    @Override
    boolean hasTypedFractions() {
        return false;
    }

    @Override
    boolean isFunction(String keyword) {
        return keyword.equals("if") || keyword.equals("and") || keyword.equals("or") || keyword.equals("not");
    }

    @Override
    Numeric decimal(String digits, boolean hasPoint, boolean hasExponent, LineCursor cursor) {
        if (cursor.matchesFrom(-digits.length(), DATE)) {
            throw ErrorKind.SYNTAX.error(
                    "this could be a date or arithmetic; write DATE(2024, 10, 31) for a date, or put spaces around the signs, as in 2024 - 10 - 31");
        } else if (hasExponent && digits.replaceFirst(".*[eE][-+]?[0_]*", "").length() > MAX_EXPONENT_DIGITS) {
            throw ErrorKind.LIMIT.error(
                    "the exponent of a number is beyond the limit of 999; write a power, such as 10^1000");
        }
        return hasPoint || hasExponent ? Fraction.parse(digits) : Int.parse(digits);
    }

    @Override
    Token word(String word, int column, boolean followsDot, LineCursor cursor) {
        if (!followsDot && word.equalsIgnoreCase("statistics") && cursor.matchesFrom(0, CALL_AFTER_DOT)) {
            // No value has functions, so the module's name is part of the function's, and hides no variable.
            StringBuilder name = new StringBuilder(word);
            do {
                name.append((char) cursor.peek());
                cursor.next();
            } while (Lexer.isNamePart(cursor.peek()));
            return new Token(Token.Kind.NAME, name.toString(), column, cursor);
        }
        String keyword = followsDot ? null : KEYWORDS.get(word.toLowerCase(Locale.ROOT));
        boolean isName = keyword == null || (keyword.equals("not") && cursor.peek() == '(');
        return new Token(
                isName ? Token.Kind.NAME : Token.Kind.SYMBOL,
                isName ? word : Objects.requireNonNull(keyword),
                column,
                cursor);
    }

    @Override
    String symbol(LineCursor cursor) {
        for (int i = 0; i < SYMBOLS.length; i += 2) {
            if (cursor.skip(SYMBOLS[i])) {
                return SYMBOLS[i + 1];
            }
        }
        String problem = switch (cursor.peek()) {
            case '&' -> "& could join texts or conditions; write CONCAT(a, b) or a AND b";
            case '|' -> "| is not an operator; write a OR b";
            case ';' ->
                "a semicolon separates nothing here; write commas between arguments, and a point in a number, as in ROUND(1.5, 2)";
            case '{', '}' -> "a list is written in square brackets, as in [1, 2]";
            case '√' -> "a square root is written SQRT(x)";
            case '²', '³' -> "a power is written x^2";
            case '$', '€', '£', '¥' -> "an amount is written without its currency sign";
            case '~', '@' -> "unexpected character '" + (char) cursor.peek() + "'";
            default -> cursor.startsWith("<<") || cursor.startsWith(">>") ? "a comparison has one < or >" : null;
        };
        if (problem != null) {
            throw cursor.error(problem);
        }
        return cursor.peek() == '%' ? percentOrRemainder(cursor) : super.symbol(cursor);
    }

    /** A {@code %} is the remainder if a value follows it. A sign could start a value or be an operator, so the spacing must tell. */
    private String percentOrRemainder(LineCursor cursor) {
        boolean touchesLeft = !isSpace(cursor.peek(-1));
        int gap = 1;
        while (isSpace(cursor.peek(gap))) {
            gap++;
        }
        int next = cursor.peek(gap);
        if (!touchesLeft && (next == '-' || next == '+' || next == '−')) {
            throw cursor.error("this % could be a percentage or a remainder; write 7% - 5 or MOD(7, -5)");
        }
        StringBuilder word = new StringBuilder();
        while (Lexer.isNamePart(cursor.peek(gap + word.length()))) {
            word.append((char) cursor.peek(gap + word.length()));
        }
        String keyword = KEYWORDS.getOrDefault(word.toString().toLowerCase(Locale.ROOT), "");
        boolean isCallOfIf = !touchesLeft && keyword.equals("if") && cursor.peek(gap + word.length()) == '(';
        boolean isValue = word.isEmpty()
                ? "(['\".".indexOf(next) >= 0
                : keyword.isEmpty() || Keywords.isConstant(keyword) || isCallOfIf;
        if (isValue && touchesLeft && (gap > 1 || next == '(')) {
            throw cursor.error("this % could be a percentage or a remainder; write 19% * x or MOD(19, x)");
        }
        cursor.next();
        return isValue ? "%" : Token.PERCENT;
    }

    /** A spreadsheet's formula starts with an equals sign. */
    @Override
    void begin(Tokens tokens) {
        tokens.skip("==");
    }

    @Override
    void checkCommaInNumber(Tokens tokens) {}

    /** A comma between digits separates arguments, and the items of a list such as [1,2,3], unless it could group thousands. */
    @Override
    void checkCommas(Commas commas, Commas.Place place, Tokens tokens) {
        boolean isUnspaced = !commas.hasSpacedComma();
        if (commas.grouping() > 0 && !(place == Commas.Place.COUNTED_CALL && isUnspaced && !commas.hasZeroGroup())) {
            throw ErrorKind.SYNTAX.error(
                    "this comma could group thousands or separate two values; write 300000, or put a space after the comma",
                    commas.grouping());
        } else if (place == Commas.Place.OPERAND
                || (place == Commas.Place.LIST && !(isUnspaced && commas.countInNumbers() > 1))) {
            throw ErrorKind.SYNTAX.error(
                    "this comma could be a decimal comma or separate two values; write 1.5, or put a space after the comma",
                    commas.inNumber());
        } else if (!isUnspaced) {
            tokens.warn(
                    "this comma separates two values; if it is a decimal comma, write a point, and if not, put a space after it",
                    commas.inNumber());
        }
    }

    @Override
    Expression checked(Expression node, Tokens tokens) {
        Ambiguities.refuse(node, tokens);
        // There is one kind of list, and it can be read twice.
        if (node instanceof Expression.Display items && !items.isList()) {
            return new Expression.Display(true, items.items(), items.span());
        }
        return node instanceof Expression.Comprehension loop
                ? new Expression.Comprehension(true, loop.element(), loop.loops(), loop.span())
                : node;
    }

    @Override
    void checkLine(Expression line, Tokens tokens) {
        if (line instanceof Expression.Display items && !items.isList()) {
            throw ErrorKind.SYNTAX.error(
                    "a rule gives one value; write a list in square brackets, as in [1, 2]",
                    items.items().get(0).span().end());
        }
        super.checkLine(line, tokens);
    }

    @Override
    String unexpected(Tokens tokens, String expected) {
        Token previous = tokens.previous();
        if (previous.kind() == Token.Kind.NUMBER && tokens.peek().kind() == Token.Kind.NUMBER) {
            return "two numbers with no operator between them; write 1000 without spaces, and a mixed number as 1 + 1/2";
        } else if (previous.is("not") && expected.equals("'in'")) {
            return "NOT and ! come before a condition; 'not equal' is written <>";
        }
        return SyntaxMessages.mismatch(tokens, expected)
                .replace("a string", "a text")
                .replace("of the line", "of the rule");
    }
}
