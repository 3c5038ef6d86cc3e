"""Listening on a port, and serving until Ctrl-C."""

import errno
import socket
from types import FrameType

import uvicorn

from mofdem.base.errors import MofdemError
from mofdem.web.app import application
from mofdem.web.workbench import Workbench

_PARTING_SECONDS = 3
_BUSY = (errno.EADDRINUSE, getattr(errno, "WSAEADDRINUSE", None))


def listening(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family)
    except (OSError, UnicodeError, TypeError) as error:
        if getattr(error, "errno", None) in _BUSY:
            message = f"port {port} is in use; choose another with --port N, or any free one with --port 0"
        else:
            message = f"cannot listen on {host}, port {port} ({error}); check --host and --port"
        raise MofdemError(message) from None
    # Connections inherit this. Without it, a small answer waits 40 ms for the client's acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://{f'[{host}]' if ':' in host else host}:{port}/"


class Server(uvicorn.Server):
    def __init__(self, workbench: Workbench, host: str) -> None:
        config = uvicorn.Config(
            application(workbench, host),
            log_level="error",
            lifespan="off",
            ws="none",
            proxy_headers=False,
            timeout_graceful_shutdown=_PARTING_SECONDS,
        )
        super().__init__(config)
        self._workbench = workbench

    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        self._workbench.isolation.close()
        super().handle_exit(sig, frame)
