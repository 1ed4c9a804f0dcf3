"""Presses Jupyter's stop button during a solve, a study and a race, and then ends kernels in three ways."""
import os
import re
import signal
import sys
import time
from pathlib import Path
from subprocess import PIPE, Popen

from jupyter_client.manager import start_new_kernel

NOTEBOOKS = Path(__file__).resolve().parents[2] / "notebooks"
PATIENCE = 300


def require(holds, claim, evidence=""):
    if not holds:
        sys.exit(f"It is not so that {claim}.\n{evidence}")
    print(f"ok: {claim}", flush=True)


def family(pid):
    """A process and all below it."""
    children = [child for task in Path(f"/proc/{pid}/task").glob("*/children") for child in task.read_text().split()]
    return [int(pid), *(below for child in children for below in family(child))]


def is_alive(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


def require_end(root, how, ending):
    processes = family(root)
    ending()
    deadline = time.monotonic() + 60
    while any(map(is_alive, processes)) and time.monotonic() < deadline:
        time.sleep(0.1)
    left = [pid for pid in processes if is_alive(pid)]
    for pid in left:
        os.kill(pid, signal.SIGKILL)
    require(len(processes) >= 4 and not left, f"no kernel and no child of it is left after {how}", left)


class Kernel:
    def __init__(self, name):
        self.manager, self.client = start_new_kernel(kernel_name=name, cwd=NOTEBOOKS, startup_timeout=PATIENCE)
        self.run("#!import setup.csx")

    def run(self, code, stop_at=None):
        """All that a cell showed. Stop is pressed once that matches a pattern."""
        shown = ""

        def note(message):
            nonlocal shown, stop_at
            content = message["content"]
            shown += content.get("text", "") + content.get("evalue", "") + content.get("data", {}).get("text/html", "")
            if stop_at and re.search(stop_at, shown):
                stop_at = None
                self.manager.interrupt_kernel()

        reply = self.client.execute_interactive(code, output_hook=note, timeout=PATIENCE)
        if reply["content"]["status"] != "ok" or stop_at:
            sys.exit(f"This cell failed, or ended before it was stopped:\n{code}\n{shown[-2000:]}")
        return shown

    def end(self, how, ending):
        self.run('#!csharp\nSystem.Diagnostics.Process.Start("sleep", "3600");')
        require_end(self.manager.provisioner.pid, how, ending)


kernel = Kernel(".net-csharp")
kernel.run('int earlier = 42; var order = Instances.Named("BR15/1");')

shown = kernel.run("var best = Methods.Auto.Solve(order, Budget.Seconds(3600));", r"best load.*bound.*gap [\d.]+%")
require(">stopped<" in shown, "a solve shows its best value, bound and gap, and then that it was stopped", shown)
shown = kernel.run('Console.Write($"{earlier} {best.IsValid} {best.Figures.Fill > 50} {best.Message}");')
require(shown.startswith("42 True True The search was stopped"), "its best plan and earlier variables live on", shown)

shown = kernel.run(
    "var runs = Study.Of(Methods.Auto).On(order).Seeds(5000).Seconds(0.3).Run();", r"\b[1-9]\d* of 5000 runs")
ended = re.search(r"Stopped after ([1-9]\d*) of 5000 runs", shown)
require(ended, "a study says where it was stopped", shown)
shown = kernel.run('Console.Write($"{earlier} {runs.RowCount} {runs.GetColumn<double>("fill").Values.Min() > 50}");')
require(shown == f"42 {ended[1]} True", "its frame has the runs that had ended", shown)
shown = kernel.run('runs.MeanOf("fill").Save("part", "Fill", "BR15/1");')
require("Stop was pressed" in shown, "a later table warns of that", shown)

kernel.run("""
    var scenario = new Scenario<int> { Training = [1, 2, 3], Experiments = 2000 };
    var race = Tuner.Minimise((one, _, _) => { System.Threading.Thread.Sleep(50); return one.Number("x"); },
        new ParameterSpace().Real("x", 0, 1), scenario);
    """, r"\b[2-9]\d\d of \d+ runs")
shown = kernel.run('Console.Write($"{race.WasStopped} {race.Best.Number("x") < 0.1}");')
require(shown == "True True", "a stopped race has a winner", shown)

kernel.manager.interrupt_kernel()
time.sleep(1)
shown = kernel.run("Console.Write(Methods.Auto.Solve(order, Budget.Steps(5)).Message is null);")
require(shown == "True", "a press between two cells stops nothing", shown)

messages = []
kernel.client.execute_interactive('BoxList.Read("no.csv")', output_hook=messages.append, timeout=PATIENCE)
shown = "".join(line for message in messages for line in message["content"].get("traceback", []))
require("no such file" in shown and " at " not in shown, "bad input shows its cause without a stack trace", shown)
kernel.end("a shutdown", kernel.manager.shutdown_kernel)

kernel = Kernel(".net-fsharp")
kernel.run('let best = FamilyMip().Solve(Instances.FamilyUnity "3a", Budget.Seconds 3600)', r"best \w+ [\d.]+, bound")
require(kernel.run('printf $"{best.IsValid}"') == "True", "a MIP model in an F# notebook stops with a valid plan")
kernel.end("a kill", lambda: os.kill(kernel.manager.provisioner.pid, signal.SIGKILL))
kernel.manager.cleanup_resources()

client = """
import subprocess
from jupyter_client.manager import start_new_kernel
kernel = start_new_kernel(kernel_name=".net-csharp", startup_timeout=300, stdout=subprocess.DEVNULL)
input("started\\n")
"""
with Popen([sys.executable, "-c", client], cwd=NOTEBOOKS, stdin=PIPE, stdout=PIPE) as own:
    own.stdout.readline()
    require_end(own.pid, "Jupyter itself is killed", own.kill)
