"""pages_test.py RASTRUM [TEST...]: uses the inspector, the reports and the gallery as people do."""

import json
import pathlib
import shutil
import struct
import subprocess
import sys
import tempfile
import unittest
import urllib.error
import urllib.request

from browser import Browser

DESKTOP, PHONE = (1280, 800), (390, 720)
PROGRAM = pathlib.Path(sys.argv.pop(1)).resolve()
SHADER = pathlib.Path(__file__).resolve().parent.parent / "debug/lit.frag"
FOLDER = pathlib.Path(tempfile.mkdtemp())
page = None


def setUpModule():
    global page
    page = Browser(FOLDER / "profile")


def tearDownModule():
    page.close()
    shutil.rmtree(FOLDER, ignore_errors=True)


def rastrum(*arguments):
    result = subprocess.run([PROGRAM, *arguments], cwd=FOLDER, capture_output=True, text=True)
    assert result.returncode < 2, result.stderr
    return result.stdout


def write_picture(name, width, height, changes=()):
    """A gray TGA, with `changes` as (x, y, level)."""
    pixels = bytearray([100]) * (width * height)
    for x, y, level in changes:
        pixels[y * width + x] = level
    (FOLDER / name).parent.mkdir(exist_ok=True)
    (FOLDER / name).write_bytes(struct.pack("<2xB9xHHBB", 3, width, height, 8, 32) + pixels)


def settle_details():
    page.wait_for("!document.querySelector('[aria-busy]')")


def values_in(selector):
    return page.of(selector, "Object.fromEntries([...it.querySelectorAll('.values dt')]"
                   ".map(name => [name.textContent, name.nextSibling.textContent]))")


class PageTest(unittest.TestCase):
    def open(self, name, size=DESKTOP):
        page.open(name if "://" in name else f"file://{FOLDER}/{name}", size)
        settle_details()
        self.assertLessEqual(page.value("document.documentElement.scrollWidth"), size[0])

    def assert_outlined(self, selector):
        style = page.of(selector, "(({outlineStyle, outlineWidth, outlineColor}) => "
                        "[outlineStyle, outlineWidth, outlineColor])(getComputedStyle(it))")
        self.assertEqual(style, ["solid", "3px", "rgb(255, 255, 255)"])

    def tearDown(self):
        errors, page.errors = page.errors, []
        self.assertEqual(errors, [])


