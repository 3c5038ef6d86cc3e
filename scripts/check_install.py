"""Install mofdem in a clean environment outside the checkout, and run the README's examples there.

python scripts/check_install.py [REQUIREMENT]

With no requirement, such as git+file:///path/to/clone, it builds an sdist and a wheel from that.
"""

import re
import shutil
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def examples() -> list[tuple[str, str]]:
    blocks = re.findall(
        r"^```console\n(.*?)^```", (ROOT / "README.md").read_text(encoding="utf-8"), re.M | re.S
    )
    return re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", "".join(blocks), re.M)


def main(requirement: str | None = None) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if requirement is None:
            subprocess.run(
                [sys.executable, "-m", "build", "--outdir", folder, ROOT],
                check=True,
                stdout=subprocess.DEVNULL,
            )
            requirement = str(next(folder.glob("*.whl")))
        venv.create(folder / "env", with_pip=True)
        pip = [folder / "env/bin/pip", "install", "--quiet", "--disable-pip-version-check", "--no-compile"]
        subprocess.run([*pip, requirement], check=True)
        shutil.copytree(ROOT / "examples", folder / "examples")
        environment = {"PATH": f"{folder}/env/bin:/usr/bin:/bin", "HOME": name}
        for command, expected in examples():
            done = subprocess.run(
                command, shell=True, cwd=folder, env=environment, capture_output=True, encoding="utf-8"
            )
            pieces = filter(None, map(str.strip, re.split(r"\n|\.\.\.", expected)))
            if done.returncode or not all(piece in done.stdout + done.stderr for piece in pieces):
                sys.exit(f"$ {command}\n{done.stdout}{done.stderr}")
        print(f"{len(examples())} examples ran from {Path(requirement).name}")


if __name__ == "__main__":
    main(*sys.argv[1:])
