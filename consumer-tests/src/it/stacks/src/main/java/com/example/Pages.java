package com.example;

import dev.cliparser.spring.CliHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Pages {
    @GetMapping("/admin")
    String admin() {
        return "For administrators only";
    }

    @CliHandler
    void work(Site.Action action) {
        System.out.println("Working on " + action);
    }
}
