"""GLSL in gdb's expressions: `print dot(n, n)`, `print m * vec4(p, 1)`.

The built-ins are function objects and the operators templates, and gdb can call neither. So each
name becomes a macro and each operator an xmethod, which hand the numbers to the library's
calculator.cpp. The results are the shader's own, to the last bit.
"""

import re
import struct

import gdb
import gdb.xmethod

FUNCTIONS = """abs sign floor ceil fract mod min max clamp mix step smoothstep sqrt inversesqrt pow
    exp exp2 log log2 radians degrees sin cos tan asin acos atan dot length distance normalize cross
    reflect refract faceforward transpose matrixCompMult vec2 vec3 vec4 mat2 mat3 mat4""".split()
GLM_TYPE = re.compile(r"glm::(?:vec<|mat<(\d), )(\d), float, (.*)>$")
TERM = struct.Struct("ii16f")


def glm_match(kind):
    return GLM_TYPE.match(kind.unqualified().strip_typedefs().tag or "")


class Term:
    """A float, a vector or a matrix, column by column."""

    def __init__(self, columns, rows, numbers):
        self.columns, self.rows, self.numbers = columns, rows, list(numbers)

    @staticmethod
    def of(value):
        if value.type.code in (gdb.TYPE_CODE_REF, gdb.TYPE_CODE_RVALUE_REF):
            value = value.referenced_value()
        kind = value.type.strip_typedefs()
        if kind.code in (gdb.TYPE_CODE_FLT, gdb.TYPE_CODE_INT, gdb.TYPE_CODE_BOOL):
            return Term(1, 1, [float(value.cast(gdb.lookup_type("double")))])
        match = glm_match(kind)
        if not match:
            raise gdb.GdbError(f"{value.type} is not a number, or a vector or matrix of floats.")
        columns, rows = int(match[1] or 1), int(match[2])
        vectors = [value["value"][column] for column in range(columns)] if match[1] else [value]
        return Term(columns, rows, [float(each[name]) for each in vectors for name in "xyzw"[:rows]])

    def __str__(self):
        if self.columns > 1:
            return f"mat{self.columns}x{self.rows}"
        return f"vec{self.rows}" if self.rows > 1 else "float"

    def packed(self):
        return TERM.pack(self.columns, self.rows, *(self.numbers + [0] * 16)[:16])


def type_of(columns, rows):
    """None if the program has no such type."""
    if rows == 1:
        return gdb.lookup_type("float")
    shape = f"mat<{columns}, {rows}" if columns > 1 else f"vec<{rows}"
    for qualifier in ("(glm::qualifier)0", "glm::packed_highp"):  # as g++ and clang spell it
        try:
            return gdb.lookup_type(f"glm::{shape}, float, {qualifier}>")
        except gdb.error:
            pass
    return None


def construct(name, terms):
    """GLSL's constructors only rearrange numbers."""
    size = int(name[-1])
    numbers = [number for term in terms for number in term.numbers]
    cells = [(column, row) for column in range(size) for row in range(size)]
    first = terms[0]
    if name.startswith("vec"):
        made = Term(1, size, numbers * size if len(numbers) == 1 else numbers)
    elif len(numbers) == 1:
        made = Term(size, size, [numbers[0] * (column == row) for column, row in cells])
    elif first.columns > 1:
        made = Term(size, size, [
            numbers[column * first.rows + row] if column < first.columns and row < first.rows
            else float(column == row) for column, row in cells])
    else:
        made = Term(size, size, numbers)
    if len(made.numbers) < made.columns * made.rows:
        raise gdb.GdbError(f"{name} needs {made.columns * made.rows} numbers.")
    return made


def calculate(name, values):
    terms = [Term.of(value) for value in values]
    if terms and re.fullmatch(r"(vec|mat)\d", name):
        name, terms = "+", [construct(name, terms)]
    result = 0
    inferior = gdb.selected_inferior()
    if 1 <= len(terms) <= 3:
        request = struct.pack("28si", name.encode(), len(terms)) + b"".join(map(Term.packed, terms))
        inferior.write_memory(gdb.parse_and_eval("(char *) &rastrum_calculator_request"), request)
        result = int(gdb.parse_and_eval("((unsigned long (*)(void)) rastrum_calculate)()"))
    if result == 0:
        raise gdb.GdbError(f"There is no {name} of ({', '.join(map(str, terms))}).")
    columns, rows = struct.unpack("ii", inferior.read_memory(result, 8))
    kind = type_of(columns, rows) or gdb.lookup_type("float").array(columns * rows - 1)
    value = gdb.Value(result + 8).cast(kind.pointer()).dereference()
    value.fetch_lazy()
    return value


class Builtin(gdb.Function):
    """A function of GLSL, which the macro of the same name calls."""

    def __init__(self, name):
        super().__init__("_glsl_" + name)
        self._name = name

    def invoke(self, *values):
        return calculate(self._name, values)


class Operator(gdb.xmethod.XMethodWorker):
    def __init__(self, symbol, right):
        self._symbol, self._right = symbol, right

    def get_arg_types(self):
        return self._right

    def get_result_type(self, this, *right):
        left = this.type.target()
        match = glm_match(left)
        if self._symbol == "[]":
            return type_of(1, int(match[2]) if match[1] else 1)
        if self._symbol in ("==", "!="):
            return gdb.Value(True).type
        return self._right if match[1] and right and glm_match(self._right) else left

    def __call__(self, this, *right):
        left = this.dereference()
        if self._symbol == "[]":
            index = int(right[0])
            return left["value"][index] if glm_match(left.type)[1] else left["xyzw"[index]]
        if self._symbol in ("==", "!="):
            equal = Term.of(left).numbers == Term.of(right[0]).numbers
            return gdb.Value(equal == (self._symbol == "=="))
        return calculate(self._symbol, [left, *right])


class Operators(gdb.xmethod.XMethodMatcher):
    def __init__(self):
        super().__init__("rastrum")

    def match(self, class_type, method_name):
        symbol = method_name[len("operator"):]
        match = glm_match(class_type)
        if not match or symbol not in ("+", "-", "*", "/", "==", "!=", "[]"):
            return None
        if symbol == "[]":
            return Operator(symbol, gdb.lookup_type("int"))
        rights = [gdb.lookup_type(name) for name in ("float", "double", "int")]
        for size in (2, 3, 4):
            rights += filter(None, [type_of(1, size), type_of(size, size)])
        return [Operator(symbol, right) for right in rights + [None]]


for function in FUNCTIONS:
    Builtin(function)
    gdb.execute(f"macro define {function}(...) $_glsl_{function}(__VA_ARGS__)")
# Without an argument it is still the member function of a string.
for macro in ("glsl_join(a, b) a ## b", "glsl_call(function, ...) function(__VA_ARGS__)",
              "glsl_length(...) $_glsl_length(__VA_ARGS__)",
              "length(...) glsl_call(glsl_join(__VA_OPT__(glsl_), length), __VA_ARGS__)"):
    gdb.execute("macro define " + macro)
gdb.xmethod.register_xmethod_matcher(None, Operators(), replace=True)
