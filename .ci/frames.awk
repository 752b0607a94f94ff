# Reads an AVR disassembly, and prints each function's stack frame from its prologue: its pushes, and
# what it first takes from the frame pointer. The disassembler gives each operand in decimal too.
function report() { if (bytes) printf "%5d  %s\n", bytes, name }
/^[0-9a-f]+ <.*>:$/ { report(); name = substr($0, 11, length($0) - 12); bytes = 0; prologue = 1; next }
!prologue { next }
/\tpush\t/ { bytes++; next }
/\t(sbiw|subi)\tr28/ { bytes += $NF; next }
/\tsbci\tr29/ { bytes += 256 * $NF; next }
!/\tin\t/ { prologue = 0 }
END { report() }
