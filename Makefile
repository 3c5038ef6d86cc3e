PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check

.PHONY: demo test lint

demo: .venv/.has-test
	$(BIN)/mofdem validate examples/diccionario.xml
	$(BIN)/mofdem validate examples/diccionario-roto.xml; test $$? -eq 1
	$(BIN)/mofdem query "//Entry[Words/Word='casa']//Definition" examples/diccionario.xml --text
	$(BIN)/mofdem inflect examples/fraze.txt --to delac
	echo "lekar opšte prakse" | $(BIN)/mofdem inflect -

test: .venv/.has-test
	$(BIN)/python -m pytest -q

lint: .venv/.has-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.has-%: pyproject.toml | $(BIN)/python
	$(PIP) --editable ".[$*]"
	touch $@
