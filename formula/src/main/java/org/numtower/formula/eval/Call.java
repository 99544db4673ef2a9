package org.numtower.formula.eval;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.LazyBuiltin;
import org.numtower.formula.value.WordRegister;
import org.numtower.kernel.work.Steps;

/** A call, which picks the form of a built-in function that suits its arguments. */
final class Call extends Postfix.Step {
    private final Displays.Item[] positional;
    private final Map<String, Node> keywords;
    private final int[] columns;
    private final boolean isPlain;

    /**
     * Takes the column of each argument, and whether the call is plain: of a name that the host allows, with no star and
     * no keyword.
     */
    Call(Displays.Item[] positional, Map<String, Node> keywords, int[] columns, boolean isPlain, int column) {
        super(column);
        this.positional = positional;
        this.keywords = keywords;
        this.columns = columns;
        this.isPlain = isPlain;
    }

    @Override
    Object follow(Object callee, Frame frame) {
        frame.meter.charge(Steps.WORD);
        if (isPlain && callee instanceof LazyBuiltin lazy) {
            return lazy.call(new Operands(lazy.bindsNames() ? new Frame(frame, positional.length / 2) : frame));
        } else if (isPlain && callee instanceof Builtin builtin && builtin.quickForm() != null) {
            return callQuickly(builtin, builtin.quickForm(), frame);
        }
        List<Object> arguments = Displays.evaluate(positional, frame);
        Map<String, Object> named = keywords.isEmpty() ? Map.of() : new LinkedHashMap<>();
        for (Map.Entry<String, Node> keyword : keywords.entrySet()) {
            named.put(keyword.getKey(), WordRegister.boxed(keyword.getValue().run(frame)));
        }
        return frame.environment().call(callee, arguments, named);
    }

    private Object callQuickly(Builtin builtin, Function<WordRegister[], @Nullable WordRegister> form, Frame frame) {
        WordRegister register = frame.register;
        WordRegister[] words = new WordRegister[positional.length];
        Object value = register;
        int count = 0;
        for (; count < words.length; count++) {

            value = positional[count].node().run(frame);
            if (value != register && !register.load(value)) {
                break;
            }
            words[count] = count == words.length - 1 ? register : register.copy();
        }
        if (count == words.length && register.load(form.apply(words))) {
            return register;
        }
        List<Object> arguments = new ArrayList<>(words.length);
        for (int i = 0; i < words.length; i++) {
            arguments.add(WordRegister.boxed(
                    i < count
                            ? words[i]
                            : i == count ? value : positional[i].node().run(frame)));
        }
        return frame.environment().call(builtin, arguments, Map.of());
    }

    private final class Operands implements LazyBuiltin.Operands {
        private final Frame frame;

        Operands(Frame frame) {
            this.frame = frame;
        }

        @Override
        public int count() {
            return positional.length;
        }

        @Override
        public Environment environment() {
            return frame.environment();
        }

        @Override
        public Object value(int index) {

            return WordRegister.boxed(positional[index].node().run(frame));
        }

        @Override
        public Object result(int index) {
            return positional[index].node().run(frame);
        }

        @Override
        public boolean isTrue(int index, Object value) {
            try {
                return frame.isTrue(value);
            } catch (RuntimeException e) {
                throw frame.placed(e, columns[index]);
            }
        }

        @Override
        public Object resultIfPresent(int index) {

            return positional[index].node().runIfPresent(frame);
        }

        @Override
        public void bind(int index, Object value) {
            frame.locals[index / 2] = value;
        }
    }
}
