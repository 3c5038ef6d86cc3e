"""Generated requests, valid and not, find no server error and no answer that the description lacks."""

import os
import subprocess
import sys

CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"


def test_generated_requests(web, tmp_path):
    examples = os.environ.get("MOFDEM_API_EXAMPLES", "8")
    # Each call of three routes starts a process, so the hundreds of boundary cases are for a long run.
    phases = "fuzzing" if "MOFDEM_API_EXAMPLES" not in os.environ else "coverage,fuzzing"
    options = ["--checks", CHECKS, "--phases", phases, "--max-examples", examples, "--seed", "1"]
    program = [sys.executable, "-c", "from schemathesis.cli import schemathesis; schemathesis()"]
    done = subprocess.run(
        [*program, "run", str(web.base_url.join("/openapi.json")), *options, "--request-timeout", "120"],
        cwd=tmp_path,
        env={**os.environ, "NO_PROXY": "127.0.0.1", "PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
    )
    print(done.stdout, done.stderr)
    assert done.returncode == 0
    assert f"Tested: {len(web.get('/openapi.json').json()['paths'])}" in done.stdout
