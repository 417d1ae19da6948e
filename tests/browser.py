"""Real Chromium for tests: `from browser import chromium, page  # noqa: F401`."""

import importlib.util
import os
import shutil
from urllib.parse import urlsplit

import pytest

PROGRAMS = ("chromium", "chromium-browser", "google-chrome", "chrome")


@pytest.fixture(scope="module")  # not the session: Playwright holds this thread's event loop while it runs
def chromium():
    program = next(filter(None, map(shutil.which, PROGRAMS)), None)
    if program is None or importlib.util.find_spec("playwright") is None:
        stop = pytest.fail if os.environ.get("RONDIER_REQUIRE_BROWSER") == "1" else pytest.skip
        stop("browser tests need Chromium on PATH and the playwright package")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program)
        yield browser
        browser.close()


@pytest.fixture
def page(chromium):
    """A tab in a new profile. A script error, or a request that would leave this machine, fails the test."""
    context, faults = chromium.new_context(viewport={"width": 1280, "height": 900}, locale="fr-FR"), []

    def is_remote(url):
        return urlsplit(url).hostname not in (None, "127.0.0.1", "localhost")

    def block(route):
        faults.append(f"request to {route.request.url}")
        route.abort()

    context.route(is_remote, block)
    context.on("weberror", lambda event: faults.append(str(event.error)))
    yield context.new_page()
    context.close()
    assert faults == []
