package dev.cliparser.spring.samples.records;

import org.springframework.stereotype.Service;

@Service
class Archive {
    Archive() {
        System.out.println("Archive opened");
    }
}
