"""Every relative link of the README, the docs and the notebooks must lead to a file, and to a heading of that file."""
import json
import re
import sys
from pathlib import Path


def prose(path):
    text = path.read_text("utf-8")
    if path.suffix == ".ipynb":
        cells = json.loads(text)["cells"]
        text = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown")
    return re.sub(r"(?ms)^```.*?^```", "", text)


def anchors(path):
    headings = re.findall(r"(?m)^#+ (.*)", prose(path))
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


pages = [Path("README.md"), *Path("docs").rglob("*.md"), *Path("notebooks").glob("*.ipynb")]
pages += [Path("results/README.md"), *Path("notebooks/solutions").glob("*.md")]
faults = []
for page in pages:
    for file, anchor in re.findall(r"\]\((?!\w+:)([^)#\s]*)(?:#([^)\s]+))?\)", prose(page)):
        target = page.parent / file if file else page
        if not target.exists() or (anchor and target.suffix == ".md" and anchor not in anchors(target)):
            faults.append(f"{page}: {file}#{anchor}".rstrip("#"))
sys.exit("\n".join(faults) or None)
