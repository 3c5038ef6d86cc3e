"""Why a request was not answered, in the one form that pages and the API share."""

from mofdem.base.errors import EntryError, InputError, MofdemError


class RefusalError(EntryError):
    def __init__(self, code: str, message: str, status: int = 400) -> None:
        super().__init__(code, message)
        self.status = status


def as_refusal(error: MofdemError) -> RefusalError:
    if isinstance(error, RefusalError):
        return error
    if isinstance(error, InputError):
        file, line = error.finding.file, error.finding.line
        place = f"{file}:{line}" if line else file
        return RefusalError(error.finding.code, f"{place}: {error.finding.message}")
    return RefusalError(error.code if isinstance(error, EntryError) else "bad-request", str(error))
