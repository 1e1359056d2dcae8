"""Measure a whole process: wall-clock time and peak memory, or what it prints."""
import os
import shutil
import signal
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

# A child's peak memory starts from its parent's, so it has to be read through a parent as small as
# GNU time. That costs a millisecond or two, and so a run shorter than this is timed again alone.
SHORT_RUN_SECONDS = 1.0
SIGNAL_STATUS = 128  # a wrapper exits with this plus the signal that ended its child
TIMEOUT_STATUSES = (124, SIGNAL_STATUS + signal.SIGKILL)  # of the `timeout` program


@dataclass(frozen=True)
class Process:
    seconds: float
    megabytes: float | None  # None without GNU time
    status: int
    output: str
    timed_out: bool

    @property
    def crashed(self) -> bool:
        return self.status < 0 or SIGNAL_STATUS < self.status < SIGNAL_STATUS + signal.NSIG


def environment() -> dict[str, str]:
    return {name: value for name, value in os.environ.items() if name != "LP_SOLVE_OPTIONS"}


def capture(command: list[str], limit: float) -> subprocess.CompletedProcess[bytes] | None:
    """None if the limit is reached. SIGTERM comes first, so that mpirun can end its ranks."""
    start = time.perf_counter()
    done = subprocess.run(["timeout", "--foreground", "--kill-after=5", str(limit), *command],
                          stdin=subprocess.DEVNULL, capture_output=True, env=environment())
    is_late = done.returncode in TIMEOUT_STATUSES and time.perf_counter() - start >= limit
    return None if is_late else done


def spawn(command: list[str], output: str = os.devnull) -> tuple[float, int]:
    """Runs the command to its end, and returns the seconds and the exit status."""
    redirections = [(os.POSIX_SPAWN_OPEN, 0, os.devnull, os.O_RDONLY, 0),
                    (os.POSIX_SPAWN_OPEN, 1, output, os.O_WRONLY | os.O_CREAT, 0o600),
                    (os.POSIX_SPAWN_DUP2, 1, 2)]
    program = shutil.which(command[0]) or command[0]
    variables = environment()
    start = time.perf_counter()
    _, status = os.waitpid(os.posix_spawn(program, command, variables,
                                          file_actions=redirections), 0)
    return time.perf_counter() - start, os.waitstatus_to_exitcode(status)


def measure(command: list[str], limit: float, repeats: int) -> Process:
    """A short run's time is the median of `repeats` more."""
    with tempfile.TemporaryDirectory() as folder:
        log, usage = Path(folder, "log"), Path(folder, "usage")
        wrapper = ["timeout", "--foreground", "--signal=KILL", str(limit)]
        if shutil.which("time"):
            wrapper = ["time", "--quiet", "--format=%M", f"--output={usage}", *wrapper]
        seconds, status = spawn(wrapper + command, str(log))
        megabytes = int(usage.read_text()) / 1024 if usage.exists() else None
        output = log.read_text(errors="replace")
    if seconds >= limit:
        return Process(limit, megabytes, status, output, timed_out=True)
    if seconds < SHORT_RUN_SECONDS:
        seconds = statistics.median(spawn(command)[0] for _ in range(repeats))
    return Process(seconds, megabytes, status, output, timed_out=False)
