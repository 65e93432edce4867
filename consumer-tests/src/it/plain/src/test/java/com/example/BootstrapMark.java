package com.example;

/** Made only in Spring Cloud's bootstrap context. */
class BootstrapMark {
    static final String TEXT = "The bootstrap context was made.";

    BootstrapMark() {
        System.out.println(TEXT);
    }
}
