package org.numtower.formula.syntax;

import org.numtower.Int;
import org.numtower.Rational;

/** The expressions that business mode refuses, because people read them in two ways or they belong to Python alone. */
final class Ambiguities {
    private Ambiguities() {}

    /** Looks at one node, whose parts have been looked at already. */
    static void refuse(Expression node, Tokens tokens) {
        if (node instanceof Expression.Chain chain) {
            checkPercentages(chain, tokens);
            checkPowers(chain, tokens);
        } else if (node instanceof Expression.Unary sign
                && sign.operator() == Prefix.MINUS
                && isBarePower(sign.operand(), tokens)) {
            String power = text(sign.operand(), tokens);
            String base = text(((Expression.Chain) sign.operand()).first(), tokens);
            String exponent =
                    text(((Expression.Chain) sign.operand()).links().get(0).operand(), tokens);
            throw ErrorKind.SYNTAX.error(
                    "the minus could come before or after the power; write (-" + base + ")^" + exponent + " or -("
                            + power + ")",
                    sign.column());
        } else if (node instanceof Expression.Postfix postfix) {
            checkTrailers(postfix);
        } else if (node instanceof Expression.Comparison comparison) {
            comparison.links().forEach(Ambiguities::checkIdentity);
        } else if (node instanceof Expression.Interpolation
                || (node instanceof Expression.StringLiteral
                        && tokens.textOf(node.span()).matches("(?s)(\"\"\"|\'\'\').*"))) {
            throw ErrorKind.SYNTAX.error(
                    "two quotes in a row could end a text or stand for a quote; write CONCAT('a', 'b'), or use the other kind of quotes, as in \"it's\"",
                    node.column());
        } else if (node instanceof Expression.NumberLiteral literal && !(literal.value() instanceof Rational)) {
            throw ErrorKind.SYNTAX.error("invalid number; a product needs its *, as in 2*j", node.column());
        } else if (node instanceof Expression.Starred) {
            throw ErrorKind.SYNTAX.error("expected a value, found '*'", node.column());
        }
    }

    /** A pocket calculator makes 238 of {@code 200 + 19%}, and a spreadsheet 200.19. Only a rate can take a percentage. */
    private static void checkPercentages(Expression.Chain chain, Tokens tokens) {
        int rates = countRates(chain, true);
        for (Expression.Link<Infix> link :
                chain.links().subList(Math.max(rates - 1, 0), chain.links().size())) {
            if (isSum(link) && isPercentage(link.operand())) {
                String left = Quoting.shorten(
                        tokens.textOf(new Span(chain.column(), link.column())).strip());
                String term = " " + link.operator().symbol() + " " + text(link.operand(), tokens);
                String whole = link.column() == chain.links().get(0).column() ? left : "(" + left + ")";
                throw ErrorKind.SYNTAX.error(
                        "the percentage could be a share of the left side or a plain number; write " + whole + " * (1"
                                + term + ") or " + left + term.replace("%", "/100"),
                        link.column());
            }
        }
    }

    /** Counts a chain's operands as far as they make a rate: a sum of percentages and perhaps ones, which may be divided. */
    private static int countRates(Expression.Chain chain, boolean takesOne) {
        int count = isRate(chain.first(), takesOne) ? 1 : 0;
        while (count > 0 && count <= chain.links().size()) {
            Expression.Link<Infix> link = chain.links().get(count - 1);
            boolean dividesPercentage = takesOne && link.operator() == Infix.DIVIDE && isPercentage(chain.first());
            if (!(dividesPercentage || (isSum(link) && isRate(link.operand(), takesOne)))) {
                break;
            }
            count++;
        }
        return count;
    }

    private static boolean isRate(Expression node, boolean takesOne) {
        if (node instanceof Expression.Unary unary) {
            return unary.operator() == Prefix.PERCENT
                    || (unary.operator() != Prefix.NOT && isRate(unary.operand(), false));
        } else if (node instanceof Expression.Chain chain) {
            return countRates(chain, takesOne) > chain.links().size();
        }
        return takesOne
                && node instanceof Expression.NumberLiteral literal
                && literal.value().equals(Int.ONE);
    }

    private static boolean isPercentage(Expression node) {
        return isRate(node, false);
    }

    private static boolean isSum(Expression.Link<Infix> link) {
        return link.operator() == Infix.ADD || link.operator() == Infix.SUBTRACT;
    }

    private static void checkPowers(Expression.Chain chain, Tokens tokens) {
        Expression.Link<Infix> link = chain.links().get(0);
        Expression exponent = link.operand();
        while (exponent instanceof Expression.Unary sign
                && sign.operator() == Prefix.PLUS
                && !tokens.isInParentheses(sign)) {
            exponent = sign.operand();
        }
        if (link.operator() == Infix.POWER && isBarePower(exponent, tokens)) {
            Expression.Chain upper = (Expression.Chain) exponent;
            String a = text(chain.first(), tokens);
            String b = text(upper.first(), tokens);
            String c = text(upper.links().get(0).operand(), tokens);
            throw ErrorKind.SYNTAX.error(
                    "either power could come first; write (" + a + "^" + b + ")^" + c + " or " + a + "^(" + b + "^" + c
                            + ")",
                    link.column());
        }
    }

    private static boolean isBarePower(Expression node, Tokens tokens) {
        return node instanceof Expression.Chain chain
                && chain.links().get(0).operator() == Infix.POWER
                && !tokens.isInParentheses(node);
    }

    private static void checkTrailers(Expression.Postfix postfix) {
        for (int i = 0; i < postfix.trailers().size(); i++) {
            Trailer trailer = postfix.trailers().get(i);
            if (trailer instanceof Trailer.Slice) {
                throw ErrorKind.SYNTAX.error(
                        "square brackets take one position; LEFT and RIGHT give a part of a text", trailer.column());
            } else if (trailer instanceof Trailer.Call call && !call.keywords().isEmpty()) {
                throw ErrorKind.SYNTAX.error("an argument has no name; LET gives a name to a value", trailer.column());
            } else if (trailer instanceof Trailer.Call
                    && i > 0
                    && postfix.trailers().get(i - 1) instanceof Trailer.Attribute method) {
                throw ErrorKind.NAME.error(
                        "a value has no function " + Quoting.excerpt(method.name())
                                + "; a function comes before its value, as in UPPER(name)",
                        trailer.column());
            } else if (trailer instanceof Trailer.Call
                    && (i > 0
                            || !(postfix.first() instanceof Expression.Name name)
                            || Keywords.isConstant(name.name()))) {
                throw ErrorKind.SYNTAX.error("a product needs its *, as in 2 * (3 + 4)", trailer.column());
            }
        }
    }

    private static void checkIdentity(Expression.Link<Relation> link) {
        boolean isIdentity = link.operator() == Relation.IS || link.operator() == Relation.IS_NOT;
        if (isIdentity
                && !(link.operand() instanceof Expression.Name name
                        && name.name().equals("None"))) {
            throw ErrorKind.SYNTAX.error("'is' goes only with null; compare other values with = or <>", link.column());
        }
    }

    /** Returns an operand as it was written, with its parentheses. */
    private static String text(Expression node, Tokens tokens) {
        String text = Quoting.shorten(tokens.textOf(node.span()));
        return tokens.isInParentheses(node) ? "(" + text + ")" : text;
    }
}
