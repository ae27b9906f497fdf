"""Sets gdb up for Rastrum: gdb -x rastrum.py --args PROGRAM ARGUMENTS...

It breaks on the stops that debug::step_through calls, and loads the skip rules, the printers and
the calculator.
"""

import os
import re
import runpy
import sys

import gdb

FOLDER = os.path.dirname(os.path.abspath(__file__))
STOPS = """draw not_finite vertex_fetch vertex_shader assembly clipping divide viewport culling setup
    polygon_offset coverage scissor interpolation fragment_shader alpha_to_coverage sample_coverage
    stencil depth stencil_write depth_write blend write_mask""".split()
# gdb 13 leaves a name mangled if a recent clang has put a concept in it.
DRAW_CALL = r"rastrum::Framebuffer::draw($|[<(])|_ZNK?7rastrum11Framebuffer4drawI|glDraw\w+$"
SETTINGS = ["print pretty on", "print address off", "print static-members off",
            "print frame-arguments presence", "print thread-events off", "print inferior-events off",
            "filename-display basename", "pagination off", "breakpoint pending on"]


def break_on_stops():
    for stop in STOPS:
        gdb.execute(f"break rastrum::stop::{stop}", to_string=True)
        gdb.breakpoints()[-1].commands = "rastrum-inputs"


def follow_launched_program():
    """With --frame N -- PROGRAM the stops are in the program, which `rastrum` forks. Breakpoints
    wait until it has started: gdb would disable any that it had found in `rastrum` itself."""
    command_lines = set()

    def on_new_code(event):
        # A program's own file comes before its libraries, and is not yet at its address.
        file = (event.new_objfile.owner or event.new_objfile).filename
        if not gdb.selected_inferior().pid or file == gdb.current_progspace().filename:
            return
        with open(f"/proc/{gdb.selected_inferior().pid}/cmdline", "rb") as words:
            command_lines.add(words.read())
        if len(command_lines) > 1:
            gdb.events.new_objfile.disconnect(on_new_code)
            gdb.execute("set follow-fork-mode parent")
            break_on_stops()

    gdb.execute("set follow-fork-mode child")
    gdb.events.new_objfile.connect(on_new_code)


class Run(gdb.Command):
    """Run to the first stop. If the program ends before one, leave gdb with its exit status."""

    def __init__(self):
        super().__init__("rastrum-run", gdb.COMMAND_RUNNING)

    def invoke(self, arguments, from_terminal):
        gdb.execute("run")
        status = gdb.convenience_variable("_exitcode")
        if status is not None:
            gdb.execute(f"quit {int(status)}")
        print("\n`continue` goes to the next stage, `step` into this one, "
              "`rastrum-caller` to the draw call.")


class Inputs(gdb.Command):
    """Print a stop's inputs: its arguments, but for those that only say where results go."""

    PLUMBING = {"at", "corners", "draw", "main", "piece", "samples", "target"}
    PLUMBING_OF = {"clipping": "varyings", "interpolation": "inputs", "vertex_shader": "output",
                   "fragment_shader": "output"}

    def __init__(self):
        super().__init__("rastrum-inputs", gdb.COMMAND_DATA)

    def invoke(self, arguments, from_terminal):
        frame = gdb.selected_frame()
        stop = re.search(r"rastrum::stop::(\w+)|$", frame.name() or "")[1]
        try:
            block = frame.block()
        except RuntimeError:
            return print("No inputs to show: this stop was compiled without debug information.")
        while block.function is None:
            block = block.superblock
        for symbol in block:
            if symbol.is_argument and symbol.name not in {*self.PLUMBING, self.PLUMBING_OF.get(stop)}:
                value = symbol.value(frame)
                if value.type.code == gdb.TYPE_CODE_REF:
                    value = value.referenced_value()
                print(f"{symbol.name} = {value.format_string()}")


class Caller(gdb.Command):
    """Select the frame that called Framebuffer::draw, glDrawArrays or glDrawElements."""

    def __init__(self):
        super().__init__("rastrum-caller", gdb.COMMAND_STACK)

    def invoke(self, arguments, from_terminal):
        frame = gdb.newest_frame()
        while frame and not re.match(DRAW_CALL, frame.name() or ""):
            frame = frame.older()
        if frame is None:
            raise gdb.GdbError("No draw is running.")
        frame.older().select()
        gdb.execute("frame")


sys.path.append(FOLDER)
sys.dont_write_bytecode = True
# A script's names last only while something refers to them.
SCRIPTS = [runpy.run_path(os.path.join(FOLDER, name + ".py"), run_name="rastrum_" + name)
           for name in ("printers", "stage_printers", "calculator")]
gdb.execute("source " + os.path.join(FOLDER, "skip.gdb"), to_string=True)
for setting in SETTINGS:
    gdb.execute("set " + setting)
if re.search(r'[ "]--frame[ =].* -- ', gdb.execute("show args", to_string=True)):
    follow_launched_program()
else:
    break_on_stops()
Run()
Caller()
Inputs()
