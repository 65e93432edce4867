package com.example.support;

/** What a process left behind. */
public record Finished(int status, String out, String err) {}
