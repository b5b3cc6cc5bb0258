"""The list of kept states, the table along a line, and their files."""

import re
from urllib.parse import quote

from browser import PageTest, parse_csv, published, wait_for

# Tables 5 and 15 of the release.
STATES = "state=p=3MPa;T=300K;label=cold&state=p=3MPa;T=500K;label=hot&state=p=30MPa;T=700K;label=steam"
ENTHALPIES = [115.331273, 975.542239, 2631.49474]


class Lists(PageTest):
    def labels(self):
        return self.js("return [...document.querySelectorAll('#process input')].map((field) => field.value)")

    def test_kept_states_have_their_differences_in_enthalpy(self):
        self.go("p=3MPa&T=300K")
        self.find("#keep").click()
        self.type("#second", "500")
        self.find("#keep").click()
        self.assertEqual([row[4] for row in self.rows("#process")], ["", "860.211"])
        self.find("#closed").click()
        self.assertEqual([row[4] for row in self.rows("#process")], ["-860.211", "860.211"])
        self.wait_for_chart()
        self.assertEqual((len(self.texts("#picture .state")), len(self.texts("#picture .process"))), (2, 1))
        kept = "state=p=3MPa;T=300K;label=1&state=p=3MPa;T=500K;label=2"
        self.assertEqual(self.address(), f"p=3MPa&T=500K&closed=1&{kept}")

    def test_states_are_recalled_moved_and_removed_and_back_undoes_it(self):
        self.load(STATES)
        self.find("#process tr:nth-child(2) .recall").click()
        self.assertEqual(self.fields(), ["p", "3", "MPa", "T", "500", "K"])
        self.find("#process tr:nth-child(3) .up").click()
        self.find("#process tr:nth-child(1) .remove").click()
        self.assertEqual(self.labels(), ["steam", "hot"])
        self.find("#process-clear").click()
        self.assertEqual(self.labels(), [])
        self.driver.back()
        self.assertEqual(wait_for(self.labels), ["steam", "hot"])

    def test_a_state_that_the_fluid_lacks_stays_in_the_list_with_its_reason(self):
        self.go(STATES)
        self.choose("#fluid", "r32")
        self.assertIn("T = 700 K is above", self.rows("#process")[2][0])
        rows = parse_csv(self.download("#process-csv", "process.csv"))
        self.assertEqual([row["status"] == "ok" for row in rows], [True, False, False])
        self.choose("#fluid", "if97")
        self.assertEqual(self.rows("#process")[2][3], "2631.49")

    def test_the_file_of_the_process(self):
        for option, delimiter, mark in [("", ",", "."), ("&csv=comma", ";", ",")]:
            self.go(f"{STATES}&closed=1{option}")
            rows = parse_csv(self.download("#process-csv", "process.csv"), delimiter)
            self.assertEqual([row["label"] for row in rows], ["cold", "hot", "steam"])
            for i, row in enumerate(rows):
                self.assertIn(mark, row["h [kJ/kg]"])
                h, rise = (float(row[f"{name} [kJ/kg]"].replace(mark, ".")) for name in ("h", "delta_h"))
                self.assertAlmostEqual(h, ENTHALPIES[i], delta=1e-5)
                self.assertAlmostEqual(rise, ENTHALPIES[i] - ENTHALPIES[i - 1], delta=1e-5)

    def test_no_label_becomes_a_formula(self):
        formulas = ["=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1", "\r=1", ' =HYPERLINK("a","b")']
        formulas += ["a;=1+1", "a,@b", "a\t-b", "a\n=1+1"]
        texts = ['a,"b"', "a;b", "-5", "ü😀"]
        self.go("&".join(f"state=p=1bar;x=1;label={quote(label)}" for label in formulas + texts))
        text = self.download("#process-csv", "process.csv")
        harmless = [re.sub("[-=+@]", r"'\g<0>", label, count=1) for label in formulas]
        self.assertEqual([row["label"] for row in parse_csv(text)], harmless + texts)

    def set_range(self, line, *ends):
        self.choose("#line", line)
        for field, text in zip(("#from", "#to", "#step"), ends):
            self.type(field, text)

    def test_an_isobar_an_isotherm_and_the_saturation_line_against_the_book(self):
        single = [row for row in published("steam-tables/table03_single_phase.csv") if not row["phase"]]
        saturation = published("steam-tables/table01_saturation_by_temperature.csv")
        isobar = [row for row in single if float(row["p [bar]"]) == 100]
        isotherm = [row for row in single if row["t [C]"] == "400"]
        vapour = [row for row in saturation if row["phase"] == "vapour"]
        for line, ends, book, heading, ours in [
            ("isobar", ("0", "800", "5"), isobar, "t [C]", "T [degC]"),
            ("isotherm", ("0,5", "20MPa", "0,5"), isotherm, "p [bar]", "p [bar]"),
            ("vapour_by_T", ("0", "370", "10"), vapour, "t [C]", "T [degC]"),
        ]:
            self.go("p=100bar&T=400C")
            self.set_range(line, *ends)
            rows = {float(row[ours]): row for row in parse_csv(self.download("#table-csv", f"{line}.csv"))}
            common = [row for row in book if float(row[heading]) in rows]
            self.assertGreater(len(common), 2, line)
            for row in common:
                for column in ("v [m3/kg]", "h [kJ/kg]", "w [m/s]"):
                    if row[column]:
                        self.assert_printed(rows[float(row[heading])][column], row[column], row)
            self.assertEqual(len(self.rows("#table")), min(len(rows), 100))
        self.choose("#line", "isobar")

    def test_a_range_keeps_its_meaning_when_the_units_change(self):
        self.go("p=3MPa&T=20C")
        self.addCleanup(self.load)
        self.set_range("isobar", "26,85", "226.85", "200")
        self.choose("#units", "si")
        self.assertEqual([(row[1], row[3]) for row in self.rows("#table")], [("300", "115.331"), ("500", "975.542")])
        self.type("#step", "0")
        self.choose("#units", "us")
        self.assertEqual((self.rows("#table"), self.text("#table-unit")), ([], "°F"))

    def test_a_bad_range_has_a_reason_and_no_rows(self):
        self.go("p=600bar&T=400C")
        for ends, reason in [(("0", "9", "0"), "must not be zero"), (("0", "800", "0.01"), "the limit is 10000")]:
            self.set_range("isobar", *ends)
            self.assertIn(reason, self.text("#table-note"))
            self.assertEqual((self.rows("#table"), self.find("#table-csv").is_enabled()), ([], False))
        self.set_range("isobar", "800", "900", "100")
        self.assertEqual(self.rows("#table")[1][:2], ["600", "900"])
        self.assertIn("is above", self.rows("#table")[1][2])
        self.load()
