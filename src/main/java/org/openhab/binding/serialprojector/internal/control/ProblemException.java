package org.openhab.binding.serialprojector.internal.control;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A problem that stops a call. */
@NonNullByDefault
public class ProblemException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public ProblemException(Problem problem) {
        super(problem.message(), null, false, false);
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }
}
