package org.numtower.formula.syntax;

/**
 * Tells a percentage from a remainder, in exact mode. Only one with a sign after it can be misread: {@code 20% - 3}
 * would be the remainder of 20 and -3, while {@code 20% * 3} is an error anyway. The spacing shows which was meant.
 */
final class PercentSigns {
    private PercentSigns() {}

    /**
     * Moves past a {@code %}, and refuses or warns of one that looks like a percentage.
     *
     * @param isInTerm whether a binary operator comes before its left operand, as in {@code 50 + 20%}
     */
    static void skip(Tokens tokens, boolean isInTerm) {
        Token left = tokens.previous();
        Token percent = tokens.peek();
        boolean touchesLeft = tokens.touchesPrevious();
        tokens.next();
        if (!tokens.isExact() || left.isString() || !(tokens.isAt("+") || tokens.isAt("-"))) {
            return;
        }
        // Nobody writes a divisor with a plus, and few with a space after its minus.
        boolean isNegation = tokens.isAt("-") && tokens.touchesNext();
        if (touchesLeft && !tokens.touchesPrevious() && (isInTerm || !isNegation)) {
            throw ErrorKind.SYNTAX.error(SyntaxMessages.PERCENTAGE, percent.column());
        } else if (left.kind() == Token.Kind.NUMBER
                && (tokens.isAt("+") || (isInTerm && (touchesLeft || !isNegation)))) {
            tokens.warn(SyntaxMessages.PERCENTAGE, percent.column());
        }
    }
}
