"""Several interpreters in one process, as mod_wsgi runs them."""

import subprocess
import sys
import unittest
from pathlib import Path

APPLICATION = (Path(__file__).parent / "application.py").read_text()

# Python has no public module for this before 3.14. From 3.13 on, each has a lock of its own.
PRELUDE = f"""
import sys
if sys.version_info < (3, 13):
    import _xxsubinterpreters as interpreters
    create = lambda: interpreters.create(isolated=False)
else:
    import _interpreters as interpreters
    create = interpreters.create

def run(interpreter):
    failure = interpreters.run_string(interpreter, {APPLICATION!r})
    assert failure is None, failure
"""


class Interpreters(unittest.TestCase):
    def assert_runs(self, count, source):
        printed = subprocess.check_output([sys.executable, "-c", PRELUDE + source], text=True)
        self.assertEqual(printed.split(), ["right"] * count)

    def test_side_by_side_with_the_first(self):
        source = f"""
exec({APPLICATION!r})
others = [create(), create()]
for other in others * 2:
    run(other)
for other in others:
    interpreters.destroy(other)
# No Decimal is made here: before 3.13, it may use the context of an interpreter that has ended.
assert Fixed("0.5") + Fraction(1, 3) == Fraction(5, 6)
"""
        self.assert_runs(5, source)

    def test_one_after_another(self):
        source = """
for _ in range(3):
    interpreter = create()
    run(interpreter)
    interpreters.destroy(interpreter)
"""
        self.assert_runs(3, source)
