"""A pressure that the words of a heading call gauge is never read as absolute unless the user says so."""

from program import ProgramTest, parse_csv, run

ATMOSPHERE = 101325
BY_NUMBER = ("--column", "p=1")
ADVICE = "could be gauge or absolute; give --column 'p=1[barg]' or --column 'p=1[bar abs]'"


class Gauge(ProgramTest):
    def pascals(self, heading: str, *options: str, cell: str = "2") -> float:
        log = f'"{heading}",T [C]\n{cell},20\n'.encode()
        return float(parse_csv(self.output("batch", "-", "--props", "p[N/m2]", *options, stdin=log))[0]["p [N/m2]"])

    def test_words_make_a_pressure_gauge(self) -> None:
        for heading, factor in [
            ("Gauge pressure [bar]", 1e5),
            ("p gauge (kPa)", 1e3),
            ("Drum pressure (gauge) [MPa]", 1e6),
            ("Pressure, gage (psi)", 6894.757293),
            ("GAUGE_PRESSURE_mbar", 100),
            ("p (g) [Pa]", 1),
            ("p [mH2O gauge]", 9806.65),
            ("Relative pressure [bar]", 1e5),
            ("p_barg [bar]", 1e5),
            ("Gauge pressure [barg]", 1e5),
            ("Pressure gauge 2 [barg]", 1e5),
        ]:
            for options in ((), BY_NUMBER):
                self.assertAlmostEqual(self.pascals(heading, *options), 2 * factor + ATMOSPHERE, 3, heading)
        for heading in ("DrumGaugePressure [bar]", "Überdruck [bar]", "p above atmosphere [bar]", "表压 [bar]"):
            self.assertEqual(self.pascals(heading, *BY_NUMBER), 2e5 + ATMOSPHERE, heading)
        self.assertEqual(self.pascals("p gauge", *BY_NUMBER, "--units", "book"), 2e5 + ATMOSPHERE)

    def test_other_words_leave_it_absolute(self) -> None:
        for heading in ("G1 pressure [bar]", "Pressure gauge [bara]", "Evacuation p [bar]", "ATG-1 engaged [bar]"):
            self.assertEqual(self.pascals(heading, *BY_NUMBER), 2e5, heading)
        self.assertEqual(self.pascals("p [barg]", "--column", "p=1[bar]"), 2e5)

    def test_a_doubt_stops_a_guess_and_the_advice_works(self) -> None:
        for heading in ("Pressure gauge 2 [bar]", "p_g [bar]", "Gauge pressure [bar abs]"):
            self.assert_refused(ADVICE, "batch", "-", stdin=f"{heading},T [C]\n2,20\n".encode())
            self.assertEqual(self.pascals(heading, "--column", "p=1[barg]"), 2e5 + ATMOSPHERE)
            self.assertEqual(self.pascals(heading, "--column", "p=1[bar abs]"), 2e5)

    def test_a_doubt_about_a_chosen_column_stops_a_log_and_a_file_of_states(self) -> None:
        advice = ADVICE.split("; ")[1].removeprefix("give ")
        for heading, options in [
            ("Pressure gauge 2 [bar]", BY_NUMBER),
            ("Over-pressure [bar]", ()),
            ("Absolute pressure [barg]", ()),
            ("Gauge [bar]", BY_NUMBER),
            ("Condenser vacuum [bar]", BY_NUMBER),
            ("Gauge pressure", ("--column", "p=1[bar]", "--column", "T=2")),
        ]:
            log = f"{heading},T [C]\n2,20\n".encode()
            self.assert_refused(advice, "batch", "-", *options, stdin=log)
            self.assertEqual(self.pascals(heading, "--column", "p=1[bar abs]"), 2e5, heading)
            chart = run("diagram", "ph", "--lines", "none", "--states", "-", *options, stdin=log)
            self.assertEqual((chart.returncode, advice in chart.stderr.decode()), (1, True), heading)

    def test_other_inputs_come_before_a_gauge_pressure(self) -> None:
        for header, read in [
            ("Gauge pressure [bar],Steam pressure [bar],T [C]", "p [bar] from 'Steam pressure [bar]'"),
            ("Gauge pressure [bar],Steam entropy [kJ/kgK],T [C]", "s [kJ/(kg K)] from"),
        ]:
            self.assertIn(read, run("batch", "-", stdin=f"{header}\n1,2,20\n".encode()).stderr.decode())

    def test_a_row_of_units_and_a_second_header(self) -> None:
        gauge, absolute = "Gauge pressure,T\nbar,C\n2,20\n", "p,T\nbar,C\n2,20\n"
        rows = parse_csv(self.output("batch", "-", "--column", "p,T", "--props", "p[Pa]", stdin=2 * gauge.encode()))
        self.assertEqual([row["p [Pa]"] for row in rows], ["301325", "", "", "301325"])
        for first, second in [(gauge, absolute), ("Gauge pressure [bar],T [C]\n2,20\n", "p [bar],T [C]\n2,20\n")]:
            for log in (first + second, second + first):
                self.assert_refused("a second header changes", "batch", "-", stdin=log.encode())

    def test_a_cell_with_a_unit_under_a_gauge_heading(self) -> None:
        self.assertEqual(self.pascals("Gauge pressure [bar]", cell="2 bara"), 2e5)
        self.assert_refused("could be gauge or absolute", "batch", "-", stdin=b"p [barg],T [C]\n2 bar,20\n")

    def test_a_title_that_speaks_of_gauge_stops_a_unit_that_does_not_tell(self) -> None:
        for unit, options, status in (("bar", (), 1), ("barg", (), 0), ("bara", (), 0), ("bar", ("p=1[bara]",), 0)):
            log = f"All pressures are gauge\np [{unit}],T [C]\n2,20\n".encode()
            result = run("batch", "-", *(f"--column={option}" for option in options), stdin=log)
            self.assertEqual((result.returncode, ADVICE in result.stderr.decode()), (status, status == 1), unit)

    def test_a_file_of_states_is_read_alike(self) -> None:
        def chart(heading: str) -> str:
            states = f"{heading},x\n1,1\n".encode()
            return self.output("diagram", "ph", "--lines", "none", "--states", "-", stdin=states)

        self.assertEqual(chart("Gauge pressure [bar]"), chart("p [barg]"))
        self.assertNotEqual(chart("Gauge pressure [bar]"), chart("p [bar]"))
