"""Pretty-printers for the inputs of stages, in pixels and by name rather than as they are held."""

import math
import re

import gdb

from std_containers import elements, plain_array

SUBPIXELS = 256
FOUR_SAMPLES = "rastrum::detail::four_samples"


def numbers_text(numbers):
    texts = [f"{number:.6g}" for number in numbers]
    return texts[0] if len(texts) == 1 else "(" + ", ".join(texts) + ")"


def pair(vector):
    return float(vector["x"]), float(vector["y"])


def argument(name):
    """Of the stop that is selected; None elsewhere."""
    try:
        return gdb.selected_frame().read_var(name)
    except (ValueError, gdb.error):
        return None


def sample_at_stop():
    """In subpixels."""
    pixel, sample, samples = map(argument, ("window_pixel", "sample", "samples"))
    if pixel is None or sample is None or samples is None:
        return None
    x, y = SUBPIXELS // 2, SUBPIXELS // 2
    if int(samples) > 1:
        x, y = map(int, pair(plain_array(gdb.parse_and_eval(FOUR_SAMPLES))[int(sample)]))
    return int(pixel["x"]) * SUBPIXELS + x, int(pixel["y"]) * SUBPIXELS + y


def in_pixels(*subpixels):
    return numbers_text(each / SUBPIXELS for each in subpixels)


def edge_text(edge, sample):
    per_x, per_y, x, y, bias = (int(edge[name]) for name in ("per_x", "per_y", "x", "y", "bias"))
    text = f"from {in_pixels(x, y)} toward {in_pixels(x + per_y, y - per_x)}"
    if sample is None or per_x == per_y == 0:
        return text
    value = per_x * (sample[0] - x) + per_y * (sample[1] - y)
    side = "inside" if value + bias >= 0 else "outside"
    tie = ", by the fill rule" if value == 0 else ""
    return f"{text}: {value / math.hypot(per_x, per_y) / SUBPIXELS:+.4f} pixels, {side}{tie}"


def outline_lines(outline):
    sample = sample_at_stop()
    left, bottom, right, top = (int(outline["box"][side])
                                for side in ("left", "bottom", "right", "top"))
    box = f"box from {in_pixels(left, bottom)} to {in_pixels(right, top)}"
    if sample is not None:
        yield f"sample at {in_pixels(*sample)}"
        inside = left <= sample[0] <= right and bottom <= sample[1] <= top
        box += ": inside" if inside else ": outside"
    yield box
    for index in range(min(int(outline["edge_count"]), 4)):
        yield f"edge {index} " + edge_text(plain_array(outline["edges"])[index], sample)


def planes_lines(planes):
    yield f"at {numbers_text(pair(planes['origin']))}, corner 0"
    for name, member in (("depth", "depth"), ("1/w", "inverse_w")):
        yield (f"{name} is {numbers_text([float(planes[member])])} and changes by "
               f"{numbers_text(pair(planes[member + '_slope']))} a pixel")


def weights_at_stop():
    """Of the three corners, with the perspective undone."""
    planes, center = argument("planes"), argument("center")
    if planes is None or center is None:
        return None
    offset = [to - start for to, start in zip(pair(center), pair(planes["origin"]))]

    def along(slope):
        return sum(a * b for a, b in zip(pair(slope), offset))

    inverse_w = float(planes["inverse_w"]) + along(planes["inverse_w_slope"])
    second, third = (along(planes["weight_over_w"][name]) / (inverse_w or math.nan)
                     for name in ("second", "third"))
    return 1 - second - third, second, third


def varying_names():
    """One for each field, which debug::step_through leaves for this purpose."""
    try:
        return gdb.parse_and_eval("*(const char **) &rastrum_varying_names").string().splitlines()
    except gdb.error:
        return []


def varyings_lines(varyings):
    weights = weights_at_stop()
    if weights is not None:
        yield "weights of the corners: " + ", ".join(f"{weight:.6g}" for weight in weights)
    names = varying_names()
    first = 0
    for index, field in enumerate(elements(varyings["fields"])):
        kind = str(field["type"]).split("::")[-1]
        held_as = gdb.lookup_type({"int32": "int", "uint32": "unsigned int"}.get(kind, "float"))
        rows = [row.cast(held_as.pointer()) for row in elements(varyings["values"])]
        components = range(first, first + int(field["components"]))
        first = components.stop
        corners = [numbers_text([float(row[each].cast(gdb.lookup_type("double")))
                                 for each in components]) for row in rows]
        flat = "; flat, so the last is taken" if field["flat"] else ""
        yield f"{names[index] if index < len(names) else f'varying {index}'}: {', '.join(corners)}{flat}"


def vertex_lines(vertex):
    varyings = [float(number) for number in elements(vertex["varyings"])]
    while varyings and varyings[-1] == 0:
        varyings.pop()
    yield f"clip {vertex['clip']}"
    if varyings:
        yield f"varyings {numbers_text(varyings)}, then zeros"


def layout_lines(layout):
    for index, attribute in enumerate(elements(layout["attributes"])):
        stored = int(attribute["stored_components"])
        if stored == 0:
            yield f"attribute {index}: always {attribute['constant']}"
            continue
        kind = str(attribute["type"]).split("::")[-1] + " normalized" * bool(attribute["normalized"])
        divisor = int(attribute["divisor"])
        yield (f"attribute {index}: {stored} x {kind} at byte {attribute['offset']} + "
               f"{attribute['stride']} * {f'(instance / {divisor})' if divisor else 'vertex'}")


LINES = [(re.compile(r"rastrum::detail::(?:\w+::)*" + name + "$"), function) for name, function in [
    ("BasicOutline<int>", outline_lines),
    ("Planes<float>", planes_lines),
    ("CornerVaryings", varyings_lines),
    ("ShadedVertex", vertex_lines),
    ("VertexArray", layout_lines),
]]


class LinesPrinter:
    def __init__(self, lines):
        self._lines = lines

    def to_string(self):
        return "".join("\n    " + line for line in self._lines)


def find_printer(value):
    if value.type.code == gdb.TYPE_CODE_REF:
        value = value.referenced_value()
    name = value.type.unqualified().strip_typedefs().tag or ""
    for pattern, function in LINES:
        if pattern.match(name):
            try:
                return LinesPrinter(list(function(value)))
            except gdb.error:  # not set yet
                return None
    return None


gdb.pretty_printers.insert(0, find_printer)
