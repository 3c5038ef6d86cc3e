"""The exceptions that stop a job. Faults that a job can pass over are findings instead."""

from mofdem.base.findings import Finding


class MofdemError(Exception):
    """A wrong call or an input that cannot be used. The text says what to do about it."""


class InputError(MofdemError):
    """A file that cannot be used, with the place of the cause."""

    def __init__(self, file: str, line: int, code: str, message: str) -> None:
        super().__init__(file, line, code, message)
        self.finding = Finding(file, line, "error", code, message)

    def __str__(self) -> str:
        return str(self.finding)


class EntryError(MofdemError):
    """A fault in one line or entry. Whoever knows its place turns it into a finding and goes on."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message

    def __str__(self) -> str:
        return self.message

    def at(self, file: str, line: int) -> Finding:
        return Finding(file, line, "error", self.code, self.message)
