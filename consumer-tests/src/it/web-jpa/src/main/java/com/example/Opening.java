package com.example;

import dev.cliparser.spring.CliHandler;
import dev.cliparser.spring.ConditionalOnCommand;
import org.springframework.stereotype.Component;

@Component
@ConditionalOnCommand("serve")
class Opening {
    @CliHandler
    void open(Shop.Serve serve) {
        System.out.println("Open on port " + serve.port());
    }
}
