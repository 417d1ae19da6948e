"""Listening, on the loopback interface and nowhere else."""

import socket

import uvicorn
from starlette.applications import Starlette

from rondier.base.errors import BadValue
from rondier.base.text import say
from rondier.web.guard import LOOPBACK

USUAL_PORT = 8765


def listen(port: int | None) -> socket.socket:
    """The usual port keeps open tabs alive across a restart. If it is taken and none was asked for, any will do."""
    try:
        listener = socket.create_server((LOOPBACK, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return listen(0)
        raise BadValue(say("web.port_taken", port=port, reason=error.strerror or error)) from error
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or each reply waits 40 ms for an acknowledgement
    return listener


def address(listener: socket.socket) -> str:
    return f"http://{LOOPBACK}:{listener.getsockname()[1]}/"


def server_of(app: Starlette) -> uvicorn.Server:
    config = uvicorn.Config(
        app, log_level="error", access_log=False, lifespan="off", ws="none", proxy_headers=False, server_header=False
    )
    return uvicorn.Server(config)
