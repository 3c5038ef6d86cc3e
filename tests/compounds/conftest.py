import pytest

import mofdem


@pytest.fixture(scope="session")
def serbian():
    return mofdem.Inflector()
