"""Processes, exergy, wet flow, ice and reference states. Values are from Python iapws 1.5.5 and CoolProp 8.2."""

import random
import shlex

from program import ROOT, ProgramTest, Row, parse_csv, run

SECTION = (ROOT / "examples/steam_tables/turbine_section.csv").read_text()
INLET = "state p=160bar T=540C"
ETA = "efficiency [%]"


class Processes(ProgramTest):
    def test_a_turbine_and_a_pump(self) -> None:
        [row] = self.csv(f"{INLET} --expand 40 bar --efficiency 87 %")
        self.assert_printed(row["T_out [degC]"], "338.1867")
        self.assert_printed(row["delta_h [kJ/kg]"], "-348.5933")
        self.assert_printed(self.json(f"{INLET} --expand p=5kPa --efficiency 0.87")["x_out"], "0.8320076")
        self.assert_printed(self.json("state p=5kPa x=0 --compress 160bar --efficiency 80%")["delta_h"], "20031.07")
        rows = self.csv("table p=160,30bar T=540C --expand 40bar --efficiency 87% --props h,h_out")
        self.assert_printed(rows[0]["h_out [kJ/kg]"], "3063.528")
        self.assertEqual(rows[1]["h [kJ/kg]"], "")
        self.assertIn("no expansion", rows[1]["status"])

    def test_the_efficiency_between_two_states(self) -> None:
        for outlet in ("p=40bar,T=338C", "p=40bar T=338C", "T=338C --outlet p=40bar"):
            self.assert_printed(self.csv(f"{INLET} --outlet {outlet}")[0][ETA], "87.11876")
        self.assert_printed(self.json(f"{INLET} --outlet p=40bar,T=338C")["efficiency"], "0.8711876")

    def test_an_outlet_gives_its_efficiency_back(self) -> None:
        chance = random.Random(23)
        for fluid, T in (("if97", 700), ("iapws95", 700), ("d2o", 600), ("r32", 320)):
            for flag, p in (("--expand", chance.uniform(3, 9)), ("--compress", chance.uniform(11, 20))):
                inlet, efficiency = f"state p=10bar T={T}K --fluid {fluid}", chance.uniform(0.6, 1)
                h = self.json(f"{inlet} {flag} {p}bar --efficiency {efficiency}")["h_out"]
                found = self.json(f"{inlet} --outlet p={p}bar,h={h}J/kg")["efficiency"]
                self.assertAlmostEqual(found, efficiency, 7, (fluid, flag))

    def test_what_is_no_process_is_refused_with_its_cause(self) -> None:
        for options, cause in [
            ("--expand 40bar", "requires --efficiency"),
            ("--efficiency 87%", "goes with --expand"),
            ("--expand 40bar --efficiency 87", "at most 1, or 100%"),
            ("--expand 40bar --efficiency 0", "above 0"),
            ("--expand 200bar --efficiency 87%", "no expansion"),
            ("--compress 40bar --efficiency 87%", "no compression"),
            ("--expand 40bar --efficiency 87% --props T", "ask for T_out"),
            ("--expand 40bar --efficiency 87% --ideal-gas", "real fluid"),
            ("--props efficiency", "needs an outlet; give --expand"),
            ("--outlet p=40bar", "two inputs"),
            ("--outlet p=40bar,T=280C", "efficiency of this expansion would be 12"),
            ("--outlet p=160bar,T=500C", "pressures are equal"),
            ("--outlet p=40bar,T=250.4C", "at the outlet, T = 250.4 degC is"),
            ("--outlet p=40bar,x=2", "at the outlet, x = 2 is above 1"),
        ]:
            self.assert_refused(cause, *f"{INLET} {options}".split())

    def test_critical_flow(self) -> None:
        [row] = self.csv("state p=10bar x=1 --props critical_flow")
        self.assert_printed(row["mass_flux [kg/(m2 s)]"], "1443.96")
        self.assert_printed(row["p_throat [bar]"], "5.77")
        [row] = self.csv("table p=10bar x=1 --props mass_flux --units us")
        self.assert_printed(row["mass_flux [lb/(ft2 s)]"], "295.745")


