package dev.cliparser.benchmarks;

/** Runs the parts that its argument names, such as {@code cold,warm}. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        Report report = new Report();
        for (String part : args.length == 0 ? new String[0] : args[0].split(",", -1)) {
            switch (part) {
                case "cold" -> ColdStarts.report(report);
                case "warm" -> WarmRuns.reportPeers(report);
                case "scale" -> WarmRuns.reportScaling(report);
                case "boot" -> BootStarts.report(report);
                case "installed" -> InstalledStarts.report(report);
                case "no-context" -> InstalledStarts.reportWithoutContext(report);
                case "large" -> BootStarts.reportLargeSchema(report);
                case "properties" -> BootStarts.reportPropertiesClass(report);
                default ->
                    throw new IllegalArgumentException("No part '" + part
                            + "': there are cold, warm, scale, boot, large, properties, installed and no-context");
            }
        }
    }
}
