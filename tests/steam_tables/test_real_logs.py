"""Logs that could give a plausible wrong answer. Expected values are from Python iapws 1.5.5 and CoolProp 8.1."""

import os
import random
import shutil
import subprocess
import unittest

from program import PROGRAM, ProgramTest, Row, parse_csv, run

DRUM = "time,p [bar],T [degC]\n08:00,10,179.9\n08:01,10,179.8\n08:02,10,180.0\n"
ALTITUDE = "time,barometer [inHg],p [psig],T [degF]\n08:00,23.3,3.5,235\n08:01,23.3,-7,170\n"
MIXED = "label,p [bar],T [degC],x\ninlet,100,500,\ncondensate,0.05,,0\n"
LOGGER = '"TOA5","site","logger"\n"TIMESTAMP","Pressure_Avg","Temp_Avg"\n"TS","bar","Deg C"\n"","Avg","Avg"\n'
TABLE_ENDS = "p [MPa],T [degC]\n0.1,0\n1,1000\n"
H = "h [kJ/kg]"
NOBODY = 65534


class LogTest(ProgramTest):
    def batch(self, log: str, *options: str) -> tuple[list[Row], str]:
        """The rows, and the standard error."""
        result = run("batch", "-", *options, stdin=log.encode())
        self.assertEqual(result.returncode, 0, result.stderr)
        return parse_csv(result.stdout.decode()), result.stderr.decode()

    def assert_column(self, rows: list[Row], heading: str, printed: str) -> None:
        self.assertEqual(len(rows), len(printed.split()))
        for row, number in zip(rows, printed.split()):
            self.assert_printed(row[heading], number, row)


class NearSaturation(LogTest):
    def test_rows_near_the_line_are_bad_until_an_option_decides(self) -> None:
        rows, notices = self.batch(DRUM + "08:03,10,180.5\n")
        self.assertEqual([(row[H] != "", row["status"] == "ok") for row in rows], [(False, False)] * 3 + [(True, True)])
        self.assertIn("0.0856 K below the saturation temperature", rows[1]["status"])
        self.assertRegex(notices, r"the phase of 3 rows is in doubt.*x=1.*x=0.*--phase.*--margin 0K")
        self.assertIn("2 computed, 1 bad", self.batch(DRUM, "--margin", "0.1F")[1])
        self.assert_column(self.batch(DRUM, "--margin", "0K")[0], H, "2777.2 762.3 2777.4")
        for options in ("--ideal-gas", "--metastable vapour", "--column p x=1", "--phase liquid"):
            self.batch(DRUM, "--strict", *options.split())

    def test_state_says_so_too(self) -> None:
        warning = run("state", "T=179.8C", "p=10bar").stderr.decode()
        self.assertRegex(warning, r"0\.0856 K below the saturation temperature of 179\.886 degC.*x=0.*x=1")
        self.assertEqual(run("state", "p=10bar", "T=181C").stderr, b"")
        self.assertEqual(self.json("state p=10bar T=179.8C --phase vapour"), self.json("state p=10bar x=1"))
        self.assert_refused("too far for vapour", "state", "p=10bar", "T=170C", "--phase", "vapour")
        self.assert_refused("from p and T", "state", "p=10bar", "x=1", "--phase", "vapour")

    def test_a_stated_phase_puts_rows_on_the_line(self) -> None:
        rows, notices = self.batch(DRUM, "--phase", "vapour")
        self.assert_column(rows, H, "2777.2 2777.12 2777.4")
        self.assertIn("1 row within 0.5 K of the saturation line taken as saturated vapour", notices)
        self.assertNotIn("warning", notices)
        self.assert_column(self.batch(DRUM, "--phase", "liquid")[0], H, "762.683 762.3 762.683")

    def test_a_row_far_on_the_wrong_side_is_bad(self) -> None:
        cold = self.batch(DRUM + "08:03,10,178\n", "--phase", "vapour")[0][3]
        self.assertEqual(cold[H], "")
        self.assertIn("1.89 K below", cold["status"])
        rows = self.batch("p [bar],T [C]\n10,178\n", "--phase", "vapour", "--margin", "2K")[0]
        self.assert_column(rows, H, "2777.12")

    def test_noise_never_changes_a_stated_phase(self) -> None:
        chance = random.Random(3)
        for fluid, highest in (("if97", 215), ("iapws95", 215), ("r32", 55), ("sato1966", 150)):
            line = self.json(f"table p=1:{highest}:1bar x=0 --props T --fluid {fluid}")
            noisy = [(row["p"], row["T"] + chance.choice((0, chance.uniform(-0.49, 0.49)))) for row in line * 6]
            log = "p [Pa],T [K]\n" + "".join(f"{p!r},{T!r}\n" for p, T in noisy)
            self.assert_refused(f"phase of {len(noisy)} rows", "batch", "-", "--fluid", fluid, stdin=log.encode())
            for phase, x in (("liquid", "0"), ("vapour", "1")):
                rows = self.batch(log, "--fluid", fluid, "--phase", phase, "--props", "phase,x")[0]
                self.assertEqual({(row["phase"], row["x"]) for row in rows}, {(phase, ""), ("wet", x)}, fluid)


