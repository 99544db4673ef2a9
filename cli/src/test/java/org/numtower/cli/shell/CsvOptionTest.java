package org.numtower.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables, a tilde stands for the end of a line and an arrow for a tab. */
class CsvOptionTest {
    private static Run run(String table, String... lines) {
        String[] arguments = new String[lines.length + 2];
        arguments[0] = "--csv";
        arguments[1] = "-";
        System.arraycopy(lines, 0, arguments, 2, lines.length);
        return Run.piping(table.replace('~', '\n').replace('→', '\t'), arguments);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Item,P~a,1234.5~b,-2                                    #
            Item;P~a;1234,5~b;-2~~;~                                #
            Item→P~a→1.234,50 €~b→2,00- €                           #
            Item|P~a|1'234.5~b|−2                                   #
            sep=;~Item, kind;P~a, b;1 234,5~c, d;-2                 #
            Item , P ,~"a, ""b"" ~c" , "$1,234.50" ,~b , ($2.00) ,  #
            P~1234,5~-2                                             #
            P~1,234.5~-2                                            #
            ,P~0,1.2345E+03~1,-2                                    #
            Item,P~a,2469/2~b,-200%                                 #
            Sales,,~Made:,today,~~Item,P,Q~a,1234.5,1~b,-2,1        # skipped 2 rows of text above the header in row 4
            Item,P~a,1234.5~,~ ~b,-2                                # skipped 2 empty rows
            Item,P~a,1234.5~b,-2~Total:,1232.5                      # left out row 4, which holds the totals
            Item,P~a,1234.5~Total,-2                                # row 3 may be a row of totals, but is read as data
            Item,P~Subtotal,1234.5~b,-2                             # row 2 may be a row of totals, but is read as data
            """)
    void readsATableAsPeopleSaveIt(String table, String note) {
        String err = note == null ? "" : "numtower: standard input: " + note + "\n";
        assertEquals(new Run(0, "[2469/2, -2]\n", err), run(table, "P"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void readsEachEncodingWithOrWithoutItsMark(String name) {
        String table = "Café;Größe\r\ncrème;12,50 €\r\n";
        for (String mark : name.startsWith("UTF") ? new String[] {"", "\uFEFF"} : new String[] {""}) {
            byte[] bytes = (mark + table).getBytes(Charset.forName(name));
            assertEquals(
                    Run.showing("[crème]", "[25/2]"), Run.on(Terminals.NONE, bytes, "--csv", "-", "Café", "Größe"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            A;P~a;1.234~b;8.000     # has two readings: '1.234' in row 2 is 1.234 or 1234; say which with --decimal-mark
            A,P~"1,5","1,234"       # has two readings
            P~1,234~5               # has two readings
            A;P~a;1,5~b;7~c;2.5     # mixes decimal marks: '1,5' in row 2 and '2.5' in row 4
            A,P~a,1~~b,~c,2         # is empty in row 4; fill the cell, or choose among the text in cells['P']
            A,P~a,1~b               # is empty in row 3
            A,P~a,1~b,n/a           # has 'n/a' in row 3, which is not a number
            A,P~a,1e1001            # exponent beyond the limit of 1,000
            A,P~a,$1~b,2~c,€3       # has two currencies: '$1' in row 2 and '€3' in row 4
            A,P,P~a,1,2             # two columns of standard input have the name 'P'
            A,P~a,1~b,1,234.5       # row 3 has 3 cells, but the header in row 1 has 2
            A,P~a,1~"b,2~c,3        # a quoted cell in row 3 does not end with its quote
            1,2~3,4                 # row 1 has only numbers
            ~~                      # it is empty
            """)
    void refusesWhatIsInDoubtAndSaysWhere(String table, String cause) {
        Run run = run(table, "sum(P)");
        assertEquals(1, run.status(), run.toString());
        assertTrue(run.err().contains(cause), run.err());
    }

