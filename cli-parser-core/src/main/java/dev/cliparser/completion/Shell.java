package dev.cliparser.completion;

/** A shell for which {@link Completion#script} can generate a completion script. */
public enum Shell {
    /** Bash. Source the script from {@code ~/.bashrc}. The bash-completion package is not needed. */
    BASH,
    /**
     * Zsh. Source the script after {@code compinit}, or save it as {@code _PROGRAM} in a directory of {@code fpath}.
     */
    ZSH,
    /** Fish 3.4 or later. Save the script as {@code ~/.config/fish/completions/PROGRAM.fish}. */
    FISH,
    /** Windows PowerShell 5.1, or PowerShell 7. Dot-source the script from {@code $PROFILE}. */
    POWERSHELL
}