class Sections(ProgramTest):
    def rows(self, log: str, options: str) -> list[Row]:
        return parse_csv(run("batch", "-", *shlex.split(options), stdin=log.encode()).stdout.decode())

    def test_a_log_with_an_inlet_and_an_outlet(self) -> None:
        body = SECTION.split("\n", 1)[1]
        for log, options in [
            (SECTION, "--outlet 'cold reheat'"),
            (SECTION, "--outlet p=4,T=5 --props efficiency"),
            (SECTION, "--outlet 'p=Cold reheat pressure' --outlet 'T=Cold reheat temperature' --column p=2"),
            ("t,p in,T in,p out,T out,m\n,bar,C,bar,C,t/h\n" + body, "--outlet out"),
            (body, "--column p=2[bar] --column T=3[C] --outlet p=4[bar],T=5[C]"),
        ]:
            rows = self.rows(log, options)
            self.assertEqual([row[ETA][:7] for row in rows], ["87.1187", "86.7942"], options)
        self.assert_refused("second state with --outlet", "batch", "-", stdin=SECTION.encode())
        self.assert_refused("no p and T found; give --outlet", "batch", "-", "--outlet", "exhaust", stdin=SECTION.encode())

    def test_a_doubtful_outlet_makes_its_row_bad(self) -> None:
        log = SECTION.replace("Cold reheat", "Exhaust")
        for cells, cause in [
            ("40,Bad", "at the outlet, T = 'Bad' is not a number"),
            ("0.05,32.9", "p and T do not fix a wet state"),
            ("0.05,30", "the heading says steam"),
            ("40,280", "would be 12"),
            ("40,5000", "at the outlet, T = 5000 degC is above"),
        ]:
            first, _, bad = self.rows(f"{log}08:20,160,540,{cells},900\n", "--outlet Exhaust")
            self.assertEqual((first["status"], bad[ETA], bad["h [kJ/kg]"]), ("ok", "", ""))
            self.assertIn(cause, bad["status"])
        swapped = self.rows(SECTION, "--outlet 'Main steam'")[0]
        self.assertIn("efficiency of this compression would be 1", swapped["status"])

    def test_the_outlet_s_pressure_may_be_gauge(self) -> None:
        log = "p1 [bar],T1 [C],Gauge pressure 2 [bar],T2 [C],baro [mbar]\n160,540,39.1,338,900\n"
        columns = "--column p=1 --column T=2 --outlet p=3,T=4"
        self.assert_refused("looks like a barometer", "batch", "-", *columns.split(), stdin=log.encode())
        self.assert_printed(self.rows(log, f"{columns} --ambient baro")[0][ETA], "87.11876")
        expanded = self.rows(log, "--column p=1 --column T=2 --expand 39.1barg --efficiency 87% --ambient baro")
        self.assert_printed(expanded[0]["h_out [kJ/kg]"], "3063.528")
        doubtful = log.replace("Gauge pressure", "Pressure gauge").encode()
        self.assert_refused("give --outlet 'p=3[barg]'", "batch", "-", *columns.split(), stdin=doubtful)


