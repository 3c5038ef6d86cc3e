"""What stands between any request and the routes: who may ask, how much they may send, and the headers."""

import ipaddress
import re
import socket
from collections.abc import Callable

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from mofdem.web import limits
from mofdem.web.refusal import RefusalError
from mofdem.web.unpacking import too_large

HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
}

_HOST = re.compile(r"(?:\[([^\]]+)\]|([^:]+))(?::[0-9]*)?")
_FORM_BYTES = 10_000  # what a form adds around its file


def is_loopback(host: str) -> bool:
    address = _address(host)
    return address.is_loopback if address else host.lower() == "localhost"


def _address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None


class Guard:
    """`host` is where the server listens."""

    def __init__(self, app: ASGIApp, host: str, refuse: Callable[[Request, RefusalError], Response]) -> None:
        self._app, self._refuse, self._is_open = app, refuse, not is_loopback(host)
        self._names = {host.lower(), socket.gethostname().lower()} if self._is_open else set()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(HEADERS)
            await send(message)

        headers, app = Headers(scope=scope), self._app
        if not self._is_ours(headers.get("host", "")):
            # Bare text, since even the frame of a page names the sources.
            app = PlainTextResponse("unknown Host; use the address that mofdem serve printed\n", 400)
        elif _is_from_elsewhere(scope["method"], headers):
            refusal = RefusalError("cross-site", "other sites may link to this server, but not call it", 403)
            app = self._refuse(Request(scope), refusal)
        await app(scope, _limited(receive, headers), send_with_headers)

    def _is_ours(self, header: str) -> bool:
        """A stranger's name could be made to lead here, and their pages could then read the sources."""
        if not (match := _HOST.fullmatch(header.lower())):
            return False
        host = match[1] or match[2]
        return is_loopback(host) or host in self._names or (self._is_open and bool(_address(host)))


def _is_from_elsewhere(method: str, headers: Headers) -> bool:
    if site := headers.get("sec-fetch-site"):
        is_link = method == "GET" and headers.get("sec-fetch-dest") == "document"
        return site not in ("same-origin", "none") and not is_link
    return "origin" in headers and headers["origin"].partition("://")[2] != headers["host"]


def _limited(receive: Receive, headers: Headers) -> Receive:
    declared, size = headers.get("content-length", ""), 0

    async def counting() -> Message:
        nonlocal size
        if declared.isdecimal() and int(declared) > limits.UPLOAD_BYTES + _FORM_BYTES:
            raise too_large(limits.UPLOAD_BYTES)
        message = await receive()
        if (size := size + len(message.get("body", b""))) > limits.UPLOAD_BYTES + _FORM_BYTES:
            raise too_large(limits.UPLOAD_BYTES)
        return message

    return counting
