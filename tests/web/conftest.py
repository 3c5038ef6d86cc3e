import os
import shutil
import threading
from contextlib import ExitStack, contextmanager

import httpx
import pytest

from mofdem.web.server import Server, address, listening
from mofdem.web.workbench import Workbench

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")
MARKUP = """<script>alert(1)</script><img src=x onerror=alert(1)>"'&amp;"""


@contextmanager
def serving(*sources, host="127.0.0.1", **options):
    """A client of a real server on loopback. `host` is what the server believes that it listens on."""
    server = Server(Workbench([*map(str, sources)], **options), host)
    with listening("127.0.0.1", 0) as listener:
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        with httpx.Client(base_url=address(listener), timeout=120, trust_env=False) as client:
            thread.start()
            try:
                yield client
            finally:
                server.should_exit = True
                thread.join()


@pytest.fixture(scope="session")
def web():
    """A client of the workbench on the examples."""
    with serving() as client:
        yield client


@pytest.fixture
def serve():
    with ExitStack() as stack:
        yield lambda *sources, **options: stack.enter_context(serving(*sources, **options))


@pytest.fixture(scope="session")
def markup():
    return MARKUP


@pytest.fixture(scope="module")
def browser():
    program = os.environ.get("MOFDEM_BROWSER") or next(filter(None, map(shutil.which, BROWSERS)), None)
    if not program:
        pytest.skip("no Chromium or Chrome is on the PATH, and MOFDEM_BROWSER names none")
    from playwright.sync_api import Error, sync_playwright

    with sync_playwright() as playwright:
        try:
            launched = playwright.chromium.launch(executable_path=program)
        except Error as error:
            if os.environ.get("MOFDEM_BROWSER"):
                raise
            pytest.skip(f"{program} does not start: {error.message.splitlines()[0]}")
        yield launched
        launched.close()


@pytest.fixture
def page(browser, web):
    """Any error in a script, breach of the security policy, dialog or outside request fails the test."""
    faults = []
    with browser.new_context(base_url=str(web.base_url)) as context:
        context.grant_permissions(["clipboard-read", "clipboard-write"])
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("dialog", lambda dialog: (faults.append(dialog), dialog.dismiss()))
        page.on("console", lambda said: "Content Security Policy" in said.text and faults.append(said.text))
        page.on("request", lambda sent: sent.url.startswith("http://127.0.0.1:") or faults.append(sent.url))
        page.on("response", lambda got: got.status >= 500 and faults.append(got.url))
        yield page
    assert faults == []
