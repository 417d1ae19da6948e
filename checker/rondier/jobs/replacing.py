"""The one guard of every command that writes: nothing that a user wrote is lost, whatever they name as the output."""

from collections.abc import Iterable, Iterator
from itertools import count
from pathlib import Path

from rondier.base.errors import Place, refusal
from rondier.base.files import write_atomically
from rondier.base.site import Site
from rondier.base.text import say
from rondier.parsing.decoding import read_bytes
from rondier.reporting.written.plan import FormerPlan, read_plan
from rondier.reporting.written.recognition import is_as_written, is_untouched_result
from rondier.sites.visits.attachments import attached_names

_MOST_BYTES = 500 * 2**20


def files_of(site: Site) -> Iterator[Path]:
    """The site file, its plan, its orders and its attachments."""
    yield (path := Path(site.file))
    own = site.items[0].facts
    names = filter(None, (own.get("plan_file"), *own.get("order_files", ()), *attached_names(site)))
    yield from (path.parent / name.replace("\\", "/") for name in names if "\0" not in name)


def spare(output: Path, inputs: Iterable[Path], *, force: bool, plan_for: str | None = None) -> FormerPlan | None:
    """Raises InputError unless `output` may be replaced. An input never may, even with `force`.

    `plan_for` names the site whose action plan is to be written. Its former plan is then returned, to carry over.
    """
    if not output.is_file():
        return None
    place = Place(str(output))
    if any(path.exists() and output.samefile(path) for path in inputs):
        raise refusal(place, say("cli.output_is_input"))
    if force and plan_for is None:
        return None
    content = read_bytes(output, _MOST_BYTES)
    former = read_plan(content)
    if former and plan_for is not None and former.site in ("", plan_for):
        return former
    if force or not content or (is_untouched_result(content) and not (former and former.has_typing)):
        return None
    raise refusal(place, say("cli.other_plan", site=former.site) if former and plan_for else say("cli.not_ours"))


def keep_a_copy(plan: Path) -> Path | None:
    """Of a plan that was worked on: formulas, colours and changes to our own cells are not carried over."""
    content = read_bytes(plan, _MOST_BYTES)
    if is_as_written(content):
        return None
    copies = (plan.with_name(f"{plan.stem}.old-{number}{plan.suffix}") for number in count(1))
    copy = next(path for path in copies if not path.exists() and not path.is_symlink())
    write_atomically(copy, content)
    return copy
