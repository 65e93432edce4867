# These functions work on the variables of @ID@_results. They keep to the language of PowerShell 5.1.
# Texts are compared by methods, since even -ceq passes over some characters.

function @ID@_load($name) {
    $part = @{ ended = '' }
    & "@ID@_$name"
    $part
}

function @ID@_starts($text, $start) {
    $text.StartsWith($start, [StringComparison]::Ordinal)
}

# A text as names are compared.
function @ID@_key($text) {
    if ($syntax.ignore_case) { $text.ToUpperInvariant().ToLowerInvariant() } else { $text }
}

# The row of a name among some keys, or -1.
function @ID@_row($keys, $name) {
    [array]::IndexOf($keys, [string](@ID@_key $name))
}

function @ID@_rows_started_by($keys, $start) {
    $key = @ID@_key $start
    for ($row = 0; $row -lt $keys.Count; $row++) {
        if ($keys[$row].StartsWith($key, [StringComparison]::Ordinal)) { $row }
    }
}

# The row of the only option that a text abbreviates, or -1.
function @ID@_abbreviated($state, $start) {
    if (-not $syntax.abbreviations -or $start -notmatch '^--.') { return -1 }
    $found = -1
    foreach ($row in @ID@_rows_started_by $state.option_key $start) {
        if ($found -ge 0 -and $state.option_meaning[$row] -ne $state.option_meaning[$found]) { return -1 }
        $found = $row
    }
    $found
}

# The state after the only command that a word abbreviates, on the nearest level that has any; or 0.
function @ID@_abbreviated_command($state, $word) {
    if (-not $syntax.abbreviations -or -not $word) { return 0 }
    $found = 0
    $level = 0
    foreach ($row in @ID@_rows_started_by $state.keyword_key $word) {
        if ($state.keyword_level[$row] -le 0) { continue }
        if (-not $found) {
            $found = $state.keyword_state[$row]
            $level = $state.keyword_level[$row]
        }
        if ($state.keyword_level[$row] -eq $level -and $state.keyword_state[$row] -ne $found) { return 0 }
    }
    $found
}

# The separator with which the rest of a word begins after a name, or nothing.
function @ID@_separator($name, $rest) {
    $marks = $syntax.separators
    if ($name -match '^[^\p{L}\p{Nd}]?(\p{Cs}{2}|.)$') { $marks = $syntax.short_separators }
    foreach ($mark in $marks) {
        if ($rest.StartsWith($mark, [StringComparison]::Ordinal)) { return $mark }
    }
    ''
}

function @ID@_prefix($word) {
    foreach ($prefix in $syntax.prefixes) {
        if ($word.Length -gt $prefix.Length -and (@ID@_starts $word $prefix)) { return $prefix }
    }
}

function @ID@_is_numeric($state, $word) {
    $state.numeric -and $word -match '^-[0-9]+$'
}

function @ID@_looks_like_option($word) {
    $null -ne (@ID@_prefix $word) -and $word -notmatch '^-([0-9.]|inf$|infinity$)'
}

# The last option in a word: its row, and as lead what stands before an attached value. Or nothing.
function @ID@_option($state, $word) {
    $row = @ID@_row $state.option_key $word
    if ($row -ge 0) { return @{ row = $row; lead = '' } }
    if (@ID@_is_numeric $state $word) { return }
    $head = $word
    $lead = ''
    for ($end = 1; $end -lt $word.Length -and $end -le $syntax.longest; $end++) {
        $name = $word.Substring(0, $end)
        $mark = @ID@_separator $name $word.Substring($end)
        if (-not $mark) { continue }
        $row = @ID@_row $state.option_key $name
        if ($row -ge 0) { return @{ row = $row; lead = $name + $mark } }
        if (-not $lead) {
            $head = $name
            $lead = $name + $mark
        }
    }
    $row = @ID@_abbreviated $state $head
    if ($row -ge 0) { return @{ row = $row; lead = $lead } }
    @ID@_cluster $state $word
}

function @ID@_cluster($state, $word) {
    $prefix = @ID@_prefix $word
    if ($null -eq $prefix -or -not $syntax.clusters) { return }
    $end = $prefix.Length
    foreach ($letter in [regex]::Matches($word.Substring($end), '(?s)\p{Cs}{2}|.')) {
        $row = @ID@_row $state.option_key ($prefix + $letter.Value)
        if ($row -lt 0) { return }
        $end += $letter.Length
        if ($end -eq $word.Length) { return @{ row = $row; lead = '' } }
        $mark = @ID@_separator $state.option_name[$row] $word.Substring($end)
        if (-not $mark -and -not $state.option_value[$row]) { continue }
        if (-not $mark -and $state.option_traits[$row].Contains('NEEDS_SEPARATOR')) { return }
        return @{ row = $row; lead = $word.Substring(0, $end) + $mark }
    }
}