class Inspector(PageTest):
    """Steps 0 and 1 draw offscreen, at another size; 2 clears the picture, and 3 draws on it."""

    @classmethod
    def setUpClass(cls):
        rastrum("inspect", "guide/framebuffer-object", "--size", "200x150", "-o", "frame.html")

    def chosen_pixel(self):
        return page.text("#history h2")

    def test_pixel_and_zoom_outlast_an_offscreen_pass(self):
        for size in (DESKTOP, PHONE):
            self.open("frame.html#pixel=100,70&zoom=16", size)
            page.tab_to("#timeline")
            page.press("ArrowLeft", 3)
            self.assertNotEqual(page.text("#zoom-fit"), "1600%")
            page.click("#steps button:last-child")
            self.assertEqual(self.chosen_pixel(), "Pixel 100,70")
            self.assertEqual(page.text("#zoom-fit"), "1600%")

    def test_the_address_is_written_and_followed(self):
        self.open("frame.html#pixel=100,70&zoom=4")
        page.click("#zoom-in")
        page.wait_for("location.hash === '#step=3&view=color&pixel=100,70&zoom=8'")
        page.value("location.hash = '#step=1&view=depth&pixel=5,6&zoom=32'")
        page.wait_for("document.querySelector('#history h2').textContent === 'Pixel 5,6'")
        self.assertEqual(page.text("#views .chosen"), "Depth")
        self.assertEqual(page.text("#zoom-fit"), "3200%")

    def test_the_readout_follows_the_step_and_the_picture_stays_put(self):
        for size in (DESKTOP, (1100, 800), PHONE):
            self.open("frame.html", size)
            page.tab_to("#timeline")
            page.point_at(*page.middle("#canvas"))
            readout, box = page.text("#under-pointer"), page.box("#canvas")
            page.press("ArrowLeft")
            self.assertEqual(page.box("#canvas"), box)
            self.assertEqual(page.text("#under-pointer").split(":")[0], readout.split(":")[0])
            self.assertNotEqual(page.text("#under-pointer"), readout)

    def test_keys_choose_a_pixel_and_the_view_follows(self):
        for size in (DESKTOP, PHONE):
            self.open("frame.html", size)
            page.tab_to("#canvas")
            self.assert_outlined("#canvas")
            page.press("ArrowRight")
            x, y = map(int, self.chosen_pixel().split()[1].split(","))
            self.assertLessEqual(abs(x - 100) + abs(y - 75), 2)
            page.press("+", 5)
            page.press("ArrowRight", 3, shift=True)
            page.press("ArrowUp")
            self.assertEqual(self.chosen_pixel(), f"Pixel {x + 30},{y - 1}")
            marker = page.value("inspector.then(({viewer}) => viewer.centerOf(viewer.pixel))")
            self.assertTrue(0 < marker["x"] < page.box("#canvas")["width"])

    def test_entries_take_the_focus_and_keep_it(self):
        self.open("frame.html#pixel=100,70")
        page.tab_to(".entry.clear")
        page.press("Enter")
        self.assertEqual(page.text("#step h2"), "Clear")
        self.assert_outlined(".entry.clear")

    def test_a_fragment_shows_its_inputs_by_name_and_its_lookup_on_the_texture(self):
        trace = json.loads(rastrum("trace", "guide/framebuffer-object", "--size", "200x150",
                                   "--pixel", "100,70", "--json"))
        lookup = trace["fragments"][0]["lookups"][0]
        for size in (DESKTOP, PHONE):
            self.open("frame.html#pixel=100,70", size)
            self.assertEqual(page.text(".textures b"), lookup["sampler"])
            texture, mark = page.box(".texture"), page.box(".mark")
            s = (mark["x"] + mark["width"] / 2 - texture["x"]) / texture["width"]
            t = (texture["bottom"] - mark["y"] - mark["height"] / 2) / texture["height"]
            self.assertAlmostEqual(s, lookup["coordinates"][0], delta=0.01)
            self.assertAlmostEqual(t, lookup["coordinates"][1], delta=0.01)

            shown = values_in("#inputs")
            matrix = trace["inputs"][0]["vertex_shader"]["uniforms"][0]
            rows = [row.split() for row in shown[matrix["name"]].split("\n")]
            self.assertAlmostEqual(float(rows[2][3]), matrix["value"][14], places=4)
            attribute = trace["fragments"][0]["vertices"][2]["attributes"][0]
            self.assertEqual(list(map(float, shown[attribute["name"]].split())), attribute["value"])

            meshes = "[...document.querySelectorAll('.mesh')].map(each => each.toDataURL())"
            before, after = page.value(meshes)
            self.assertNotEqual(before, after)
            page.tab_to(".mesh")
            page.press("ArrowRight")
            self.assertNotEqual(page.value(meshes)[0], before)

    def test_a_phone_shows_the_history_near_and_scrolls_and_pinches(self):
        self.open("frame.html", PHONE)
        x, y = page.middle("#canvas")
        page.touch([(x, y)])
        page.wait_for("document.querySelector('#history .summary') !== null")
        self.assertLess(page.box("#history .summary")["bottom"], PHONE[1])

        zoom = int(page.text("#zoom-fit")[:-1])
        page.touch(*[[(x - gap, y), (x + gap, y)] for gap in (20, 40, 60, 80)])
        self.assertAlmostEqual(int(page.text("#zoom-fit")[:-1]), 4 * zoom, delta=zoom / 2)
        page.touch(*[[(x, y + 100 - way)] for way in range(0, 200, 40)])
        page.wait_for("scrollY > 50")