    @Test
    void aDecimalMarkSettlesTwoReadings() {
        assertEquals(Run.showing("9234"), run("A;P~a;1.234~b;8.000", "--decimal-mark", "comma", "sum(P)"));
        assertEquals(Run.showing("4617/500"), run("A;P~a;1.234~b;8.000", "--decimal-mark=point", "sum(P)"));
        assertEquals(Run.showing("4617/500"), run("A,P~a,1.234~b,8.000", "sum(P)"));
        Run quoted = run("A,P~a,\"1,234\"~b,8", "sum(P)");
        assertEquals("1242\n", quoted.out());
        assertTrue(quoted.err().contains("'1,234' in row 2 is read as 1234"), quoted.err());
        assertTrue(run("A;P~a;1.5", "--decimal-mark=comma", "P").err().contains("does not have the decimal mark ','"));
    }

    @Test
    void aColumnIsReadOnlyIfItIsUsed() {
        String table = "Month,Unit Price (€),2024,Code,Gap~03/24,1.5,7,A1,~04/24,2,8,012,5~12/2024,3,9,B2,6";
        assertEquals(
                Run.showing("[03/24, 04/24, 12/2024]", "13/2", "True", "24", "[A1, 012, B2]", "11"),
                run(
                        table,
                        "Month",
                        "sum(Unit_Price)",
                        "columns['Unit Price (€)'] == Unit_Price",
                        "sum(_2024)",
                        "Code",
                        "sum(read(cell) for cell in cells['Gap'] if cell)"));
    }

    @Test
    void worksInEveryMode() {
        String table = "P,Q~0.1,1~2,3";
        assertEquals(Run.showing("[Fraction(1, 10), Fraction(2, 1)]", "[1, 3]"), run(table, "--python", "P", "Q"));
        assertEquals(Run.showing("1.4142135623730950488"), run(table, "--digits", "20", "stdev(Q)"));
        assertEquals(Run.showing("2.1", "2"), run(table, "--business", "SUM(P)", "VARIANCE(Q)"));
    }

    @Test
    void sumsALongFileAsBigDecimalDoes(@TempDir Path folder) throws IOException {
        Random random = new Random(23);
        StringBuilder table = new StringBuilder("Item;P\n");
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < 20_000; i++) {
            BigDecimal price = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20));
            table.append("crème;")
                    .append(price.toPlainString().replace('.', ','))
                    .append('\n');
            sum = sum.add(price);
        }
        Path file = Files.write(folder.resolve("long.csv"), table.toString().getBytes(UTF_8));
        assertEquals(
                Run.showing("0", "20000"),
                Run.of("--csv", file.toString(), "sum(P) - " + sum.toPlainString(), "Item.count('crème')"));
    }

    @Test
    void findsCellsOfAnyLengthInAnyOrder() {
        StringBuilder table = new StringBuilder("N,T~");
        for (int n = 0; n < 300; n++) {
            table.append(n).append(',').append("x".repeat(n)).append(n % 3 == 0 ? "~,~" : "~");
        }
        assertEquals(
                "True\n",
                run(table.toString(), "all(len(T[k * k % 300]) == N[k * k % 300] == k * k % 300 for k in range(300))")
                        .out());
    }

    @Test
    void refusesAWrongCall() {
        assertEquals(
                new Run(2, "", "numtower: cannot read absent.csv: no such file\n"), Run.of("--csv", "absent.csv", "1"));
        assertEquals(2, Run.of("--csv", "-").status());
        assertEquals(2, Run.of("--csv", "-", "--vars", "-", "1").status());
        assertEquals(2, Run.of("--csv", "-", "--decimal-mark", "dash", "1").status());
        assertEquals(2, Run.of("--decimal-mark", "comma", "1").status());
        assertTrue(run("a,".repeat(16_384) + "a", "1").err().contains("limit of 16,384 columns"));
        assertTrue(run("PK\3\4\0\0\0\0", "1").err().contains("binary data"));
    }
}
