"""The errors of expat, which reads the XML formats that come as a stream, in plain words."""

from xml.parsers import expat

from mofdem.base.xml import ENTITY_GROWTH


def syntax_fault(error: expat.ExpatError, data: bytes, place: int) -> tuple[str, str]:
    """The code and the message. The parser stopped at `place` in `data`."""
    cause = expat.ErrorString(error.code)
    if "amplification" in cause:
        return "limit", ENTITY_GROWTH
    if "invalid token" in cause:
        is_control = 0 <= place < len(data) and data[place] < ord(" ") and data[place] not in b"\t\n"
        cause = (
            f"XML forbids the invisible character U+{data[place]:04X}"
            if is_control
            else "a bare & or <, or a byte of another encoding"
        )
    return "not-well-formed", f"this is not well-formed XML ({cause})"
