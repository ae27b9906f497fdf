#!/bin/sh
# Usage: glmark2.sh RASTRUM
#
# glmark2 draws a frame of each of its scenes and checks a pixel, but ends with status 0 whatever it
# finds. Six scenes have no check, and say "Unknown".
set -eu
report=$("$1" exec -- glmark2-es2 --validate 2>&1)
printf '%s\n' "$report"
count() { printf '%s\n' "$report" | grep -c "$1" || true; }
test "$(count 'GL_RENDERER: *Rastrum')" = 1
test "$(count 'Failure\|Error\|Unsupported')" = 0
test "$(count 'Validation: Success')" -ge 27
