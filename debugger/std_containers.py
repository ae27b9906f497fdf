"""The standard containers in gdb, whether they are libstdc++'s or libc++'s."""

import glob
import re
import struct
import sys

import gdb
import gdb.xmethod

ARRAY = re.compile(r"std::(?:__1::)?array<.*, [1-9]\d*(?:ul|UL)?>$")


def plain_array(array):
    """The one member of a std::array."""
    return array[array.type.strip_typedefs().fields()[0]]


def elements(sequence):
    """Of a std::array; a std::vector, which starts with two pointers; or a std::span, which has
    a pointer and a count."""
    kind = sequence.type.unqualified().strip_typedefs()
    if ARRAY.match(kind.tag):
        stored = plain_array(sequence)
        return (stored[index] for index in range(stored.type.strip_typedefs().range()[1] + 1))
    element = kind.template_argument(0)
    first, second = struct.unpack("PN", gdb.selected_inferior().read_memory(sequence.address, 16))
    count = (second - first) // element.sizeof if "vector" in kind.tag.split("<")[0] else second
    pointer = gdb.Value(first).cast(element.pointer())
    return (pointer[index] for index in range(count))


class Subscript(gdb.xmethod.XMethodWorker):
    def get_arg_types(self):
        return gdb.lookup_type("int")

    def get_result_type(self, this, _index):
        return plain_array(this.dereference())[0].type

    def __call__(self, this, index):
        return plain_array(this.dereference())[int(index)]


class ArraysOfLibcxx(gdb.xmethod.XMethodMatcher):
    def match(self, class_type, method_name):
        if method_name == "operator[]" and is_of_libcxx(class_type) and ARRAY.match(class_type.tag):
            return Subscript()
        return None


def is_of_libcxx(kind):
    return (kind.tag or "").startswith("std::__1::")


def load_helpers_of_libstdcxx():
    """For std::optional and the like; Debian's gdb misses them by itself."""
    sys.path.extend(glob.glob("/usr/share/gcc*/python"))
    try:
        from libstdcxx.v6 import register_libstdcxx_printers
        register_libstdcxx_printers(None)
    except (ImportError, RuntimeError):
        return
    # They take libc++'s containers for their own, and then fail.
    for matcher in gdb.xmethods:
        if matcher.name.startswith("libstdc++"):
            matcher.match = lambda kind, name, match=matcher.match: (
                None if is_of_libcxx(kind) else match(kind, name))


load_helpers_of_libstdcxx()
gdb.xmethod.register_xmethod_matcher(None, ArraysOfLibcxx("rastrum libc++"), replace=True)
