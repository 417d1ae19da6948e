"""The pages of the manual that are not generated."""

from pathlib import Path

from rondier.documentation.markdown import FOLDERS

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
PAGES = sorted(
    path for path in DOCS.rglob("*.md") if not any(path.is_relative_to(DOCS / folder) for folder in FOLDERS.values())
)
