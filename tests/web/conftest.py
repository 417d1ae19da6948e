import json
import threading
from datetime import date
from html.parser import HTMLParser
from urllib.parse import parse_qs

import httpx
import pytest

from rondier.base.resources import EXAMPLES, shipped_yaml
from rondier.packs.library import open_library
from rondier.web.app import create_app
from rondier.web.checking import Checker
from rondier.web.server import address, listen, server_of
from rondier.web.store import Store

DAY = date(2026, 6, 30)


class Server:
    """The real server, in a thread, on a free loopback port."""

    def __init__(self, folder):
        self.folder, self.port = folder, 0
        self.start()

    def start(self, rules=(), day=DAY):
        listener = listen(self.port)
        self.port, self.url = listener.getsockname()[1], address(listener)
        self._server = server_of(create_app(Checker(Store(self.folder), open_library(rules), day)))
        self._thread = threading.Thread(target=self._server.run, args=[[listener]])
        self._thread.start()
        httpx.get(self.url + "static/icon.svg", trust_env=False, timeout=60)

    def stop(self):
        self._server.should_exit = True
        self._thread.join()

    def restart(self, rules=(), day=DAY):
        self.stop()
        self.start(rules, day)


class Posted(HTMLParser):
    """What a browser would post for a page's fields, left as they are."""

    def __init__(self, html):
        super().__init__()
        self.values, self._select = {}, None
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        if tag == "select":
            self._select = attrs["name"]
        elif tag == "option" and ("selected" in attrs or self._select not in self.values):
            self.values[self._select] = [attrs["value"]]
        elif tag == "input" and (attrs["type"] in ("text", "hidden") or "checked" in attrs):
            self.values.setdefault(attrs["name"], []).append(attrs.get("value", ""))


class User(httpx.Client):
    """Someone whose browser runs no script. Relative addresses lead into the draft last opened."""

    def open(self, content, name="site.yaml"):
        content = content.read_bytes() if hasattr(content, "read_bytes") else content
        content = json.dumps({"format": 1, **content}) if isinstance(content, dict) else content
        return self.enter(self.post(self.base_url.join("/open"), files={"file": (name, content)}))

    def enter(self, response):
        if response.status_code == 200:
            self.base_url = response.url.join(".")
        return response

    def fields(self, page):
        return Posted(page.text).values

    def submit(self, page, changes=None):
        return self.post(page.url, data=self.fields(page) | (changes or {}))

    def answer(self, key, typed, **query):
        return self.submit(self.get("questions", params={"q": key, **query}), {f"answer:{key}": typed})

    def asked(self, page):
        return parse_qs(page.url.query.decode()).get("q", [])

    def items(self):
        site = self.get("site.json").json()
        listed = (each for entries in site.values() if isinstance(entries, list) for each in entries if "id" in each)
        return {"site": site["site"], **{entry["id"]: entry for entry in listed}}

    def outcomes(self):
        return {(f["rule"], f["subject"]): f["outcome"] for f in self.get("report.json").json()["findings"]}


@pytest.fixture
def server(tmp_path):
    running = Server(tmp_path / "drafts")
    yield running
    running.stop()


@pytest.fixture
def user(server):
    with User(base_url=server.url, follow_redirects=True, trust_env=False, timeout=120) as client:
        yield client


@pytest.fixture
def bare_house():
    equipment = [{"id": "CH", "kind": "boiler_house"}, {"id": "B1", "kind": "boiler", "in": "CH"}]
    return {"site": {"country": "FR"}, "equipment": equipment}


@pytest.fixture
def example():
    return lambda name: shipped_yaml(EXAMPLES / f"{name}.yaml")
