"""--json prints one valid document for every outcome, with the fields that docs/json.md lists."""
import json
import re
import unittest
from typing import Any

from program import BAKERY, CASES, CRATES, ProgramTest, market_split, run

DOCUMENTED = set(re.findall(r"`(\w+)`", (CASES.parents[2] / "docs/json.md").read_text()))


class Json(ProgramTest):
    def document(self, options: str, model: str | bytes, status: str, exit_status: int) -> Any:
        def documented(fields: dict[str, Any]) -> dict[str, Any]:
            self.assertLessEqual(set(fields), DOCUMENTED)
            return fields

        outcome = run(f"{options} --json", model)
        document = json.loads(outcome.out, object_hook=documented, parse_constant=self.fail)
        self.assertEqual((document["status"], outcome.status), (status, exit_status))
        self.assertIn(status, DOCUMENTED)
        self.assertEqual(document["objective"] is None, "optimal" not in status)
        self.assertEqual(len(document["errors"]), int(status == "error"))
        return document

    def test_every_outcome(self) -> None:
        self.document("-S0", BAKERY, "optimal", 0)
        self.document("-parse_only", BAKERY, "parsed", 0)
        self.document("-S7", "max: x; x + y <= -1;", "infeasible", 2)
        self.document("-S7", "max: x; x - y <= 1;", "unbounded", 3)
        self.document("--explain", "max: x; x + y <= -1;", "infeasible", 2)
        self.document("--explain", "max: x; x - y <= 1;", "unbounded", 3)
        self.document("-timeout 0.05", market_split(with_slack=False), "timeout", 7)
        self.document("-nosuch", BAKERY, "error", 255)
        self.document("-e 2", BAKERY, "error", 255)
        self.document("-wafter -wlp missing/a.lp", BAKERY, "error", 255)

    def test_an_early_stop_has_a_bound_and_a_gap(self) -> None:
        found = self.document("--textbook -f", CRATES, "suboptimal", 1)
        self.assertTrue(found["objective"] < 85.875 <= found["best_bound"])
        self.assertAlmostEqual(found["gap"], 1 - found["objective"] / found["best_bound"])
        self.assertGreater(found["counts"]["nodes"], 1)

    def test_levels_add_fields(self) -> None:
        optional = {"variables", "rows"}
        for level, fields in (1, set()), (2, {"variables"}), (3, optional):
            found = self.document(f"-S{level}", BAKERY, "optimal", 0)
            self.assertEqual(optional & set(found), fields)
        self.assertEqual(set(self.document("-p", BAKERY, "optimal", 0)["rows"][0]),
                         {"name", "value", "dual"})

    def test_duals_and_limits_have_every_digit(self) -> None:
        found = self.document("-S4 --digits 2", BAKERY, "optimal", 0)
        self.assertAlmostEqual(found["objective"], 16006 / 29, places=11)
        self.assertAlmostEqual(found["rows"][0]["dual"], 63 / 29, places=13)
        self.assertAlmostEqual(found["variables"][0]["cost_limits"][1], 77 / 3, places=12)
        self.assertEqual(found["rows"][2]["dual_limits"], [None, None])

    def test_improved_solutions_are_part_of_the_document(self) -> None:
        found = self.document("--textbook -i", CRATES, "optimal", 0)
        self.assertGreater(len(found["improved_solutions"]), 1)
        for value, exact in zip(found["improved_solutions"][-1]["values"], [3, 5, 0.75],
                                strict=True):
            self.assertAlmostEqual(value, exact, places=13)

    def test_messages_keep_their_place(self) -> None:
        error = self.document("", "max: x;\nx * y <= 1;", "error", 255)["errors"][0]
        self.assertEqual(error["line"], 2)
        self.assertIn(f"<stdin>:2:{error['column']}: error", error["message"])
        warnings = self.document("-v0", BAKERY + "int unused;", "optimal", 0)["warnings"]
        self.assertIn("unused", warnings[0])

    def test_any_bytes_stay_text(self) -> None:
        model = b'NAME a"b\nROWS\n N obj\nCOLUMNS\n caf\xe9\\"} obj 1\nENDATA\n'
        found = self.document("", model, "optimal", 0)
        self.assertEqual(found["variables"][0]["name"], 'caf\xe9\\"}')
        self.document(b"'-\xff\xc0\"'".decode(errors="surrogateescape"), "", "error", 255)


if __name__ == "__main__":
    unittest.main()
