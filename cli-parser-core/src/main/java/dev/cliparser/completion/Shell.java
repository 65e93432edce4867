package dev.cliparser.completion;

/** A shell that there is a completion script for: {@code Completion.script(command, Shell.ZSH)}. */
public enum Shell {
    /** Bash, without need of the bash-completion package. */
    BASH,
    /** Zsh, where the script is sourced or stands in {@code fpath}. */
    ZSH,
    /** Fish. */
    FISH
}
