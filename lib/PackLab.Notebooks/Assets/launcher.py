"""Starts a .NET Interactive kernel so that Jupyter's stop button does not end it.

Usage: launcher.py CONNECTION_FILE COMMAND...

Jupyter interrupts a kernel's whole process group, and .NET Interactive exits on that. So the kernel gets a group of its
own, and each interrupt becomes a file that PackLab looks for. Jupyter runs this with its own Python.
"""
import contextlib
import ctypes
import os
import signal
import subprocess
import sys
import threading
import time

stop_file = sys.argv[1] + ".stop"
command = sys.argv[2:]
os.environ["PACKLAB_STOP_FILE"] = stop_file


def press_stop(*_):
    open(stop_file, "w").close()


def remove_stop_file():
    with contextlib.suppress(OSError):
        os.remove(stop_file)


def in_background(work):
    threading.Thread(target=work, daemon=True).start()


def guard(lifeline):
    """Runs the kernel in a new group, and ends the group once the launcher is gone, even if that was killed."""
    def end_with_launcher():
        os.read(lifeline, 1)
        remove_stop_file()
        os.killpg(0, signal.SIGKILL)

    os.setsid()
    in_background(end_with_launcher)
    try:
        os._exit(subprocess.call(command) & 0xFF)
    except OSError as error:
        print(f"The kernel cannot start: {error}", file=sys.stderr, flush=True)
        os._exit(127)


def end_with_jupyter(wait):
    """A Jupyter that is killed shuts nothing down. It sets this variable unless the kernel is meant to outlive it."""
    def watch():
        wait()
        os._exit(1)

    if "JPY_PARENT_PID" in os.environ:
        in_background(watch)


def run_on_unix():
    def until_orphaned(parent=os.getppid()):
        while os.getppid() == parent:
            time.sleep(1)

    signal.signal(signal.SIGINT, press_stop)
    lifeline, held = os.pipe()
    group = os.fork()
    if group == 0:
        os.close(held)
        guard(lifeline)

    end_with_jupyter(until_orphaned)
    _, status = os.waitpid(group, 0)
    # A solver that the kernel had started must not outlive it.
    with contextlib.suppress(OSError):
        os.killpg(group, signal.SIGKILL)
    return os.WEXITSTATUS(status) if os.WIFEXITED(status) else 1


def run_on_windows():
    """There Jupyter sets an event in place of a signal. A job ends the kernel when its last handle, ours, closes."""
    kernel32, handle = ctypes.windll.kernel32, ctypes.c_void_p
    kernel32.CreateJobObjectW.restype = handle
    job = handle(kernel32.CreateJobObjectW(None, None))
    extended_limits, kill_on_close, this_process, forever = 9, 0x2000, handle(-1), -1
    limits = (ctypes.c_uint32 * 36)()
    limits[4] = kill_on_close
    kernel32.SetInformationJobObject(job, extended_limits, limits, ctypes.sizeof(limits))
    kernel32.AssignProcessToJobObject(job, this_process)

    def listen():
        event = handle(int(os.environ.get("JPY_INTERRUPT_EVENT", 0)))
        while kernel32.WaitForSingleObject(event, forever) == 0:
            press_stop()

    in_background(listen)
    end_with_jupyter(lambda: kernel32.WaitForSingleObject(handle(int(os.environ["JPY_PARENT_PID"])), forever))
    return subprocess.call(command)


code = run_on_windows() if os.name == "nt" else run_on_unix()
remove_stop_file()
sys.exit(code)
