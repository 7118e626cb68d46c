package dev.vkgen.runtime;

import java.util.List;
import java.util.StringJoiner;

/** A struct breaks valid-usage rules. */
public final class ValidationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Report report;

    ValidationException(Report report) {
        super(message(report.violations()));
        this.report = report;
    }

    /** The whole report. It is not kept when the exception is serialised. */
    public Report report() {
        return report;
    }

    private static String message(List<Finding> violations) {
        StringJoiner message = new StringJoiner("\n");
        message.add(violations.size() == 1 ? "1 violation" : violations.size() + " violations");
        for (Finding violation : violations) {
            message.add(violation.toString());
        }
        return message.toString();
    }
}
