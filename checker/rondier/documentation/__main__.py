"""`python -m rondier.documentation`, at the root of the repository: run it before `mkdocs build`."""

import sys
from pathlib import Path

from rondier.base.errors import InputError, Place, refusal
from rondier.base.text import say
from rondier.cli.faults import print_fault
from rondier.cli.options import early_language
from rondier.documentation.reference import write_reference
from rondier.packs.library import shipped_library

MANUAL = Path("docs")

try:
    if not (Path("mkdocs.yml").is_file() and MANUAL.is_dir()):
        raise refusal(Place("mkdocs.yml"), say("docs.no_manual"))
    count = write_reference(shipped_library(), MANUAL)
except InputError as error:
    print_fault(error, early_language())
    sys.exit(2)
print(say("docs.written", pages=count, folder=MANUAL)[early_language()], file=sys.stderr)
