package dev.cliparser.spring.internal.support;

import org.springframework.beans.factory.BeanCreationException;

/** Something was used that needs a record or value which this run does not have. */
public final class AbsentValueException extends BeanCreationException {
    private static final long serialVersionUID = 1;

    public AbsentValueException(String reason) {
        super(reason);
    }
}