class Results(ProgramTest):
    def test_exergy_against_its_dead_state(self) -> None:
        for dead, printed in [("", "1493.806"), ("T=15C", "1555.337"), ("T=15C,p=5bar", "1554.938")]:
            options = f"--dead-state {dead}" if dead else ""
            self.assert_printed(self.csv(f"{INLET} --props exergy {options}")[0]["exergy [kJ/kg]"], printed)
        self.assertIn("exergy against 25 degC and 1.01325 bar", self.output(*INLET.split()))
        self.assert_refused("in the dead state, T = -9 degC is below", *INLET.split(), "--dead-state", "T=-9C")

    def test_superheat_is_a_difference_in_any_unit(self) -> None:
        self.assert_printed(self.csv(f"{INLET} --props superheat")[0]["superheat [K]"], "192.6435")
        self.assert_printed(self.csv(f"{INLET} --props superheat[°F]")[0]["superheat [degF]"], "346.7582")

    def test_a_vapour_fraction_that_is_given_is_a_quality(self) -> None:
        self.assertEqual(self.json("state p=1bar vapor_fraction=0.5")["x"], 0.5)
        self.assertIn("0.5,0.5,ok", self.output("batch", "-", "--props", "x", stdin=b"p [bar],Vapour fraction\n1,0.5\n"))

    def test_wet_steam_as_one_fluid(self) -> None:
        state = "p=70bar x=0.2 --props viscosity,cp,void_fraction"
        self.assertIsNone(self.json(f"state {state}")["viscosity"])
        for row in (self.json(f"state {state} --homogeneous"), self.json(f"table {state} --homogeneous")[0]):
            for name, printed in (("viscosity", "5.16704e-5"), ("cp", "5391.12"), ("void_fraction", "0.835074")):
                self.assert_printed(row[name], printed)

    def test_derivatives_of_any_property_and_of_the_second_order(self) -> None:
        state = "state p=1MPa T=500K --fluid iapws95 --props d(dh/dT_p)/dp_T,dcp/dT_p"
        self.assert_printed(self.json(state)["dcp/dT_p"], "-3.827236")
        self.assert_printed(self.csv(state)[0]["d(dh/dT_p)/dp_T [(kJ/kg)/K/MPa]"], "0.4062846")
        self.assert_refused("second derivative is among", *INLET.split(), "--props", "d(dcp/dT_p)/dp_T")

    def test_heavy_water(self) -> None:
        self.assert_printed(self.json("state p=10MPa T=300C --fluid heavy-water")["rho"], "787.8845")
        log = b"Steam pressure [MPa],Steam temperature [K]\n1,573.15\n"
        self.assertIn(",ok", self.output("batch", "-", "--fluid", "d2o", stdin=log))

    def test_reference_states_hold_for_results_and_inputs_and_are_named(self) -> None:
        for option, title, h, s in [
            ("", "IIR", "515299", "2154.31"),
            ("--reference ashrae", "ASHRAE", "382074", "1416.12"),
            ("--reference NBP", "NBP", "400707", "1497.82"),
        ]:
            fluid = f"--fluid r32 {option}"
            state = self.json(f"state T=0C x=1 {fluid}")
            self.assert_printed(state["h"], h)
            self.assert_printed(state["s"], s)
            self.assert_printed(self.json(f"table p={state['p']}Pa h={h}J/kg {fluid}")[0]["T"], "273.15")
            for command in ("state T=0C x=1", "diagram ph --view compressor --lines none --title Plant"):
                self.assertIn(f"{title} reference state", self.output(*f"{command} {fluid}".split()))
        self.assert_refused("outside the range of IF97", *INLET.split(), "--reference", "ashrae")

    def test_ice(self) -> None:
        cold, ends, warm = self.json("ice T=-10,0.01,20C")
        for name, printed in (("p_sublimation", "259.8738"), ("p_melting", "1.100029e8"), ("p_melting_dense", "4.49926e8")):
            self.assert_printed(cold[name], printed)
        self.assertEqual((round(ends["p_melting"]), warm["p_melting"], warm["status"]), (612, None, "ok"))
        colder, heavy = self.json("ice T=245,270K --fluid d2o")
        self.assert_printed(colder["p_sublimation"], "32.73909")
        self.assert_printed(heavy["p_melting"], "8.378884e7")
        self.assert_refused("not for R32", "ice", "T=200K", "--fluid", "r32")
        self.assert_refused("no line of ice", "ice", "T=10K")

    def test_saturation_below_the_triple_point_points_to_ice(self) -> None:
        for command in ("T=-10C x=1", "p=100Pa x=0", "table T=-10C", "T=-10C --props p_sat", "T=2C x=1 --fluid d2o"):
            self.assert_refused("`mollier ice` gives", *command.split())
        self.assertNotIn(b"ice`", run("T=100K", "x=1", "--fluid", "r32").stderr)
