package dev.cliparser.spring.samples.yaml;

import dev.cliparser.UsageException;
import dev.cliparser.spring.CliValue;
import org.springframework.stereotype.Service;

@Service
class Greeter {
    Greeter(@CliValue("name") String name, @CliValue("count") int count) {
        if (name.isBlank()) {
            throw UsageException.forParameter("name", "must not be blank");
        }
        System.out.println(("Hello, " + name + "! ").repeat(count));
    }
}
