import signal
import subprocess
import sys
from pathlib import Path

import httpx
import pytest

import rondier
from rondier.web.guard import MAX_BODY
from rondier.web.server import listen

START = {"kind": "boiler_house", "country": "FR"}


def test_it_listens_on_loopback():
    with listen(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


def test_only_its_own_host_names_are_answered(user, server):
    assert user.get("/", headers={"Host": f"localhost:{server.port}"}).status_code == 200
    for host in (f"example.test:{server.port}", f"localhost.example.test:{server.port}", "127.0.0.1:1"):
        assert user.get("/", headers={"Host": host}).status_code == 403


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://example.test"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_another_site_cannot_post(user, server, headers):
    assert user.post("/", data=START, headers=headers).status_code == 403
    assert not list(server.folder.glob("*/*"))


@pytest.mark.parametrize(("method", "path"), [("POST", "/open"), ("GET", "/")])
def test_uploads_are_limited(user, method, path):
    assert user.request(method, path, files={"file": ("big.yaml", b" " * MAX_BODY)}).status_code == 413
    assert user.request(method, path, content=iter([b"x"])).status_code == 411


def test_users_text_stays_text(user):
    markup = '<b id="x">'
    equipment = [{"id": markup, "kind": "boiler_house", "name": markup}, {"id": "B", "kind": "boiler", "in": markup}]
    user.open({"site": {"name": markup, "country": "FR"}, "equipment": equipment})
    pages = [user.get(name) for name in ("", "next", "results", "plan", "delete", "add?kind=boiler")]
    pages += [user.get(name, params={"item": markup}) for name in ("questions", "remove")]
    for page in (*pages, user.get(user.base_url.join("/")), user.open(f"{markup};b\n1;2\n".encode(), "a.csv")):
        assert page.status_code == 200
        assert markup not in page.text
        assert "default-src 'none'" in page.headers["Content-Security-Policy"]


@pytest.mark.parametrize("path", ["/sites/0123456789abcdef/", "/sites/x/results", "/static/base.html", "/nowhere"])
def test_an_unknown_address_gets_a_page_that_says_so(user, path):
    page = user.get(path)
    assert page.status_code == 404
    assert "existe pas" in page.text


def test_pages_are_french_until_english_is_asked_for(user):
    assert "Vérifier une installation" in user.get("/", headers={"Accept-Language": "en"}).text
    user.get("/?lang=en")
    assert "Check an installation" in user.get("/").text


def test_a_taken_port_or_an_unusable_folder_is_a_clear_error(cli, server, tmp_path):
    ran = cli("serve", "--no-browser", "--data", tmp_path / "other", "--port", server.port)
    assert (ran.status, "cannot listen on port" in ran.err) == (2, True)
    (tmp_path / "file").touch()
    ran = cli("serve", "--no-browser", "--data", tmp_path / "file", "--port", 0)
    assert (ran.status, "file" in ran.err) == (2, True)


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl+C cannot be sent to one process")
def test_the_command_serves_until_interrupted(tmp_path):
    words = ["serve", "--no-browser", "--port", "0", "--data", tmp_path, "--as-of", "2026-06-30"]
    source_root = Path(rondier.__file__).parents[1]
    with subprocess.Popen(
        [sys.executable, "-m", "rondier", *words], cwd=source_root, stderr=subprocess.PIPE
    ) as command:
        try:
            url = command.stderr.readline().split()[-1].decode()
            assert "30/06/2026" in httpx.get(url, trust_env=False, timeout=60).text
        finally:
            command.send_signal(signal.SIGINT)
        assert b"Traceback" not in command.stderr.read()
    assert command.returncode == 0