class Stepping(PageTest):
    """At 8x8, pixel 1,1 has the uv (0.125, 0.75)."""

    @classmethod
    def setUpClass(cls):
        made = subprocess.run([PROGRAM, "inspect", SHADER, "--size", "8x8", "-o", "lit.html"],
                              cwd=FOLDER, capture_output=True, text=True)
        if "glslang" in made.stderr:
            raise unittest.SkipTest(made.stderr)

    def current_line(self):
        return int(page.text(".code .current span"))

    def test_buttons_and_keys_step_forward_and_back(self):
        for size in (DESKTOP, PHONE):
            self.open("lit.html#pixel=1,1", size)
            page.click(".code div:nth-child(10)")
            self.assertEqual(values_in("#source")["uv"], "0.125 0.75")
            self.assertNotIn("sum", values_in("#source"))
            page.click("#line-forward")
            page.click("#line-forward")
            self.assertEqual((self.current_line(), values_in("#source")["sum"]), (12, "0"))
            page.click("#line-back")
            self.assertEqual(self.current_line(), 11)
            self.assertNotIn("sum", values_in("#source"))

            page.click(".code div:nth-child(19)")
            self.assertEqual(values_in("#source")["slope"], "0.125")
            page.click("#line-fault")
            self.assertEqual(self.current_line(), 17)
            self.assertEqual((values_in("#source")["root"], values_in("#source")["sum"]),
                             ("NaN", "100"))
            page.tab_to(".code")
            page.press("ArrowLeft", 2)
            self.assertEqual((self.current_line(), values_in("#source")["value"]), (6, "0.75"))
            self.assertNotIn("uv", values_in("#source"))

    def test_source_and_names_stay_text(self):
        name = "<img src=x>.frag"
        (FOLDER / name).write_text("// </script><img src=x> {{capture}}\n" + SHADER.read_text())
        rastrum("inspect", name, "--size", "8x8", "-o", "odd.html")
        self.open("odd.html#pixel=1,1")
        self.assertIn("</script><img src=x> {{capture}}", page.text(".code"))
        self.assertEqual(page.value("document.images.length"), 0)

    def test_the_server_has_the_steps_that_a_page_cannot_hold_for_its_own_page_only(self):
        rastrum("inspect", SHADER, "--size", "160x160", "--max-megabytes", "0.3", "-o", "big.html")
        self.open("big.html#pixel=20,39")
        self.assertIn("inspect --serve", page.text("#source .notice"))

        with subprocess.Popen([PROGRAM, "inspect", SHADER, "--size", "160x160", "--serve"],
                              stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as server:
            try:
                address = server.stdout.readline().strip()
                if not address:
                    self.assertIn("libcpp-httplib-dev", server.stderr.read())
                    self.skipTest("the build has no server")
                self.assertTrue(address.startswith("http://127.0.0.1:"))
                self.open(address + "#pixel=20,39")
                page.click("#line-fault")
                self.assertEqual(values_in("#source")["uv"], "0.125 0.75")

                root = address.rsplit("/", 2)[0]
                direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
                for url, headers, status in ((root + "/", {}, 403),
                                             (root + "/trace?draw=0&pixel=1,1", {}, 403),
                                             (address, {"Host": "elsewhere"}, 403),
                                             (address + "trace?draw=9&pixel=1,1", {}, 400)):
                    with self.assertRaises(urllib.error.HTTPError) as refusal:
                        direct.open(urllib.request.Request(url, headers=headers))
                    self.assertEqual(refusal.exception.code, status)
            finally:
                server.terminate()


class Report(PageTest):
    """The entries are a 4x600 picture, and a large one with three differing pixels."""

    LARGE = ".entry:last-of-type"

    @classmethod
    def setUpClass(cls):
        other = "a_long_name_" * 12
        write_picture("old/large.tga", 1920, 1080)
        write_picture(other + "/large.tga", 1920, 1080,
                      [(100, 100, 0), (1800, 200, 255), (900, 1000, 0), (5, 5, 101)])
        write_picture("old/tall.tga", 4, 600)
        write_picture(other + "/tall.tga", 4, 600, [(1, 300, 0)])
        cls.output = rastrum("diff", "old", other, "--tolerance", "1", "-o", "report")

    def test_it_says_what_differs_what_is_forgiven_and_what_the_colors_mean(self):
        self.open("report/index.html")
        words = "4 of 2073600 pixels differ, by up to 155; forgiven are 1 as off by at most 1"
        self.assertIn(words, self.output)
        self.assertIn(words, page.text(self.LARGE + " p"))
        self.assertIn("a channel may be off by 1", page.text(self.LARGE + " .tolerance"))
        self.assertEqual(page.of(".legend .forgiven", "getComputedStyle(it).backgroundColor"),
                         "rgb(40, 90, 200)")

    def test_few_pixels_are_marked_and_a_tall_picture_fits(self):
        for size in (DESKTOP, PHONE):
            self.open("report/index.html", size)
            self.assertLess(page.box(".entry .frame")["height"], size[1])
            marks = self.LARGE + " .few"
            self.assertEqual(page.of(marks, "it.getAttribute('d').split('M').length"), 4)
            self.assertGreater(page.box(marks)["width"], 200)

    def test_zooming_goes_to_the_worst_pixel_by_mouse_and_by_keys(self):
        for size in (DESKTOP, PHONE):
            self.open("report/index.html", size)
            page.click(self.LARGE + " [data-worst]")
            self.assertEqual(page.text(self.LARGE + " output"), " at 1800,200")
            self.assertEqual(page.box(self.LARGE + " .slider .sheet")["width"], 12 * 1920)
            page.tab_to(self.LARGE + " a.frame")
            self.assert_outlined(self.LARGE + " a.frame")
            page.press("ArrowDown", shift=True)
            self.assertEqual(page.text(self.LARGE + " output"), " at 1800,210")
            page.press("0")
            self.assertLess(page.box(self.LARGE + " .sheet")["width"], size[0])

    def test_the_slider_grows_and_a_key_moves_it_visibly(self):
        self.open("report/index.html")
        slider = self.LARGE + " .slider"
        page.click(self.LARGE + " .enlarge")
        self.assertGreater(page.box(slider)["width"], 1100)
        page.tab_to(slider + " input")
        self.assert_outlined(slider)
        page.press("ArrowRight")
        self.assertEqual(page.of(slider, "it.style.getPropertyValue('--split')"), "52%")


class Gallery(PageTest):
    def test_every_collection_is_in_sight_and_focus_shows(self):
        rastrum("gallery", "--size", "8x8", "--time", "0", "-o", "gallery")
        for size in (DESKTOP, PHONE):
            self.open("gallery/index.html", size)
            self.assertLessEqual(page.box("nav a:last-child")["right"], size[0])
            self.assertEqual(page.of("nav", "it.scrollWidth - it.clientWidth"), 0)
            page.tab_to("figure a")
            self.assert_outlined("figure")


if __name__ == "__main__":
    unittest.main()
