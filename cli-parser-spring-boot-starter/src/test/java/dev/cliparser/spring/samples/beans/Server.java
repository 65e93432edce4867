package dev.cliparser.spring.samples.beans;

import dev.cliparser.ParsedArguments;
import org.springframework.stereotype.Service;

@Service
class Server {
    Server(ParsedArguments args) {
        System.out.println("Serving on " + args.get(ServeApp.PORT));
    }
}
