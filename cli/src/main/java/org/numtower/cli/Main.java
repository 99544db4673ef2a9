package org.numtower.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.numtower.Parallel;
import org.numtower.cli.shell.RawArguments;
import org.numtower.cli.shell.Shell;
import org.numtower.cli.shell.Terminals;
import org.numtower.formula.session.Session;

/** The calculator's entry point. */
public final class Main implements Runnable {

    private final String[] arguments;

    /** It stays a failure if the thread dies. */
    private int status = 1;

    private Main(String[] arguments) {
        this.arguments = arguments;
    }

    /** Runs the calculator on this process's streams and exits with its status. */
    public static void main(String[] arguments) throws InterruptedException {
        Main program = new Main(arguments);
        Thread thread = new Thread(null, program, "calculator", Session.STACK_BYTES);
        thread.start();
        thread.join();
        if (program.status != 0) {
            System.exit(
                    program.status); // Since JDK 21 this starts the logging system, which a successful run can spare.
        }
    }

    /** Does the work of {@link #main}, on its own thread. */
    @Override
    public void run() {
        // System.out would hide a closed pipe, and would write in the locale's character set.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        OutputStream err = new FileOutputStream(FileDescriptor.err);
        Shell shell = new Shell(System.in, out, err, Terminals.detect());
        // The pool starts no thread until long work needs one.
        status = Parallel.call(new ForkJoinPool(), () -> shell.run(RawArguments.repair(arguments)));
    }

    /**
     * Runs the calculator inside this JVM, as if all three streams were pipes. Output is UTF-8.
     *
     * @return the exit status: 0, 1 for an error in the input, 2 for a wrong call
     */
    public static int run(List<String> arguments, InputStream in, OutputStream out, OutputStream err) {
        return new Shell(in, out, err, Terminals.NONE).run(arguments);
    }
}
