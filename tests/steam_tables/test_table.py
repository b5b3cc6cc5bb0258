"""`mollier table`, against the printed tables of the book."""

from program import ProgramTest, Row, published, run

BOOK = {
    "v [m3/kg]": "v [m3/kg]",
    "h [kJ/kg]": "h [kJ/kg]",
    "s [kJ/(kg K)]": "s [kJ/(kg K)]",
    "cp [kJ/(kg K)]": "cp [kJ/(kg K)]",
    "w [m/s]": "w [m/s]",
    "kappa [-]": "isentropic_exponent",
    "eta [1e-6 Pa s]": "viscosity [uPa s]",
    "lambda [1e-3 W/(m K)]": "conductivity [mW/(m K)]",
}
AS_IN_THE_BOOK = "--props v,h,s,cp,w,kappa,eta[uPas],lambda[mW/mK] --conductivity 1985"


class Table(ProgramTest):
    def compare(self, rows: list[Row], printed: list[Row], headings: dict[str, str]) -> None:
        self.assertGreater(len(printed), 10)
        self.assertEqual(len(rows), len(printed))
        for row, expected in zip(rows, printed):
            for theirs, ours in headings.items():
                if expected[theirs]:
                    self.assert_printed(row[ours], expected[theirs], expected)

    def test_an_isobar_of_table_3(self) -> None:
        printed = [row for row in published("steam-tables/table03_single_phase.csv") if not row["phase"]]
        isobar = [row for row in printed if row["p [bar]"] == printed[len(printed) // 2]["p [bar]"]]
        temperatures = ",".join(row["t [C]"] for row in isobar)
        self.compare(self.csv(f"table p={isobar[0]['p [bar]']}bar T={temperatures}C {AS_IN_THE_BOOK}"), isobar, BOOK)

    def test_both_saturation_lines_of_table_1(self) -> None:
        printed = published("steam-tables/table01_saturation_by_temperature.csv")
        for x, phase in enumerate(("liquid", "vapour")):
            line = [row for row in printed if row["phase"] == phase and row["t [C]"] != "0.01"]
            temperatures = ",".join(row["t [C]"] for row in line)
            self.compare(self.csv(f"table T={temperatures}C x={x} {AS_IN_THE_BOOK}"), line, BOOK)

    def test_the_ideal_gas_of_table_5(self) -> None:
        printed = published("steam-tables/table05_ideal_gas.csv")
        temperatures = ",".join(row["t [C]"] for row in printed)
        rows = self.csv(f"table p=0.006112127bar T={temperatures}C --ideal-gas --props cp,h,s,w,mean_ideal_cp")
        headings = {name.replace(" ", "0 ", 1): name for name in BOOK if name.split()[0] in ("cp", "h", "s", "w")}
        self.compare(rows, printed, {**headings, "cpm0 [kJ/(kg K)]": "mean_ideal_cp [kJ/(kg K)]"})

    def test_the_first_input_is_the_outer_loop_and_ranges_reach_their_end(self) -> None:
        rows = self.json("table T=100:0:50C p=50kPa,0.1:0.3:0.1MPa")
        expected = [(T, p) for T in (373.15, 323.15, 273.15) for p in (5e4, 1e5, 2e5, 3e5)]
        self.assertEqual([(row["T"], row["p"]) for row in rows], expected)

    def test_rows_past_a_block_equal_single_states(self) -> None:
        rows = self.json("table p=1:50:1bar h=100:4000:50kJ/kg --props T,x,phase")
        self.assertEqual(len(rows), 50 * 79)
        for row in rows[::397]:
            state = self.json(f"state p={row['p']}Pa h={row['h']}J/kg")
            self.assertAlmostEqual(row["T"], state["T"], delta=1e-8)
            self.assertEqual((row["phase"], row["x"] is None), (state["phase"], state["x"] is None))

    def test_text_is_aligned_under_names_and_units(self) -> None:
        lines = self.output("table", "p=3MPa", "T=300,500K", "--props", "h").splitlines()
        expected = [["p", "T", "h"], ["MPa", "K", "kJ/kg"], ["3", "300", "115.3313"], ["3", "500", "975.5422"]]
        self.assertEqual([line.split() for line in lines], expected)
        self.assertEqual(len({len(line) for line in lines}), 1)

    def test_a_state_out_of_range_keeps_its_row(self) -> None:
        good, bad = self.csv("table T=370,380C x=1")
        self.assertEqual((good["status"], bad["h [kJ/kg]"]), ("ok", ""))
        self.assertIn("above 373.946 degC", bad["status"])
        self.assert_refused("1 computed, 1 bad", "table", "T=370,380C", "x=1", "--strict")
        self.assertEqual(run("table", "T=380C", "x=1").returncode, 1)

    def test_refusals(self) -> None:
        for inputs, cause in [
            ("p=1:100:0.001bar T=0:800:0.01C", "limit of 100 million"),
            ("p=1bar T=0:800:1e-300C", "limit of 100 million"),
            ("p=1bar T=0:800:0C", "must not be zero"),
            ("p=1bar T=0:800C", "first:last:step"),
            ("p=1,000bar T=20C", "commas separate"),
            ("p=1,10 T=20C", "has no unit"),
        ]:
            self.assert_refused(cause, "table", *inputs.split())
