"""Costly work, which `worker.py` runs in a process of its own. Each `run` takes and returns plain data."""
