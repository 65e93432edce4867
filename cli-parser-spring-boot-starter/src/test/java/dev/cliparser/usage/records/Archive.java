package dev.cliparser.usage.records;

import org.springframework.stereotype.Service;

@Service
class Archive {
    Archive() {
        System.out.println("Archive opened");
    }
}
