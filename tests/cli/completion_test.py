"""The completion scripts, in the shells that they are for."""
import shutil
import subprocess
import unittest
from pathlib import Path

from program import ProgramTest, run


class Completion(ProgramTest):
    def offered_by_bash(self, previous: str, current: str) -> list[str]:
        script = run("--completion bash").out + '_lp_solve "$0" "$1" "$2"; echo "${COMPREPLY[@]}"'
        return subprocess.check_output(["bash", "-c", script, "lp_solve", current, previous],
                                       text=True).split()

    def test_bash_offers_options_and_their_operands(self) -> None:
        for previous, current, offered in (
                ("lp_solve", "-pa", "-parse_only"),
                ("-max", "-improve", "-improve -improve0 -improve1 -improve2 -improve3"),
                ("--compat", "5", "5.5"),
                ("--disable", "cuts,prob", "cuts,probing"),
                ("-e", "-", ""),
                ("lp_solve", "-pivf", ""),
                ("-wlp", "a", "")):
            self.assertEqual(self.offered_by_bash(previous, current), offered.split())

    @unittest.skipUnless(shutil.which("zsh"), "zsh is not installed")
    def test_zsh_receives_one_specification_for_each_option(self) -> None:
        Path("_lp_solve").write_text(run("--completion zsh").out)
        script = '_arguments() { print -rl -- "$@" }; source ./_lp_solve'
        lines = subprocess.check_output(["zsh", "-fc", script], text=True).splitlines()
        self.assertIn("-wlp[write the model in LP format]:FILE:_files", lines)
        for line in lines[1:-1]:
            self.assertRegex(line, r"^-[-\w]+\[([^]:]|\\.)+\](:.*)?$")


if __name__ == "__main__":
    unittest.main()
