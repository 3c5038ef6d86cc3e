"""The process that `isolation.py` starts. It reads one job as JSON, and writes the outcome."""

import faulthandler
import json
import os
import signal
import sys
from importlib import import_module

from mofdem.base.errors import MofdemError
from mofdem.web.refusal import as_refusal

_GRACE_SECONDS = 5


def main() -> None:
    job, seconds, arguments = json.load(sys.stdin)
    # Ctrl-C is for the server, which then stops its jobs. If it is killed instead, the timer does.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    faulthandler.dump_traceback_later(seconds + _GRACE_SECONDS, exit=True)
    if hasattr(os, "nice"):
        os.nice(5)  # look-ups come first
    try:
        outcome = {"result": import_module(f"mofdem.web.jobs.{job}").run(**arguments)}
    except MofdemError as error:
        refusal = as_refusal(error)
        outcome = {"refusal": [refusal.code, refusal.message, refusal.status]}
    except MemoryError:
        outcome = {"refusal": ["limit", "stopped, as it needs more memory than there is; ask for less"]}
    sys.stdout.write(json.dumps(outcome))
    sys.stdout.flush()
    os._exit(0)  # freeing a large tree takes as long as some jobs


if __name__ == "__main__":
    main()