class Ambient(LogTest):
    def test_a_barometer_by_column_or_value(self) -> None:
        for ambient in ("barometer", "2", "2[inHg]", "Barometer [inHg]", "23.3inHg", "23.3 inHg"):
            rows, notices = self.batch(ALTITUDE, "--props", "rho,T_sat", "--ambient", ambient)
            self.assert_column(rows, "rho [kg/m3]", "0.5862 0.1910")
            self.assert_column(rows, "T_sat at p [degC]", "100.44 69.58")
            self.assertNotIn("warning", notices)

    def test_an_unused_barometer_stops_the_run(self) -> None:
        rows = self.batch(ALTITUDE, "--props", "rho", "--ambient", "1atm")[0]
        self.assert_column(rows, "rho [kg/m3]", "0.7160 973.8")
        for heading, stops in [
            ("barometer [inHg]", True),
            ("Ambient pressure (hPa)", True),
            ("P_amb_mbar", True),
            ("p_atm [kPa]", True),
            ("BaroPress", True),
            ("Ambient temperature [C]", False),
            ("Condenser [inHg]", False),
        ]:
            log = ALTITUDE.replace("barometer [inHg]", heading)
            result = run("batch", "-", stdin=log.encode())
            advised = f"'{heading}' looks like a barometer; give --ambient 2" in result.stderr.decode()
            self.assertEqual((advised, result.stdout == b""), (stops, stops), heading)
        self.assertNotIn("barometer", self.batch(ALTITUDE.replace("psig", "psia"))[1])

    def test_every_gauge_value_counts_from_it(self) -> None:
        self.assertEqual(self.json("state p=1barg T=20C --ambient 0.8 bar")["p"], 1.8e5)
        self.assertEqual([row["p"] for row in self.json("table p=0:1:1barg T=20C --ambient 80kPa")], [8e4, 1.8e5])
        self.assertEqual(self.csv("state p=2bar T=20C --ambient 0.8bar --unit p=barg")[0]["p [barg]"], "1.2")
        log = "air [mbar],T [C]\n900,20\n800,20\n"
        rows = self.batch(log, "p=1barg", "--ambient", "air", "--props", "p[Pa],p[kPag]")[0]
        self.assertEqual([(row["p [Pa]"], row["p [kPag]"]) for row in rows], [("190000", "100"), ("180000", "100")])

    def test_a_barometer_that_fails_spoils_its_row(self) -> None:
        rows = self.batch(ALTITUDE + "08:02,,3.5,235\n08:03,0,3.5,235\n", "--ambient", "2")[0]
        self.assertEqual(rows[2]["status"], "the ambient pressure is empty")
        self.assertIn("0 inHg is outside", rows[3]["status"])
        for ambient, cause in [("0barg", "absolute"), ("1013bar", "outside"), ("sky", "no column"), ("1", "no unit")]:
            self.assert_refused(cause, "batch", "-", "--ambient", ambient, stdin=ALTITUDE.encode())
        bare = ALTITUDE.replace(" [inHg]", "")
        for joined in (ALTITUDE + ALTITUDE.replace("inHg", "mbar"), bare + bare.replace("psig", "barg")):
            self.assert_refused("second header", "batch", "-", "--ambient", "2[inHg]", stdin=joined.encode())


