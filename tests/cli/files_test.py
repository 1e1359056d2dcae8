"""Files that are written to the program's own descriptors."""
import json
import os
import unittest
from pathlib import Path

from program import BAKERY, ProgramTest, run

STANDARD_OUTPUT = ("/dev/stdout", "/dev/fd/1", "/proc/self/fd/1", "/dev//fd/./1", "link")


class FilesTest(ProgramTest):
    def setUp(self) -> None:
        super().setUp()
        os.symlink("/dev/fd/1", "link")
        self.result = run("-wlp model.lp", BAKERY).out
        self.model = Path("model.lp").read_text()

    def test_the_result_follows_a_model_that_goes_to_standard_output(self) -> None:
        for path in *STANDARD_OUTPUT, "out":
            with self.subTest(path), open("out", "w") as out:
                print("earlier", file=out, flush=True)
                self.assertEqual(run(f"-wlp {path}", BAKERY, stdout=out).status, 0)
                self.assertEqual(Path("out").read_text(), f"earlier\n{self.model}{self.result}")

    def test_any_descriptor_keeps_its_earlier_and_later_text(self) -> None:
        run("-parse_only -wpar parameters", BAKERY)
        for folder in "/dev/fd", "/proc/self/fd", "/proc/thread-self/fd":
            with self.subTest(folder), open("log", "w") as log:
                print("earlier", file=log, flush=True)
                path = f"{folder}/{log.fileno()}"
                run(f"-wlp {path} -wpar {path}", BAKERY, pass_fds=[log.fileno()])
                print("later", file=log, flush=True)
                self.assertEqual(Path("log").read_text(),
                                 f"earlier\n{self.model}{Path('parameters').read_text()}later\n")

    def test_a_descriptor_that_is_not_open_for_writing_is_an_error(self) -> None:
        with open("model.lp") as file:
            for number in file.fileno(), 99:
                outcome = run(f"-wmps /dev/fd/{number}", BAKERY, pass_fds=[file.fileno()])
                self.assertEqual((outcome.status, outcome.out), (255, ""))
                self.assertIn("cannot write", outcome.err)
        self.assertEqual(Path("model.lp").read_text(), self.model)

    def test_json_is_never_mixed_with_a_file(self) -> None:
        with open("out", "w") as out:
            for path in *STANDARD_OUTPUT, "out", f"/dev/fd/{out.fileno()}":
                with self.subTest(path):
                    out.seek(0)
                    out.truncate()
                    outcome = run(f"--json -wlp {path}", BAKERY, stdout=out,
                                  pass_fds=[out.fileno()])
                    self.assertIn(f"writing to {path} prints text", outcome.err)
                    self.assertEqual(json.loads(Path("out").read_text())["status"], "error")

    def test_json_allows_a_file_on_another_descriptor(self) -> None:
        outcome = run("--json -wlp /dev/fd/2", BAKERY)
        self.assertEqual((json.loads(outcome.out)["status"], outcome.err), ("optimal", self.model))


if __name__ == "__main__":
    unittest.main()
