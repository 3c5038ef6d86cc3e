"""Learning a pack from a DELAF and a DELACF. `learn.py` has the steps in order."""
