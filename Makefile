PYTHON ?= python3
BIN := .venv/bin
PYTEST := pytest -q --numprocesses auto --maxprocesses 4 --dist loadfile
BENCHMARKS := startup validate query store inflect unitex synonyms automaton lookup pronounce tei expand search web
# Compiling every module takes most of an install. Python compiles and keeps those that it imports.
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check --no-compile
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test lint wheel oldest bench setup

demo: .venv/.has-test
	$(BIN)/mofdem validate examples/diccionario.xml
	$(BIN)/mofdem validate examples/diccionario-roto.xml; test $$? -eq 1
	$(BIN)/mofdem query "//Entry[Words/Word='casa']//Definition" examples/diccionario.xml --text
	$(BIN)/mofdem inflect examples/fraze.txt --to delac
	echo "lekar opšte prakse" | $(BIN)/mofdem inflect -

test: .venv/.has-test
	$(BIN)/python -m $(PYTEST)

lint: .venv/.has-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

wheel: .venv/.has-release
	$(BIN)/python scripts/check_install.py

oldest: .venv/.has-release
	$(BIN)/uv venv --quiet --clear --python $(BIN)/python .venv/oldest
	$(BIN)/uv pip install --quiet --python .venv/oldest --resolution lowest-direct --editable ".[web,test]"
	.venv/oldest/bin/python -m $(PYTEST)

bench: .venv/.has-bench
	@test -d "$$MOFDEM_DATA" || { echo "MOFDEM_DATA must name the data sets of docs/figures.md"; exit 2; }
	$(BIN)/python -m timeit "sum(i * i for i in range(500_000))"
	set -e; for name in $(BENCHMARKS); do echo "## $$name"; $(BIN)/python -m benchmarks.$$name; done
	$(BIN)/python -m benchmarks.validate --scale 10 --repeats 1
	$(BIN)/python -m tests.morphology.test_greek

# One install for several targets, which may then run side by side.
setup: | $(BIN)/python
	$(PIP) --editable ".[lint,release,test]"
	touch .venv/.has-lint .venv/.has-release .venv/.has-test

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.has-%: pyproject.toml | $(BIN)/python
	$(PIP) --editable ".[$*]"
	touch $@
