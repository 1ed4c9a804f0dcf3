"""Runs a lesson in one kernel, answering each exercise not at all, then wrongly, then with its solution.

Usage: mark.py LESSON OUTPUT.ipynb

The wrong answers are slips in the solutions, listed in slips.json as [right text, wrong text, part of the hint].
"""
import json
import re
import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient

lesson, output = sys.argv[1:]
here = Path(__file__).resolve().parent
folder = here.parent.parent / "notebooks"
slips = json.loads((here / "slips.json").read_text("utf-8"))[lesson]
solutions = re.findall(r"```csharp\n(.*?)```", (folder / "solutions" / f"{lesson}.md").read_text("utf-8"), re.S)
notebook = nbformat.read(folder / f"{lesson}.ipynb", as_version=4)
exercises = [cell.id for cell in notebook.cells if cell.id.startswith("exercise-")]
if not 0 < len(exercises) == len(solutions) == len(slips):
    sys.exit(f"{lesson}: each exercise needs one solution and a list of slips.")

cells, expected = [], {}


def add(name, source, *texts):
    cells.append(nbformat.v4.new_code_cell(source, id=name))
    expected[name] = texts


for cell in notebook.cells:
    if cell.id not in exercises:
        cells.append(cell)
        continue
    solution = solutions[exercises.index(cell.id)]
    add(f"{cell.id}-unanswered", cell.source, ">not answered<")
    for number, (right, wrong, hint) in enumerate(slips[cell.id], 1):
        add(f"{cell.id}-slip-{number}", solution.replace(right, wrong), ">not yet<", hint)
    add(f"{cell.id}-solved", solution, ">passed<")

notebook.cells = cells
NotebookClient(notebook, allow_errors=True, startup_timeout=300, resources={"metadata": {"path": folder}}).execute()
nbformat.write(notebook, output)

faults = []
for cell in cells:
    outputs = cell.get("outputs", [])
    shown = "".join(out.get("data", {}).get("text/html", "") + out.get("text", "") for out in outputs)
    errors = [out.evalue for out in outputs if out.output_type == "error"]
    errors += [f"lacks {text}" for text in expected.get(cell.id, ()) if text not in shown]
    if errors:
        faults.append(f"{lesson}, {cell.id}: {'; '.join(errors)}\n{shown[:1000]}")
print("\n".join(faults) or f"{lesson}: {len(expected)} answers were marked as they should be")
sys.exit(bool(faults))
