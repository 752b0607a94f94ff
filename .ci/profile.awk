# Joins lines of "ADDRESS CYCLES" with a disassembly. It prints each instruction that takes at least
# 0.02% of the time, with its source line, and then the total of each function.
NR == FNR { cycles[$1 ":"] = $2; total += $2; next }
/^[0-9a-f]+ <.*>:$/ { name = substr($0, 11, length($0) - 12); next }
/^\/.*:[0-9]+/ { source = $1; sub(/.*\/src\//, "", source); next }
$1 in cycles {
    spent[name] += cycles[$1]
    if (cycles[$1] * 5000 < total) next
    if (name != shown) print "\n" (shown = name)
    count = cycles[$1]
    $1 = $1
    printf "%9d  %-44.44s %s\n", count, $0, source
}
END {
    print ""
    for (name in spent) printf "%9d %5.1f%%  %s\n", spent[name], 100 * spent[name] / total, name | "sort -rn"
}
