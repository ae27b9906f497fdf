#!/bin/sh
# Usage: libm_calls.sh NM OBJECT...
#
# Fails if an object file calls a function of the C library whose last bit varies between systems.
# Reading the symbols also finds the calls that glm makes. The exact functions are allowed: sqrt,
# floor, fmod, round, ldexp and the like.
set -eu
nm=$1
shift

inexact='a?(sin|cos|tan)h?|sincos|atan2|exp(2|10|m1)?|log(2|10|1p)?|pow|hypot|cbrt|erfc?|[lt]gamma'
symbols=$("$nm" --undefined-only --print-file-name --portability "$@")
calls=$(printf '%s\n' "$symbols" |
    sed -nE "s/^(.*): (__)?(($inexact)[fl]?)(_finite)? U.*/\1 calls \3/p")
if [ -n "$calls" ]; then
    printf '%s\n' "$calls" "Use rastrum::glsl's built-ins and <rastrum/transforms.hpp> instead."
    exit 1
fi
echo "None of $# object files calls an inexact function."