class Headings(LogTest):
    def test_an_abbreviation_counts_like_the_word(self) -> None:
        log = "Temp. (°C),Pressure (bar),Density (kg/m³)\n20,10,998\n"
        self.assert_refused("choose, as in --column T,p", "batch", "-", stdin=log.encode())
        self.assert_column(self.batch(log, "--column", "p,T")[0], H, "84.86")
        for header in ("Press. (bar),Temp. (°C)", "pres_bar,tmp_C", "Drum pres. [bar],DrumTemp [C]"):
            self.assert_column(self.batch(header + "\n10,20\n")[0], H, "84.86")
        self.assert_column(self.batch("Press.,Temp.\n10,20\n", "--units", "book")[0], H, "84.86")
        self.assertEqual(self.batch("pres_barg,T [C]\n2,20\n", "--props", "p[Pa]")[0][0]["p [Pa]"], "301325")

    def test_a_short_form_or_a_unit_of_the_weather_is_no_rival(self) -> None:
        for other in ("Drum pres [bar]", "Air pressure [hPa]", "p_hPa", "Dens. [kg/m3]", "Q"):
            self.assert_column(self.batch(f"{other},Inlet pressure [bar],Inlet temp [C]\n5,10,20\n")[0], H, "84.86")

    def test_a_column_that_could_be_an_input_is_named(self) -> None:
        for other in ("Water temperature [C]", "TT-101 [degC]", "Outlet temperature", "T", "Drum pressure [bar]"):
            notices = self.batch(f"{other},p [bar],rho [kg/m3]\n20,10,998\n")[1]
            self.assertIn(f"not read, but --column could take '{other}'", notices)
        self.assertIn("'Temp. (°C)' as T=1", self.batch("Temp. (°C),p [bar],x\n180,10,1\n")[1])
        for other in ("PT-101 [bar]", "TT-101 [C]", "Temperature", "Temp.", "Steam pressure"):
            notices = self.batch(f"p [bar],T [C],{other}\n10,200,250\n")[1]
            self.assertIn(f"not read, but --column could take '{other}'", notices)
        self.assertNotIn("not read", self.batch("t,p [bar],T [C]\n0,10,20\n")[1])
        self.assertNotIn("not read", self.batch("t [s],p [bar],T [C],flow [t/h]\n0,10,20,5\n")[1])

    def test_another_medium_stops_the_run_unless_its_column_is_given(self) -> None:
        boiler = "Unit 7 hot water boiler number 1"
        for heading, stops in [
            (f"{boiler} fuel gas pressure (kPa)", True),
            ("LubeOil pressure (kPa)", True),
            ("Air heater steam pressure (kPa)", False),
            ("Gas boiler pressure (kPa)", False),
        ]:
            log = f"{heading},{boiler} flow temperature (degC)\n130,150\n"
            result = run("batch", "-", stdin=log.encode())
            advised = f"'{heading}' names another medium" in result.stderr.decode()
            self.assertEqual((advised, result.returncode), (stops, stops), heading)
            self.assertIn(f"from '{heading}', T [degC]", self.batch(log, "--column", "p=1")[1])
        for heading, stops in (("Suction gas", False), ("Chilled water", True)):
            log = f"p [bar],{heading} temperature [C]\n5,20\n"
            self.assertEqual(b"another medium" in run("batch", "-", "--fluid", "r32", stdin=log.encode()).stderr, stops)

    def test_a_row_of_methods_is_part_of_the_header(self) -> None:
        log = LOGGER + '"2024-01-01 00:00:00",8.1,190.2\n'
        rows, notices = self.batch(log, "--strict")
        self.assert_column(rows, H, "2816.31")
        self.assertIn('\'"","Avg","Avg"\'', notices)
        kept = self.output("batch", "-", "--keep-layout", "--props", "h", stdin=log.encode())
        self.assertEqual(kept.splitlines()[3], '"","Avg","Avg"')
        self.assertEqual(len(self.batch(kept, "--strict", "--column", "p,T")[0]), 1)


