package org.numtower.formula.syntax;

import java.util.List;

/** Exact mode's notation: Python's, with the signs that people type, and a guard against the habits that it would misread. */
public class TypedNotation extends Notation {
    public TypedNotation() {
        super(true);
    }

    @Override
    boolean isSpace(int character) {
        boolean hasNoWidth = character == 0x200B || character == 0x2060 || character == 0xFEFF;
        return super.isSpace(character)
                || hasNoWidth
                || (character != LineCursor.END && Character.isSpaceChar(character));
    }

    @Override
    boolean hasTypedFractions() {
        return true;
    }

    @Override
    boolean hasDefinitions() {
        return true;
    }

    @Override
    String symbol(LineCursor cursor) {
        String typed = Lexer.typedSymbol(cursor.peek());
        if (typed != null) {
            cursor.next();
            return Infix.of(typed) != null && cursor.skip("=") ? typed + "=" : typed;
        }
        // 3!=6 is Python's inequality, and 3!==6 is nothing of Python's.
        boolean isFactorial = cursor.peek() == '!' && (cursor.peek(1) != '=' || cursor.peek(2) == '=');
        return isFactorial || cursor.peek() == '√' ? Character.toString(cursor.next()) : super.symbol(cursor);
    }

    /** Refuses {@code 3,000}, since nobody writes a zero as 000. */
    @Override
    void checkCommaInNumber(Tokens tokens) {
        if (tokens.isBeforeLeadingZero()) {
            throw ErrorKind.SYNTAX.error(
                    SyntaxMessages.COMMA_IN_NUMBER, tokens.peek().column());
        }
    }

    /** Warns of {@code 1,500} among items that have spaces after their commas, and of {@code 1,500.25} anywhere. */
    @Override
    void checkCommas(Commas commas, Commas.Place place, Tokens tokens) {
        if (place == Commas.Place.OPERAND) {
            throw ErrorKind.SYNTAX.error(SyntaxMessages.COMMA_IN_NUMBER, commas.inNumber());
        } else if (commas.grouping() > 0 && (commas.hasSpacedComma() || commas.hasCents())) {
            tokens.warn(SyntaxMessages.COMMA_MAY_GROUP, commas.grouping());
        }
    }

    /**
     * Only a percentage with a sign after it can be misread: {@code 20% - 3} would be the remainder of 20 and -3, while
     * {@code 20% * 3} is an error anyway. The spacing shows which was meant.
     */
    @Override
    void checkRemainder(Token left, boolean isInTerm, Tokens tokens) {
        if (left.isString() || !(tokens.isAt("+") || tokens.isAt("-"))) {
            return;
        }
        int column = tokens.previous().column();
        boolean touchesLeft = left.end() == column;
        // Nobody writes a divisor with a plus, and few with a space after its minus.
        boolean isNegation = tokens.isAt("-") && tokens.touchesNext();
        if (touchesLeft && tokens.peek().column() > column + 1 && (isInTerm || !isNegation)) {
            throw ErrorKind.SYNTAX.error(SyntaxMessages.PERCENTAGE, column);
        } else if (left.kind() == Token.Kind.NUMBER
                && (tokens.isAt("+") || (isInTerm && (touchesLeft || !isNegation)))) {
            tokens.warn(SyntaxMessages.PERCENTAGE, column);
        }
    }

    @Override
    Expression checked(Expression node, Tokens tokens) {
        if (node instanceof Expression.Comparison comparison) {
            List<Expression.Link<Relation>> links = comparison.links();
            checkBitwise(comparison.first(), false, tokens);
            for (int i = 0; i < links.size(); i++) {
                checkBitwise(links.get(i).operand(), i < links.size() - 1, tokens);
            }
        } else if (node instanceof Expression.Postfix postfix
                && postfix.trailers().get(0) instanceof Trailer.Call
                && (postfix.first() instanceof Expression.NumberLiteral
                        || postfix.first() instanceof Expression.Chain)) {
            tokens.warn(SyntaxMessages.CALL_OF_NUMBER, postfix.column());
        }
        return node;
    }

    @Override
    void checkLine(Expression line, Tokens tokens) {
        if (line instanceof Expression.NumberLiteral && tokens.isInParentheses(line)) {
            tokens.warn(SyntaxMessages.DEBIT, line.column() - 1);
        }
    }

    /** Warns of an operand of a comparison that looks like the join of two conditions, as {@code 2 & b} does in {@code a > 2 & b < 9}. */
    private static void checkBitwise(Expression operand, boolean isBetweenRelations, Tokens tokens) {
        if (operand instanceof Expression.Chain chain && !tokens.isInParentheses(chain)) {
            Expression.Link<Infix> last = chain.links().get(chain.links().size() - 1);
            boolean joinsConditions = isBetweenRelations
                    || chain.first() instanceof Expression.Comparison
                    || last.operand() instanceof Expression.Comparison;
            if (joinsConditions && (last.operator() == Infix.AND || last.operator() == Infix.OR)) {
                tokens.warn(SyntaxMessages.BITWISE_IN_COMPARISON, last.column());
            }
        }
    }
}
