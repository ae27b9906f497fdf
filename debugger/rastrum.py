"""Sets gdb up for Rastrum: gdb -x rastrum.py --args PROGRAM ARGUMENTS...

It breaks on the stops that debug::step_through calls, and loads the skip rules and the printers.
"""

import os
import runpy

import gdb

FOLDER = os.path.dirname(os.path.abspath(__file__))
STOPS = ["draw", "not_finite", "vertex_shader", "assembly", "clipping", "divide", "viewport",
         "culling", "coverage", "scissor", "interpolation", "fragment_shader", "stencil", "depth",
         "blend"]
SETTINGS = ["print pretty on", "print address off", "print static-members off",
            "print frame-arguments presence", "print thread-events off",
            "filename-display basename", "pagination off", "breakpoint pending on"]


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


class Caller(gdb.Command):
    """Select the frame that called Framebuffer::draw."""

    def __init__(self):
        super().__init__("rastrum-caller", gdb.COMMAND_STACK)

    def invoke(self, arguments, from_terminal):
        frame = gdb.newest_frame()
        while frame and not (frame.name() or "").startswith("rastrum::Framebuffer::draw<"):
            frame = frame.older()
        if frame is None:
            raise gdb.GdbError("No draw is running.")
        frame.older().select()
        gdb.execute("frame")


runpy.run_path(os.path.join(FOLDER, "printers.py"), run_name="rastrum_printers")
gdb.execute("source " + os.path.join(FOLDER, "skip.gdb"), to_string=True)
for setting in SETTINGS:
    gdb.execute("set " + setting)
for stop in STOPS:
    gdb.execute(f"break rastrum::stop::{stop}", to_string=True)
    gdb.breakpoints()[-1].commands = "info args"
Run()
Caller()