class Pairs(LogTest):
    def test_each_row_brings_its_own_pair(self) -> None:
        for options in ("", "--props h", "--props h,T", "--column p,T,x"):
            self.assert_column(self.batch(MIXED, "--strict", *options.split())[0], H, "3375.06 137.765")
        self.assert_column(self.batch(MIXED.replace(",,", ",NA,"))[0], "T_2 [degC]", "500.000 32.8755")

    def test_rows_keep_their_order_past_a_block(self) -> None:
        chance = random.Random(9)
        kinds = {"30,26.85,": "115.3", "0.05,,0": "137.8", ",100,1": "2676", "1,,": "", "1,20,0": ""}
        picks = chance.choices(list(kinds), weights=(5, 5, 5, 1, 1), k=3000)
        rows = self.batch("p [bar],T [C],x\n" + "\n".join(picks), "--props", "h", "--digits", "4")[0]
        self.assertTrue([row[H] for row in rows] == [kinds[pick] for pick in picks])
        self.assertEqual(rows[picks.index("1,20,0")]["status"], "a state needs two values and the row has 3")

    def test_extrapolate_reaches_the_ends_of_published_tables(self) -> None:
        options = ("--fluid", "iapws95", "--props", "rho,h")
        self.assert_refused("0 computed, 2 bad", "batch", "-", *options, stdin=TABLE_ENDS.encode())
        rows, notices = self.batch(TABLE_ENDS + "0.101325,-5\n", *options, "--extrapolate", "--strict")
        self.assert_column(rows[1:2], H, "4639.95")
        self.assert_column(rows[::2], "rho [kg/m3]", "999.84 999.2623")
        self.assertEqual(rows[1]["status"], "extrapolated: T = 1000 degC is above 999.85 degC")
        self.assertIn("warning: 3 rows outside the range of validity", notices)
        self.assert_printed(self.json("state p=1atm T=0C --fluid iapws95 --extrapolate")["rho"], "999.8431")
        self.assert_refused("is below 0.01 degC", "table", "T=0C", "--fluid", "iapws95", "--extrapolate")
        self.assert_printed(self.json("state T=0C --fluid iapws95 --extrapolate --ideal-gas")["cp"], "1859")
        self.assert_refused("is below", "state", "p=1bar", "T=10K", "--extrapolate")

    def test_an_extrapolated_property_of_a_valid_state_is_not_ok(self) -> None:
        log = "p [MPa],T [K]\n900,320\n1,320\n"
        options = ("--fluid", "iapws95", "--props", "n")
        self.assertEqual(self.batch(log, *options)[0][0]["refractive_index"], "")
        dense, usual = self.batch(log, *options, "--extrapolate")[0]
        self.assertGreater(float(dense["refractive_index"]), float(usual["refractive_index"]))
        self.assertRegex(dense["status"], "^extrapolated: for refractive_index, density is above")
        self.assertEqual(usual["status"], "ok")
        self.assertIn(b"for refractive_index", run("p=900MPa", "T=320K", *options, "--extrapolate").stderr)

    def test_clamp_gives_values_and_a_status_that_tells(self) -> None:
        rows, notices = self.batch("p [bar],x\n10,1.02\n10,Bad\n10,0\n", "--clamp", "--props", "h,phase")
        self.assert_column(rows[::2], H, "2777.12 762.683")
        statuses = ["clamped: x = 1.02 is above 1", "x = 'Bad' is not a number", "ok"]
        self.assertEqual([row["status"] for row in rows], statuses)
        self.assertIn("warning: 1 row outside the range of validity", notices)
        self.assertEqual(self.json("state p=1bar T=-1C --clamp"), self.json("state p=1bar T=0C"))
        self.assertIn(b"clamped: T = -1 degC is below 0 degC", run("state", "p=1bar", "T=-1C", "--clamp").stderr)

    def test_with_extrapolate_and_clamp_the_status_tells_which_it_was(self) -> None:
        log = "p [bar],T [C]\n1,20\n1,-2\n1,-250\n"
        rows = self.batch(log, "--extrapolate", "--clamp", "--strict")[0]
        self.assertEqual(rows[:2], self.batch(log, "--extrapolate")[0][:2])
        kinds = [row["status"].split(":")[0] for row in rows]
        self.assertEqual(kinds, ["ok", "extrapolated", "clamped to the outer limits"])
        self.assertLess(float(rows[2][H]), float(rows[1][H]))
        self.assertIn(b"clamped to the outer", run("p=1bar", "T=-250C", "--extrapolate", "--clamp").stderr)

    def test_the_ideal_gas_needs_no_column_of_pressure(self) -> None:
        with_p = self.batch("T [C]\n500\n", "p=1bar", "--ideal-gas", "--props", "h,cp")[0]
        self.assertEqual(self.batch("T [C]\n500\n", "--ideal-gas", "--props", "h,cp")[0], with_p)
        self.assert_refused("s needs a second", "batch", "-", "--ideal-gas", "--props", "s", stdin=b"T [C]\n500\n")