# This state, and then the start of each default command.
function @ID@_with_defaults {
    $state = $line.state
    $state
    while ($state.fallback) {
        $state = @ID@_load "state_$($state.fallback)"
        $state
    }
}

# In which of some states a word is first an option or a keyword, or -1.
function @ID@_depth($states, $word) {
    for ($depth = 0; $depth -lt $states.Count; $depth++) {
        $state = $states[$depth]
        if ((@ID@_option $state $word) -or (@ID@_row $state.keyword_key $word) -ge 0) { return $depth }
    }
    -1
}

function @ID@_enter($number) {
    $line.state = @ID@_load "state_$number"
    if ($line.state.ended) { $line.ended = $true }
}

# Whether the last option takes a word.
function @ID@_is_value($word) {
    if ($line.least -gt 0 -and $line.greedy) { return $true }
    if ($line.most -le 0 -or $word.Equals('--') -or (@ID@_option $line.state $word)) { return $false }
    if ($line.least -gt 0) { return $true }
    $row = @ID@_row $line.state.keyword_key $word
    if ($row -ge 0) { $line.state.keyword_level[$row] -le 0 } else { -not (@ID@_looks_like_option $word) }
}

function @ID@_begin_option($row, $lead) {
    $state = $line.state
    $line.value = $state.option_value[$row]
    $line.greedy = $state.option_traits[$row].Contains('GREEDY')
    $line.until = $state.option_until[$row]
    if ($lead) {
        $line.least = $line.most = $state.option_least[$row] - 1
    } elseif (-not $state.option_traits[$row].Contains('ATTACHED')) {
        $line.least = $state.option_least[$row]
        $line.most = $state.option_most[$row]
    }
}

# False if the word is left to the default command.
function @ID@_read_here($word) {
    $state = $line.state
    $open = -not $line.ended
    $option = @ID@_option $state $word
    $keyword = @ID@_row $state.keyword_key $word
    if ($open -and $option) {
        @ID@_begin_option $option.row $option.lead
    } elseif ($keyword -ge 0 -and ($open -or $state.keyword_level[$keyword] -eq 0)) {
        @ID@_enter $state.keyword_state[$keyword]
    } elseif ($open -and (@ID@_is_numeric $state $word)) {
        return $true
    } elseif ($open -and (@ID@_looks_like_option $word)) {
        if ((@ID@_depth @(@ID@_with_defaults) $word) -gt 0) { return $false }
        if ($state.greedy) {
            @ID@_enter $state.greedy
        } elseif (-not $syntax.separators.Where({ $word.Contains($_) })) {
            $line.value = 0
            $line.most = $state.unlisted
        }
    } else {
        $next = 0
        if ($open) { $next = @ID@_abbreviated_command $state $word }
        if (-not $next) { $next = $state.next }
        if (-not $next) { return $false }
        @ID@_enter $next
    }
    $true
}

function @ID@_read($word) {
    if ($line.least -gt 0 -and $line.until -and $word.Equals($line.until)) {
        $line.least = $line.most = 0
        return
    }
    if (@ID@_is_value $word) {
        $line.least--
        $line.most--
        return
    }
    $line.least = $line.most = 0
    if (-not $line.ended -and $word.Equals('--')) {
        $line.ended = $true
        if ($line.state.dashes) { @ID@_enter $line.state.dashes }
        return
    }
    while (-not (@ID@_read_here $word)) { @ID@_enter $line.state.fallback }
}

# Whether cmd.exe would interpret a text on its way to the program. PowerShell's quotes do not get that far.
function @ID@_is_unsafe($text) {
    $program -match '\.(cmd|bat)$' -and $text -match '[&|<>^%"\p{Cc}]'
}

# Makes a result of a whole argument.
function @ID@_result($text, $note, $type) {
    if ($text.Length -le $kept -or $text -match '\p{Cc}' -or (@ID@_is_unsafe $text) -or -not $offered.Add($text)) { return }
    $label = $text.Substring($kept)
    $code = $label
    # PowerShell cuts a bare -oout.txt at the dot, and takes curly quotes for quotes.
    if ($label -match '[^\w/\\.:=+-]|^-(?!-).*[.:]') {
        # After a bare comma, the quotes would reach the program.
        if ($kept -and $text[$kept - 1] -eq ',') { return }
        $code = "'" + ($label -replace '[''\u2018-\u201b]', '$0$0') + "'"
    }
    if (-not $note) { $note = $label }
    [Management.Automation.CompletionResult]::new($code, $label, $type, $note)
}

