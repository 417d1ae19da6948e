"""Redraws the manual's pictures, in both languages, from the fictitious examples.

    python docs/pictures/regenerate.py [FOLDER]

It needs the `test` extra, Chromium and poppler's `pdftoppm`.
"""

import io
import shutil
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image, ImageOps
from playwright.sync_api import Page, sync_playwright

from rondier.base.resources import EXAMPLES
from rondier.base.text import LANGUAGES, Lang, say
from rondier.packs.library import open_library
from rondier.web.app import create_app
from rondier.web.checking import Checker
from rondier.web.server import address, listen, server_of
from rondier.web.store import Store

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")
DAY = date(2026, 6, 30)
WINDOW = (1280, 840)
COLOURS = 64  # enough for text and flat colours, at a third of the size
REPORT_DPI = 80
GUTTER = 12


@contextmanager
def form(lang: Lang) -> Iterator[str]:
    """The address of a form that holds no draft."""
    with TemporaryDirectory() as drafts, listen(0) as listener:
        server = server_of(create_app(Checker(Store(Path(drafts)), open_library(()), DAY), lang))
        home, thread = address(listener), threading.Thread(target=server.run, args=[[listener]])
        thread.start()
        try:
            yield home
        finally:
            server.should_exit = True
            thread.join()


def decoded(png: bytes) -> Image.Image:
    return Image.open(io.BytesIO(png)).convert("RGB")


def framed(picture: Image.Image) -> Image.Image:
    return ImageOps.expand(picture, 1, "silver")


def window(page: Page) -> Image.Image:
    page.wait_for_load_state()
    return framed(decoded(page.screenshot()))


def press(page: Page, wording: str, lang: Lang) -> None:
    with page.expect_navigation():
        page.get_by_role("button", name=say(f"web.{wording}")[lang]).click()


def upload(page: Page, home: str, example: str) -> None:
    page.goto(home)
    with page.expect_navigation():
        field = ".csv" if example.endswith(".csv") else ".yaml"
        page.locator(f"[type=file][accept*='{field}']").set_input_files(EXAMPLES / example)


def first_pages(pdf: bytes) -> Image.Image:
    """Two, side by side."""
    command = ["pdftoppm", "-png", "-singlefile", "-r", str(REPORT_DPI), "-f"]
    left, right = (framed(decoded(subprocess.check_output([*command, page, "-"], input=pdf))) for page in "12")
    spread = Image.new("RGB", (left.width + GUTTER + right.width, left.height), "white")
    spread.paste(left)
    spread.paste(right, (left.width + GUTTER, 0))
    return spread


def pictures(page: Page, home: str, lang: Lang) -> Iterator[tuple[str, Image.Image]]:
    page.goto(home)
    page.get_by_label("France").check()
    yield "start", window(page)
    press(page, "start", lang)
    press(page, "add_then_ask", lang)
    yield "questions", window(page)

    upload(page, home, "old-boiler-house.yaml")
    page.locator("a[href$='/points']").first.click()
    page.locator("[name=extent][value=usual]").check()
    with page.expect_navigation():
        page.locator("main form button").last.click()
    page.locator("a[href$='/results']").first.click()
    yield "findings", window(page)
    with page.expect_download() as started:
        page.get_by_role("link", name=say("web.download_pdf")[lang]).click()
    yield "report", first_pages(started.value.path().read_bytes())

    upload(page, home, "lpg-tank.yaml")
    page.locator("a[href$='/plan']").first.click()
    page.wait_for_load_state()
    yield "plan", decoded(page.locator("figure svg").filter(has_text="100 m").first.screenshot())

    upload(page, home, "barriers.csv")
    press(page, "confirm_columns", lang)
    yield "barriers", window(page)


def save(picture: Image.Image, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    picture.quantize(COLOURS, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE).save(path, optimize=True)


def main(folder: Path) -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=next(filter(None, map(shutil.which, BROWSERS)), None))
        for lang in LANGUAGES:
            with form(lang) as home:
                page = browser.new_page(viewport={"width": WINDOW[0], "height": WINDOW[1]}, locale=lang)
                for name, picture in pictures(page, home, lang):
                    save(picture, folder / lang / f"{name}.png")
                page.close()


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent)