class Files(LogTest):
    def test_the_last_letter_of_a_file_is_not_lost(self) -> None:
        start = "p [bar],T [C]\n1,20\n"
        for padding in (0, 2**20 - len(start + "1,30à")):
            log = (start + "\n" * padding + "1,30à").encode("cp1258")
            rows = parse_csv(run("batch", "-", "--encoding", "cp1258", stdin=log).stdout.decode("cp1258"))
            self.assertEqual(rows[1]["status"], "T = '30à' is not a number")

    def test_a_dangling_link_is_kept_and_leads_to_the_result(self) -> None:
        (self.folder / "sub").mkdir()
        (self.folder / "out.csv").symlink_to("sub/link")
        (self.folder / "sub/link").symlink_to("new.csv")
        self.batch(MIXED, "-o", str(self.folder / "out.csv"))
        self.assertTrue((self.folder / "out.csv").is_symlink() and (self.folder / "sub/link").is_symlink())
        self.assertEqual(len(parse_csv((self.folder / "sub/new.csv").read_text())), 2)
        (self.folder / "loop").symlink_to("loop")
        self.assert_refused("cannot write", "batch", "-", "-o", str(self.folder / "loop"), stdin=MIXED.encode())

    @unittest.skipUnless(os.geteuid() == 0, "only root can make a file of another owner")
    def test_owner_group_and_mode_are_kept(self) -> None:
        path = self.folder / "out.csv"
        program = shutil.copy(PROGRAM, self.folder / "mollier")
        self.folder.chmod(0o777)
        for user in (0, NOBODY):
            path.write_text("old\n" * 1000)
            os.chown(path, 1234, 4321)
            path.chmod(0o646)
            command = [str(program), "batch", "-", "-o", str(path)]
            subprocess.run(command, input=MIXED.encode(), user=user, capture_output=True, check=True)
            facts = path.stat()
            self.assertEqual((facts.st_uid, facts.st_gid, facts.st_mode & 0o777), (1234, 4321, 0o646))
            self.assertEqual(path.read_text(), self.output("batch", "-", stdin=MIXED.encode()))
            self.assertEqual(sorted(os.listdir(self.folder)), ["mollier", "out.csv"])
