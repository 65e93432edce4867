package dev.cliparser.spring;

import org.springframework.beans.factory.BeanCreationException;

/** Something was used that needs a record or value which this run does not have. */
final class AbsentValueException extends BeanCreationException {
    private static final long serialVersionUID = 1;

    AbsentValueException(String reason) {
        super(reason);
    }
}
