"""What people type before they have read the manual."""

import shlex

from program import ProgramTest, published, run


class Newcomer(ProgramTest):
    def assert_same(self, regular: str, *others: str) -> None:
        expected = self.output(*shlex.split(regular))
        for other in others:
            self.assertEqual(self.output(*shlex.split(other)), expected, other)

    def test_the_command_may_be_left_out_or_come_late(self) -> None:
        self.assert_same("state p=10bar T=200C", "p=10bar T=200C", "--digits 7 State p=10bar T=200C")
        self.assert_same("table p=1bar T=0:50:10C", "p=1bar T=0:50:10C")
        self.assert_same("--help", "help", "help me")
        self.assert_same("table --help", "help table", "table help")
        self.assert_same("--version", "version")
        self.assert_refused("'stat' is no command; use state", "stat")

    def test_spaces_and_commas_between_the_inputs(self) -> None:
        self.assert_same(
            "state p=10bar T=200C",
            "state p=10 bar T=200 deg C",
            "p = 10 bar T= 200 °C",
            "state p=10bar, T=200C",
            "state p=10bar,T=200C",
            "'p=10 bar T=200 C'",
        )
        self.assert_same("T=-10C x=1 --fluid r32", "T = -10 C x = 1 --fluid R-32")
        self.assert_same("table p=1,10bar T=0:50:10C --props h,s", "table --props h, s p=1, 10 bar T=0:50:10 C")
        self.assert_same("p=1bar T=20C --wavelength 404nm --props n,h", "--wavelength 404 nm --props n h p=1bar T=20C")
        self.assert_refused("'200C' is not of the form", "state", "p=10bar", "200C")
        self.assert_refused("'000' is not of the form", "state", "p=10", "000", "Pa", "T=20C")

    def test_other_names(self) -> None:
        fluids = (f"p=1bar q=0.9 --fluid {name}" for name in ("water", "Steam", "H2O", "IAPWS-IF97"))
        self.assert_same("p=1bar x=0.9", *fluids)
        self.assert_same("p=15 T=70 --units us", "p=15 T=70 --units imperial", "p=15 T=70 --units English")
        self.assert_same("p=1 T=70 --units book", "p=1 T=70 --units metric")
        self.assert_same(
            "p=1bar x=1 --props h_liquid,h_vapour,h_vaporisation,conductivity,T_sat,s_liquid",
            "p=1bar x=1 --props hf,hg,hfg,k,Tsat,sf",
            "p=1bar x=1 --props h_f,h_g,latent_heat,thermal_conductivity,tsat,s_l",
        )

    def test_further_units(self) -> None:
        factors = {"hPa": 100, "N/mm2": 1e6, "N/mm²": 1e6, "kN/m2": 1e3, "inH2O": 249.08891, "ksi": 6894757.293}
        for unit, factor in factors.items():
            for mark, offset in (("", 0), ("(g)", 101325), ("(abs)", 0)):
                p = self.json(f"state p=2{unit}{mark} T=900K")["p"]
                self.assertAlmostEqual(p / (2 * factor + offset), 1, 9, unit)
        self.assertEqual(self.csv("state p=1013hPa T=20C")[0]["p [hPa]"], "1013")

    def test_one_input_gives_the_saturation_tables_of_the_book(self) -> None:
        for name, column, typed in [
            ("table01_saturation_by_temperature", "t [C]", "T={}C"),
            ("table02_saturation_by_pressure", "p [bar]", "p={}bar"),
        ]:
            printed = [row for row in published(f"steam-tables/{name}.csv") if row["t [C]"] != "0.01"][2:]
            rows = self.csv("table " + typed.format(",".join(row[column] for row in printed)))
            self.assertEqual(len(rows), len(printed))
            for row, book in zip(rows, printed):
                headings = {"t [C]": "T [degC]", "p [bar]": "p [bar]", "dh_v [kJ/kg]": "h_vaporisation [kJ/kg]"}
                for heading in ("v [m3/kg]", "h [kJ/kg]", "s [kJ/(kg K)]"):
                    headings[heading] = heading.replace(" ", f"_{book['phase']} ", 1)
                for theirs, ours in headings.items():
                    if book[theirs]:
                        self.assert_printed(row[ours], book[theirs], book)

    def test_results_of_one_input(self) -> None:
        row = self.json("table T=100C --props cp,sigma")[0]
        self.assertEqual(list(row), ["T", "cp_liquid", "cp_vapour", "surface_tension", "status"])
        self.assert_printed(self.json("state p=10bar --props T,hfg")["h_vaporisation"], "2014.44e3")  # Table 2
        self.assert_refused("dh/dT_p needs a second input", "table", "T=100C", "--props", "dh/dT_p")
        self.assert_refused("two inputs", "state", "p=10bar", "--props", "h")
        self.assert_refused("two inputs", "table", "h=100kJ/kg")

    def test_a_result_that_needs_a_second_input_is_named(self) -> None:
        self.assert_refused("mollier: k differs between the phases", "state", "p=10bar", "--props", "hf,hg,hfg,k")
        self.assert_refused("mollier: h differs", "state", "T=100C", "--props", "hf,hg", "--props", "h[kcal/kg]")
        self.assert_refused("conductivity_liquid and conductivity_vapour", "state", "p=10bar", "--props", "k")
        self.assertEqual(len(self.json("state p=10bar --props conductivity_liquid,conductivity_vapour")), 2)

    def test_an_extrapolated_value_is_no_slip_of_the_unit(self) -> None:
        for command in ("state", "table", "state --clamp", "state --ideal-gas"):
            result = run(*command.split(), "p=1bar", "T=268.15K", "--extrapolate")
            self.assertIn(b"extrapolated: T = 268.15 K is below 273.15 K", result.stderr, command)
            self.assertNotIn(b"did you mean", result.stdout + result.stderr, command)
        self.assert_refused("did you mean 20C?", "p=1bar", "T=20K", "--extrapolate")

    def test_a_table_shows_the_digits_that_were_asked_for(self) -> None:
        # Table 15 of the release has v = 0.394913866e2 m3/kg and h = 0.254991145e4 kJ/kg.
        for digits, cells in [(1, "4e+01 3e+06"), (5, "39.491 2.5499e+06"), (7, "39.49139 2549911")]:
            table = self.output(*f"table p=3500Pa T=300K --props v,h --units base --digits {digits}".split())
            self.assertEqual(table.split()[-2:], cells.split())
        self.assertEqual(self.output("table", "T=100C", "x=0", "--props", "p", "--digits", "2").split()[-1], "1.0")

    def test_the_ideal_gas_needs_no_pressure(self) -> None:
        for fluid in ("if97", "iapws95", "r32", "sato1966"):
            alone = self.json(f"state T=100C --ideal-gas --fluid {fluid}")
            low, high = (self.json(f"state p={p}bar T=100C --ideal-gas --fluid {fluid}") for p in (1, 50))
            unchanged = {name for name in low if abs(low[name] - high[name]) <= 1e-12 * abs(low[name])}
            self.assertEqual(set(alone), unchanged)
            for name, value in alone.items():
                self.assertAlmostEqual(value, low[name], delta=1e-12 * abs(value), msg=name)
        book = published("steam-tables/table05_ideal_gas.csv")
        for row, printed in zip(self.csv(f"table T={','.join(row['t [C]'] for row in book)}C --ideal-gas"), book):
            self.assert_printed(row["h [kJ/kg]"], printed["h0 [kJ/kg]"])
        self.assert_refused("s needs a second input", "table", "T=100C", "--ideal-gas", "--props", "s")

    def test_a_pressure_just_past_the_limit_is_no_slip_of_the_unit(self) -> None:
        self.assertEqual(run("p=1200bar", "T=500C").stderr, b"mollier: p = 1200 bar is above 1000 bar\n")
        self.assert_refused("did you mean 16000kPa?", "p=16000bar", "T=500C")

    def test_text_names_the_saturated_phases(self) -> None:
        self.assertRegex(self.output("p=1bar", "x=0"), r"\nphase +saturated liquid ")
        lines = self.output("table", "p=1bar", "x=0,0.5,1", "--props", "phase").splitlines()[2:]
        self.assertEqual([line.split(None, 2)[2] for line in lines], ["saturated liquid", "wet", "saturated vapour"])
        self.assertEqual(len({len(line) for line in lines}), 1)
        self.assertEqual(self.csv("state p=1bar x=1")[0]["phase"], "wet")

    def test_text_says_what_diverges_at_the_critical_point(self) -> None:
        for inputs in ("p=220.64bar T=373.946C", "p=220.64bar x=1", "T=647.096K rho=322kg/m3 --fluid iapws95"):
            text = self.output(*inputs.split())
            for name in ("cp", "conductivity", "prandtl"):
                self.assertRegex(text, rf"\n{name} .*diverges at the critical point")
            self.assertNotRegex(text, r"\nh .*critical")
        self.assertNotIn("critical point", self.output("p=221bar", "T=374C"))
        below, at = self.output("table", "T=373,373.946C", "--props", "k").splitlines()[2:]
        self.assertEqual(("diverge" in below, "conductivity_vapour diverge" in at), (False, True))
