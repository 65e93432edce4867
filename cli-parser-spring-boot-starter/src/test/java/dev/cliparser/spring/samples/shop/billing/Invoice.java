package dev.cliparser.spring.samples.shop.billing;

import dev.cliparser.annotation.CliArgument;
import jakarta.validation.constraints.Min;

public record Invoice(@CliArgument @Min(1) int order) {}
