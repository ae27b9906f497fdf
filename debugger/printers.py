"""Pretty-printers for gdb: vectors, matrices and colors print as plain numbers."""

import itertools
import re
import struct

import gdb

from std_containers import ARRAY, elements


def number_text(value):
    """A float gets the fewest digits that still read back as the same float."""
    kind = value.type.strip_typedefs()
    if (kind.tag or "").startswith("rastrum::glsl::BasicInt<"):
        return str(value["word"].cast(kind.template_argument(1)))
    if kind.code == gdb.TYPE_CODE_FLT and kind.sizeof == 4:
        number = float(value)
        for digits in range(6, 10):
            text = f"{number:.{digits}g}"
            if struct.pack("f", float(text)) == struct.pack("f", number):
                return text
    if kind.code in (gdb.TYPE_CODE_INT, gdb.TYPE_CODE_CHAR):
        return str(int(value))
    return str(value)


def vector_text(vector, size):
    return "(" + ", ".join(number_text(vector[name]) for name in "xyzw"[:size]) + ")"


def matrix_text(matrix, columns, rows):
    """One row a line, as in a textbook, though glm stores columns."""
    cells = [[number_text(matrix["value"][column]["xyzw"[row]]) for column in range(columns)]
             for row in range(rows)]
    width = max(len(cell) for row in cells for cell in row)
    return "".join("\n    | " + " ".join(cell.rjust(width) for cell in row) + " |" for row in cells)


def color_text(color):
    return "rgba(" + ", ".join(number_text(color[name]) for name in "rgba") + ")"


def sampler_text(sampler):
    state = sampler["state_"]
    return "sampler(" + ", ".join(f"{name} {str(state[name]).split('::')[-1]}"
                                  for name in ("min", "mag", "wrap_s", "wrap_t")) + ")"


def window_vertex_text(vertex):
    """It holds x and y in 1/256 of a pixel."""
    return (f"({int(vertex['x']) / 256:.10g}, {int(vertex['y']) / 256:.10g}, "
            f"{number_text(vertex['z'])}), 1/w = {number_text(vertex['inverse_w'])}")


def target_text(target):
    return f"{int(target['width'])}x{int(target['height'])} framebuffer"


def span_text(span):
    return "[" + ", ".join(map(number_text, itertools.islice(elements(span), 200))) + "]"


# A type's name, and the function that gets the value and the numbers in that name.
FORMATS = [(re.compile(pattern), function) for pattern, function in [
    (r"glm::vec<(\d), (?:float|double|bool|(?:unsigned )?(?:int|char|short|long)),", vector_text),
    (r"glm::mat<(\d), (\d), (?:float|double),", matrix_text),
    (r"glm::vec<(\d), rastrum::glsl::BasicInt<float,", vector_text),
    (r"rastrum::glsl::BasicInt<float,", number_text),
    (r"unsigned char$", number_text),
    (r"rastrum::Rgba8$", color_text),
    (r"rastrum::Sampler(?:2D|Cube|2DShadow)?$", sampler_text),
    (r"rastrum::detail::WindowVertex<float>$", window_vertex_text),
    (r"rastrum::detail::RenderTarget$", target_text),
    (r"std::(?:__1::)?span<(?:const )?float(?: const)?, 18446744073709551615", span_text),
]]


class Printer:
    def __init__(self, make_text):
        self.to_string = make_text


class ArrayPrinter:
    def __init__(self, array):
        self._array = array

    def children(self):
        return ((f"[{index}]", element) for index, element in enumerate(elements(self._array)))


def find_printer(value):
    if value.type.code in (gdb.TYPE_CODE_REF, gdb.TYPE_CODE_RVALUE_REF):
        value = value.referenced_value()
    kind = value.type.unqualified().strip_typedefs()
    name = kind.tag or kind.name or ""
    if ARRAY.match(name):
        return ArrayPrinter(value)
    for pattern, function in FORMATS:
        match = pattern.match(name)
        if match:
            return Printer(lambda: function(value, *map(int, match.groups())))
    return None


gdb.pretty_printers.insert(0, find_printer)
