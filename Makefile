PYTHON ?= python3
BIN := .venv/bin
LOWEST := .venv-lowest
READY := .venv/ready

.PHONY: all test quick lint lowest docs benchmark setup pango clean

all: setup
	$(BIN)/snakemake --cores 8

test: setup
	$(BIN)/pytest -q -n auto --dist loadgroup

quick: setup
	$(MAKE) --no-print-directory lint & $(BIN)/pytest -q -n auto -m "not slow" && wait $$!

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/snakefmt --check Snakefile workflow
	$(BIN)/snakemake --lint

# The lowest version of each dependency that pyproject.toml allows, on the example and a stock from raw files.
lowest:
	rm -rf $(LOWEST)
	$(PYTHON) -m venv $(LOWEST)
	$(LOWEST)/bin/pip install --quiet uv
	$(LOWEST)/bin/uv pip install --quiet --python $(LOWEST) --resolution lowest-direct .
	$(LOWEST)/bin/shigen init $(LOWEST)/project
	$(LOWEST)/bin/shigen init $(LOWEST)/project --example simulated
	cd $(LOWEST)/project && ../bin/shigen check && ../bin/shigen run && ../bin/shigen verify
	cd $(LOWEST)/project && ../bin/shigen archive example && ../bin/shigen run --report workflow.html

docs: setup
	$(BIN)/shigen schema > workflow/schemas/stock.schema.json
	$(BIN)/shigen schema --markdown > docs/settings.md
	$(BIN)/python scripts/rule_graph.py

benchmark: setup
	$(BIN)/python -m benchmarks

setup: $(READY) pango

$(READY): requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "shigen needs Python 3.11 or newer. Try: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet -r requirements.txt
	$(BIN)/pip install --quiet --no-deps --no-build-isolation -e .
	$(BIN)/python -m compileall -q scripts
	touch $@

pango: $(READY)
	@sh scripts/install_pango.sh $(BIN)/python

clean:
	rm -rf results .snakemake reports/*.pdf reports/*.xlsx
