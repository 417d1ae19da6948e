"""Site data can be confidential: only pages of this server, opened on this machine, may talk to it."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from rondier.base.text import Text, say
from rondier.parsing.decoding import MAX_BYTES
from rondier.sites.visits import archive

LOOPBACK = "127.0.0.1"
_ENVELOPE = 2**16
MAX_BODY = MAX_BYTES + _ENVELOPE
_BULKY = ("/open-archive", "/note")  # the addresses that take many photos at once
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; "
    "img-src 'self' data:; form-action 'self'; frame-ancestors 'none'; base-uri 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class Guard:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        app = self.app
        if scope["type"] == "http" and (refused := _refusal(scope)):
            status, cause = refused
            app = PlainTextResponse(f"{cause.fr}\n{cause.en}\n", status)
        await app(scope, receive, send_guarded)


def _refusal(scope: Scope) -> tuple[int, Text] | None:
    headers, port = Headers(scope=scope), scope["server"][1]
    host = headers.get("host", "").lower()
    if host not in (name + ("" if port == 80 else f":{port}") for name in (LOOPBACK, "localhost")):
        return 403, say("web.bad_host", address=f"http://{LOOPBACK}:{port}/")
    if headers.get("origin", f"http://{host}") != f"http://{host}":
        return 403, say("web.bad_origin")
    if scope["method"] not in ("GET", "HEAD") and headers.get("sec-fetch-site", "none") not in ("same-origin", "none"):
        return 403, say("web.bad_origin")
    if "transfer-encoding" in headers:  # the size must be known first, and Starlette reads a GET's body too
        return 411, say("web.needs_length")
    limit = archive.MOST_BYTES if scope["method"] == "POST" and scope["path"].endswith(_BULKY) else MAX_BYTES
    if int(headers.get("content-length", 0)) > limit + _ENVELOPE:
        return 413, say("web.too_large", limit=limit // 2**20)
    return None