function @ID@_offer($text, $note) {
    if (@ID@_starts $text $current) { @ID@_result $text $note ParameterValue }
}

function @ID@_offer_paths($kind, $before, $start) {
    $slash = [IO.Path]::DirectorySeparatorChar
    $folder = $start.Substring(0, $start.LastIndexOfAny([char[]]($slash, '/')) + 1)
    $name = $start.Substring($folder.Length)
    # Not every PowerShell expands a tilde for a program, and none does in quotes.
    if (-not $before -and $folder -match '^~[/\\]') { $folder = $HOME + $folder.Substring(1) }
    $comparison = if ($slash -eq '/') { [StringComparison]::Ordinal } else { [StringComparison]::OrdinalIgnoreCase }
    # 5.1 throws at a character that no path may have.
    try { $path = [IO.Path]::Combine($location, $folder) } catch { return }
    if (-not [IO.Directory]::Exists($path)) { return }
    foreach ($file in Get-ChildItem -LiteralPath $path -Force:($name -ne '') -ErrorAction Ignore) {
        if (-not $file.Name.StartsWith($name, $comparison)) { continue }
        if ($file.PSIsContainer) {
            @ID@_result ($before + $folder + $file.Name + $slash) '' ProviderContainer
        } elseif ($kind -eq 'file') {
            @ID@_result ($before + $folder + $file.Name) '' ProviderItem
        }
    }
}

# The call operator would lose an empty word in 5.1, expand wildcards, and decode by the console's code page.
function @ID@_offer_live {
    $words = $typed + $current
    if (-not $program -or $words.Where({ @ID@_is_unsafe $_ }).Count) { return }
    $quoted = foreach ($word in $words) { '"' + ($word -replace '(\\*)"', '$1$1\"' -replace '(\\+)\z', '$1$1') + '"' }
    $start = [Diagnostics.ProcessStartInfo]::new($program, '--cli.complete ' + ($quoted -join ' '))
    $start.WorkingDirectory = $location
    $start.UseShellExecute = $false
    $start.RedirectStandardInput = $start.RedirectStandardOutput = $start.RedirectStandardError = $true
    $start.StandardOutputEncoding = [Text.Encoding]::UTF8
    $process = [Diagnostics.Process]::Start($start)
    try {
        $process.StandardInput.Close()
        $null = $process.StandardError.ReadToEndAsync()
        foreach ($text in $process.StandardOutput.ReadToEnd() -split '\r?\n') { @ID@_offer $text '' }
    } finally {
        $process.Dispose()
    }
}

# Offers the values of a parameter behind a text.
function @ID@_offer_values($number, $before) {
    if (-not $number) { return }
    $value = @ID@_load "value_$number"
    $split = if ($value.split) { $current.LastIndexOf($value.split, [StringComparison]::Ordinal) } else { -1 }
    if ($split -ge $before.Length) { $before = $current.Substring(0, $split + $value.split.Length) }
    for ($i = 0; $i -lt $value.choices.Count; $i++) {
        @ID@_offer ($before + $value.choices[$i]) $value.choice_notes[$i]
    }
    if ($value.kind -eq 'live') {
        $line.live = $true
    } elseif ($value.kind) {
        @ID@_offer_paths $value.kind $before $current.Substring($before.Length)
    }
}

# Offers what may stand where no option needs a value, here and in the default commands.
function @ID@_offer_rest {
    $states = @(@ID@_with_defaults)
    $last = 0
    while ($line.most -le 0 -and -not $states[$last].next) { $last++ }
    $depth = if ($line.ended) { -1 } else { @ID@_depth $states $current }
    $option = if ($depth -ge 0) { @ID@_option $states[$depth] $current }
    if ($option -and $option.lead) {
        @ID@_offer_values $states[$depth].option_value[$option.row] $option.lead
    } elseif ($line.most -gt 0) {
        @ID@_offer_values $line.value ''
    } else {
        foreach ($state in $states[0..$last]) {
            foreach ($number in $state['values']) { @ID@_offer_values $number '' }
        }
    }
    $expected = $line.most -gt 0
    foreach ($state in $states[0..$last]) {
        if ($state.keyword_name.Count -or $state['values'].Count) { $expected = $true }
        for ($row = 0; $row -lt $state.keyword_name.Count; $row++) {
            $level = $state.keyword_level[$row]
            $fits = if ($line.ended) { $level -eq 0 } else { $line.most -le 0 -or $level -gt 0 }
            if ($fits) { @ID@_offer $state.keyword_name[$row] $state.keyword_note[$row] }
        }
    }
    if (-not $line.ended -and ($current -or -not $expected)) { @ID@_offer_options $states $last }
}

# Offers the options here, and those that would get to a default command. Any word gets $reached commands down.
function @ID@_offer_options($states, $reached) {
    for ($depth = 0; $depth -lt $states.Count; $depth++) {
        $state = $states[$depth]
        for ($row = 0; $row -lt $state.option_name.Count; $row++) {
            $name = $state.option_name[$row]
            $traits = $state.option_traits[$row]
            if (-not $name.StartsWith($current, [StringComparison]::Ordinal)) { continue }
            if ($traits.Contains('UNOFFERED') -or ($traits.Contains('VARIANT') -and -not $current)) { continue }
            if ($depth -gt $reached -and -not (@ID@_looks_like_option $name)) { continue }
            if ($depth -gt 0 -and (@ID@_depth $states $name) -ne $depth) { continue }
            @ID@_result $name $state.option_note[$row] ParameterName
        }
    }
}

# An argument without its quotes. Nothing in it is evaluated.
function @ID@_text($node) {
    $type = $node.GetType().Name
    if ($type -in 'StringConstantExpressionAst', 'ExpandableStringExpressionAst') { return $node.Value }
    if ($type -eq 'ArrayLiteralAst') { return $node.Elements.ForEach({ @ID@_text $_ }) -join ',' }
    if ($type -eq 'CommandParameterAst' -and $node.Argument) { return $node.ErrorPosition.Text + (@ID@_text $node.Argument) }
    $node.Extent.Text
}

# The piece of an argument that Tab replaces: b in -o:b and in a,b. Nothing if that piece is not begun.
function @ID@_last_piece($node) {
    $type = $node.GetType().Name
    if ($type -eq 'ArrayLiteralAst') { return $node.Elements[-1] }
    if ($type -eq 'CommandParameterAst' -and $node.Argument) { return @ID@_last_piece $node.Argument }
    if ($type -eq 'StringConstantExpressionAst' -or $node.Extent.Text -notmatch '[:,]$') { $node }
}

# The results for the argument $current after those in $typed. They leave out its first $kept characters.
function @ID@_results($name, $typed, $current, $kept) {
    $found = $ExecutionContext.InvokeCommand.GetCommand($name, 'Alias, Application')
    if ($found -is [Management.Automation.AliasInfo]) { $found = $found.ResolvedCommand }
    if ($found -isnot [Management.Automation.ApplicationInfo]) {
        $found = $ExecutionContext.InvokeCommand.GetCommand(@NAME@, 'Application')
    }
    $program = if ($found -is [Management.Automation.ApplicationInfo]) { $found.Path } else { '' }
    $location = $ExecutionContext.SessionState.Path.CurrentFileSystemLocation.ProviderPath
    $offered = [Collections.Generic.HashSet[string]]::new()
    $syntax = @ID@_load syntax
    $line = @{ ended = $false; live = $false; value = 0; least = 0; most = 0; greedy = $false; until = '' }
    @ID@_enter 1
    foreach ($word in $typed) { @ID@_read $word }
    if ($line.least -gt 0) { @ID@_offer_values $line.value '' } else { @ID@_offer_rest }
    if ($line.live) { @ID@_offer_live }
}

Register-ArgumentCompleter -Native -CommandName @NAME@, (@NAME@ + '.cmd') -ScriptBlock {
    param($word, $command, $cursor)
    $typed = @()
    $current = ''
    $piece = $null
    foreach ($node in $command.CommandElements | Select-Object -Skip 1) {
        if ($node.Extent.EndOffset -lt $cursor) {
            $typed += @ID@_text $node
        } elseif ($node.Extent.StartOffset -lt $cursor) {
            $current = @ID@_text $node
            $piece = @ID@_last_piece $node
            break
        }
    }
    $kept = $current.Length
    $unchanged = ' '
    if ($piece) {
        # PowerShell's own file names are the best guess for $HOME/x, or in the middle of a list.
        if ($piece.GetType().Name -eq 'ExpandableStringExpressionAst' -or $cursor -lt $piece.Extent.StartOffset) { return }
        $kept -= (@ID@_text $piece).Length
        $unchanged = $piece.Extent.Text
    }
    $results = @(@ID@_results $command.GetCommandName() $typed $current $kept)
    # With no result PowerShell would offer files, and an empty one is an error.
    if ($results.Count) { $results } else { $unchanged }
}
