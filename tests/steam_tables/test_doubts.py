"""A log gives a sure value or none. The logs are made up; the values are from Python iapws 1.5.5."""

import random
import re
import shlex

from program import ProgramTest, Row, parse_csv, run

H, T = "h [kJ/kg]", "T [degC]"
LABVIEW = (
    "LabVIEW Measurement\t\r\nWriter_Version\t2\r\nTime_Pref\tRelative\r\nDate\t2024/03/05\r\n"
    "***End_of_Header***\t\r\n\t\r\nChannels\t2\t\t\r\nSamples\t2\t2\t\r\nTime\t10:00:00\t10:00:00\t\r\n"
    "Y_Unit_Label\tbar\tC\t\r\nX_Dimension\tTime\tTime\t\r\nX0\t0.0000000000000000E+0\t0.0000000000000000E+0\t\r\n"
    "Delta_X\t1.000000\t1.000000\t\r\n***End_of_Header***\t\t\t\r\nX_Value\tDruck\tTemperatur\tComment\r\n"
    "0.000000\t4.200000\t61.500000\r\n1.000000\t4.250000\t61.700000\r\n"
)


class DoubtTest(ProgramTest):
    def rows(self, log: str, options: str, delimiter: str = ",") -> list[Row]:
        return parse_csv(run("batch", "-", *shlex.split(options), stdin=log.encode()).stdout.decode(), delimiter)

    def assert_value(self, log: str, options: str, heading: str, printed: str, delimiter: str = ",") -> None:
        rows = self.rows(log, options, delimiter)
        self.assertEqual([row.get("status") for row in rows[:1]], ["ok"], (log, options))
        self.assert_printed(rows[0][heading].replace(",", "."), printed, log)

    def stop(self, log: str, options: str) -> str:
        """The message of a run that writes nothing and shows the first rows."""
        result = run("batch", "-", *shlex.split(options), stdin=log.encode())
        self.assertEqual((result.returncode, result.stdout), (1, b""), log)
        self.assertRegex(result.stderr.decode(), r"\nAs read with --delimiter .*:\n  line \d+:  1='")
        return result.stderr.decode()


class Delimiters(DoubtTest):
    def test_semicolons_and_tabs_with_decimal_commas_under_any_header(self) -> None:
        for header in ("", "Zeit;Druck\n", "Zeit;Druck, bar\n", "Datum, Zeit;Druck\n", "Kessel 2, Trommel\n\nt;p\n"):
            for mark in ";\t|":
                log = (header + "05.03.2024 10:00;8,45\n05.03.2024 10:01;8,50\n").replace(";", mark)
                self.assert_value(log, "--column 'p=2[bar]' x=1 --props T", T, "172.696", mark)
        self.assert_value("p [bar]\n8,45\n8,5\n", "x=1 --props T", T, "172.696", ";")

    def test_a_semicolon_in_the_notes_does_not_rival_the_commas_of_a_header(self) -> None:
        self.assert_value("note,p\na;8,8.45\nb;9,8.5\n", "--column 'p=2[bar]' x=1 --props T", T, "172.696")
        self.assert_value("p,flow\n12,210\n14,225\n", "--column 'p=1[kPa]' x=1 --props T", T, "49.420")

    def test_two_readings_stop_the_run_and_each_advice_works(self) -> None:
        for log, split, whole, value in [("12 210\n14 225\n", " ", ",", "12210"), ("12,21\n14,5\n", ",", ";", "12.21")]:
            options = "--column 'p=1[kPa]' x=1 --props T"
            message = self.stop(log, options)
            self.assertIn("1='12'  2='21", message)
            self.assertEqual(set(re.findall("--delimiter '(.)'", message)), {split, whole})
            self.assert_value(log, f"{options} --delimiter '{split}'", T, "49.420", split)
            self.assert_value(log, f"{options} --delimiter '{whole}' --props p[kPa]", "p [kPa]", value, whole)

    def test_columns_set_apart_by_spaces(self) -> None:
        for log in (
            "time p [MPa] T [K]\n06:00 3 300\n",
            "  p_MPa      T_K\n  3.000    300.0  \n",
            'time "Pump pressure (MPa)" "Pump temperature (K)"\n"1 May" 3 300\n',
            "Rig 4\n\nDate and time   Pump pressure [MPa]   Pump temperature [K]\n1 May 06:00       3.0    300\n",
        ):
            text = self.output("batch", "-", "--props", "h", "--digits", "9", stdin=log.encode())
            self.assertEqual(text.split()[-2:], ["115.331273", "ok"], log)  # IF97, Table 5
        text = self.output("batch", "-", "--props", "h", stdin=b"p_MPa T_K n\n3 300 1\n3 500\n")
        self.assertEqual(text.splitlines()[2], '3 500 "" "" "2 cells under 3 headings"')

    def test_single_spaces_do_not_cut_up_headings_that_runs_of_spaces_set_apart(self) -> None:
        log = "Elapsed time   p [bar]   T [C]   Flow   Logged\n0    10.0    250.0   35.0   2024-01-01 10:00\n"
        self.assertIn("2943.22", self.output("batch", "-", stdin=log.encode()))
        log = "Time  {} pressure [bar]  T [C]\n2024-01-01 10:00  1.0  {}\n"
        gauge = self.output("batch", "-", "--props", "p[Pa]", stdin=log.format("Gauge", 150).encode())
        self.assertEqual(gauge.split()[-2:], ["201325", "ok"])
        self.assert_refused("says steam", "batch", "-", stdin=log.format("Steam", 50).encode())
        self.assertIn("another medium", self.stop(log.format("Oil", 50), ""))
        self.assertIn("no p found", self.stop(log.format("Ambient", 50), ""))

    def test_a_header_that_is_a_comment(self) -> None:
        for log in ("# p[bar] T[C]\n10 250\n", "#  p[bar]  T[C]\n10  250\n", "# p[bar] T[C]\n1 10 250\n"):
            text = self.output("batch", "-", "--props", "h", "--digits", "6", stdin=log.encode())
            self.assertEqual(text.split()[-2:], ["2943.22", "ok"], log)

    def test_any_spelling_of_a_table_gives_its_values_or_none(self) -> None:
        chance = random.Random(17)
        sure = 0
        for _ in range(120):
            mark, decimal = tuple(chance.choice([",.", ";,", ";.", "\t,", "\t.", " .", " ,", "|,"]))
            values = [f"{chance.uniform(1, 200):.{chance.choice((0, 1, 2))}f}" for _ in range(4)]
            before = chance.choice(["", "10:00", "7", "a 1.5"]).split()
            after = chance.choice(["", "210", "2.5"]).split()
            rows = [[cell.replace(".", decimal) for cell in (*before, value, *after)] for value in values]
            header = [[f"PT{i}" for i in range(len(rows[0]))]] * chance.randrange(2)
            log = "".join(mark.join(row) + "\n" for row in header + rows)
            options = f"--column p={len(before) + 1}[bar] x=1 --props p[bar] --decimal {decimal}"
            result = run("batch", "-", *options.split(), stdin=log.encode())
            if b"split in two ways" in result.stderr:
                continue
            sure += 1
            for line, row, value in zip(result.stdout.decode().splitlines()[1:], rows, values, strict=True):
                shown = line.removeprefix(mark.join(row))[1:-3].strip('"')
                self.assertEqual(float(shown.replace(",", ".")), float(value), log)
        self.assertGreater(sure, 100)


class Headings(DoubtTest):
    def test_a_vacuum_needs_its_unit(self) -> None:
        log = "time,Condenser vacuum [inHg]\n10:00,28.1\n10:01,27.9\n"
        self.assertIn("--column 'p=2[inHg vac]'", self.stop(log, "--column p=2 x=0 --props T"))
        self.assert_value(log, "--column 'p=2[inHg vac]' x=0 --props T", T, "36.66")
        self.assert_value(log.replace("inHg", "inHg vac"), "--column p=2 x=0 --props T", T, "36.66")
        for name in ("Condenser Vacuum 1", "Vacuum level", "COND_VACUUM_PV", "Cond vac pressure", "Vacuum (gauge)"):
            self.assertIn("inHg vac", self.stop(log.replace("Condenser vacuum", name), "--column p=2 x=0"))

    def test_a_quality_flag_is_no_vapour_fraction(self) -> None:
        log = "DateTime,Steam pressure [barg],Quality\n10:00,6.0,0\n10:01,6.1,0\n"
        self.assertIn("--column x=3", self.stop(log, "--props h"))
        self.assert_value(log, "--column x=3 --props h", H, "697")
        self.assert_value(log.replace("6.1,0", "6.1,0.9"), "--props h", H, "697")
        self.assert_value(log, "x=1 --props h", H, "2763")
        self.output("diagram", "ph", "--lines", "none", "--states", "-", stdin=b"label,p [bar],Quality\na,1,0\nb,1,1\n")

    def test_a_header_block_is_no_data(self) -> None:
        for options in ("--column p=2 --column T=3", "--column 'p=2[bar]' --column 'T=3[C]'"):
            advice = self.stop(LABVIEW, options + " --props h").splitlines()[0].split(" give ")[1]
            self.assertEqual(advice, "--header 15 --column 'p=2[bar]' --column 'T=3[degC]'")
        self.assertEqual(len(self.rows(LABVIEW, advice, "\t")), 2)
        self.assert_value(LABVIEW, advice, H, "257.764", "\t")
        self.assertIn("header block", self.stop(LABVIEW * 2, advice))

    def test_a_header_block_above_rows_without_a_count(self) -> None:
        log = re.sub(r"\n\d\.000000", "\n", LABVIEW)
        self.assertIn("line 15 ends a header block", self.stop(log, "--column p=2 --column T=3"))

    def test_error_words_among_labelled_rows_are_no_header_block(self) -> None:
        for log, constant, columns in [
            ("Batch,Time,p [bar]\nA17,10:00,10\nA17,10:01,Bad\n18,10:02,10\n", "x=1", "--column p=3"),
            ("Run,p [bar],T [C]\nBase,10,250\nWarm-up,Bad Input,I/O Timeout\n1,11,251\n", "", "--column p=2 --column T=3"),
        ]:
            for options in (constant, f"{constant} {columns} --header 1"):
                self.assertEqual([row["status"] == "ok" for row in self.rows(log, options)], [True, False, True])

    def test_advice_names_only_what_is_missing_and_of_the_fluid(self) -> None:
        for header, options, advice in [
            ("Druck [bar],Temperatur [C]", "x=1", "give --column 'p=1' or --column 'T=2'\n"),
            ("Oil temperature [C],Steam pressure [bar]", "x=1", "as in --column p\n"),
            ("Steam pressure [bar],Ambient temperature [C]", "", "--column 'T=HEADING[degC]'"),
        ]:
            self.assertIn(advice, self.stop(header + "\n10,18\n", options))

    def test_units_below_tags_and_descriptions_are_read_or_stop_the_run(self) -> None:
        tags, names = "Tag,10LBA10CP001,10LBA10CT001\n", "Description,Steam pressure,Steam temp\n"
        by_tag = "--column p=10LBA10CP001 --column T=10LBA10CT001"
        typed = "--column p=10LBA10CP001[barg] --column T=10LBA10CT001[C]"
        rest = "Units,barg,degC\n10:00,10,250\n"
        for top, options in ((tags + names, ""), (names + tags, by_tag + " --units us"), (tags + names, typed)):
            last = self.rows(top + rest, options + " --props p[kPa],T[K]")[-1]
            self.assertEqual((last["p [kPa]"], last["T [K]"]), ("1101.325", "523.15"), (top, options))
        self.assertIn("gauge or absolute", self.stop(names.replace("Steam", "Gauge", 1) + tags + "Units,bar,C\n", by_tag))
        for between in (names, "Range,40,400\n"):
            self.assertIn("has no unit", self.stop(tags + between + rest, by_tag))
            self.assertIn("a second header changes", self.stop(tags + between + rest, by_tag + " --units us"))
        log = "exported,2024-03-01,12.5\ntime,p,T\n,bar,C\n10:00,10,250\n"
        self.assert_value(log, "--column p=2 --column T=3", H, "2943.22")

    def test_the_header_may_be_denied(self) -> None:
        rows = self.rows("start,Bad,Bad\nend,3,300\n", "--header 0 --column 'p=2[MPa]' --column 'T=3[K]'")
        self.assertEqual([row["column 1"] for row in rows], ["start", "end"])

    def test_no_column_is_blamed_that_the_run_does_not_need(self) -> None:
        for other in ("Volume [m3]", "Volume", "t [s]", "P [MW]", "H [m]"):
            log = f"Zeit,Druck [bar],Temperatur [C],{other}\n10:00,6,80,1234.5\n"
            message = self.stop(log, "").splitlines()[0]
            self.assertNotIn(other, message)
            self.assertIn("no p and T found; give --column 'p=2' --column 'T=3'", message)
            self.assert_value(log, "--column p=2 --column T=3", H, "335.388")

    def test_a_word_is_no_name_with_a_degree_sign(self) -> None:
        self.assertIn("no T found", self.stop("p [bar],Tür\n10,600\n", ""))

    def test_full_width_brackets(self) -> None:
        log = "时间,蒸汽压力（MPa）,蒸汽温度（℃）\n10:00,9.2,535\n"
        for options in ("--column p=2 --column T=3", "--column p=蒸汽压力（MPa） --column T=蒸汽温度"):
            self.assert_value(log, options, H, "3472.752")

    def test_an_exact_match_wins(self) -> None:
        self.assert_value("T,p,P\n470,20,1500\n", "--column 'p=p[bar]' --column 'T=T[K]' --props h", H, "838.450")

    def test_a_remark_in_brackets_is_no_unit(self) -> None:
        log = "Inlet pressure (Design),Inlet temperature (Design)\n100,500\n"
        for options in ("", "--column p=1 --column T=2", "--column 'p=Inlet pressure (Design)'"):
            self.assert_value(log, f"--units us --props p[kPa] {options}", "p [kPa]", "689.476")
        for remark in ("Common", "HP", "Cell 2"):
            self.assert_value(log.replace("Design", remark), "--units us --props p[kPa]", "p [kPa]", "689.476")
        for unit in ("millibar", "mWS", "kp/qcm", "Kilopascals", "kscg", "KSCG", "atue", "volts", "Counts", "x100", "Mercury", "Kgcm"):
            message = self.stop(log.replace("Design", unit, 1), "--units us --column p=1 --column T=2")
            self.assertIn(f"'{unit}' is not one of", message)
        self.stop("p [bar] (drop),T [C]\n1,20\n", "")

    def test_a_file_with_one_tag_in_each_row(self) -> None:
        log = "Tag,Time,Value\nPT1,10:00,12.5\nTT1,10:00,240.5\nPT1,10:01,12.6\nTT1,10:01,241.0\n"
        for options in ("--column 'p=PT1[bar]' --column 'T=TT1[C]'", "--column 'p=PT1[bar]' x=1"):
            self.assertIn("one tag in each row", self.stop(log, options))


class Rows(DoubtTest):
    def assert_bad(self, log: str, options: str, cause: str) -> None:
        rows = self.rows(log, options)
        self.assertEqual(len(rows), log.count("\n") - 1)
        for row in rows:
            self.assertEqual(row[H if H in row else "p [bar]"], "")
            self.assertRegex(row["status"], cause)

    def test_a_liquid_under_a_heading_that_says_steam(self) -> None:
        log = "time,Steam pressure [barg],Steam temperature [C]\n10:00,7.1,168.9\n10:01,7.2,169.3\n"
        for options in ("", "--margin 0K", "--clamp"):
            self.assert_bad(log, options, "below the saturation .* the heading says steam")
        self.assert_bad(log.replace("Steam", "Turbine exhaust"), "", "says steam")
        self.assert_value(log, "--column p x=1 --props h", H, "2768.9")
        self.assert_value(log, "--phase vapour --margin 3K", H, "2768.9")
        self.assert_value(log, "--phase liquid", H, "714")
        for other in ("Feedwater", "Steam generator", "Steam condensate"):
            self.assert_value(log.replace("Steam", other), "", H, "714")
        for header in (
            "Steam pressure [bar],Steam temperature after spray [C]",
            "Feed steam pressure [bar],Feed steam temperature [C]",
            "Steam generator outlet steam pressure [bar],T [C]",
            "Steam pressure [bar],Cooling water temperature [C]",
        ):
            self.assert_bad(header + "\n10,170\n", "", "says steam")

    def test_the_advice_for_a_doubtful_phase_works_under_tags(self) -> None:
        log = "time,PT1,TT1\n10:00,10,179.8\n"
        result = run("batch", "-", "--column", "p=2[bar]", "--column", "T=3[C]", stdin=log.encode())
        self.assert_value(log, re.findall("Give (.*) for saturated vapour", result.stderr.decode())[0], H, "2777.12")

    def test_a_label_among_times_is_no_measurement(self) -> None:
        log = "time,p [bar],T [C]\nRange high,40,400\nAlarm 1,25,300\n{},10,250\nStd dev,1.4,7.07\nCount,2,2\n"
        for time in ("2024-01-01 10:00", "1/2/24", "Mon 10:00"):
            self.assertEqual([row[H][:7] for row in self.rows(log.format(time), "")], ["", "", "2943.22", "", ""])
        self.assertEqual({row["status"] for row in self.rows(log.format("2"), "")}, {"ok"})

    def test_a_last_line_that_is_cut_in_an_input(self) -> None:
        log = "time,p [bar],T [C],flow,level\n10:00,10,250,1,2\n10:01,10,25"
        self.assertEqual(self.rows(log.replace("10,250", "Bad,Bad"), "")[1]["status"], "the line is cut short")
        for text, status in ((log, "the line is cut short"), (log + "0,1", "ok"), (log.replace(",1,2", ""), "ok")):
            self.assertEqual(self.rows(text, "")[1]["status"], status)

    def test_a_phase_that_hangs_on_less_than_the_margin(self) -> None:
        log = "p [bar],T [degC]\n10,179.8\n10,180.1\n"
        self.assert_bad(log, "--props h", "a sensor's error decides the phase")
        for options, printed in (("--phase vapour", "2777.12"), ("--column p x=0", "762.68"), ("--margin 0K", "762.3")):
            self.assert_value(log, options, H, printed)

    def test_a_total_is_no_state(self) -> None:
        rows = self.rows("time,p [MPa],T [K]\n10:00,3,300\n10:01,3,300\nTotal,6,600\n", "--props h")
        self.assertEqual([row[H][:5] for row in rows], ["115.3", "115.3", ""])

    def test_inputs_that_several_states_fit(self) -> None:
        log = "T [K],h [J/kg]\n373.15,426548.024\n"
        for options in ("", "--clamp"):
            self.assert_bad(log, f"--props p {options}", "^(?!clamped).*--first-root.*--other-root")
        self.assert_value(log, "--first-root", "p [bar]", "1.014")
        self.assert_value(log, "--other-root", "p [bar]", "100.0")

    def test_a_file_of_states_takes_the_first_root_and_names_the_other(self) -> None:
        states = b"T [K],h [J/kg]\n373.15,426548.024\n"
        unchosen, first, other = (
            run("diagram", "ph", "--lines", "none", "--states", "-", *flag, stdin=states)
            for flag in ((), ("--first-root",), ("--other-root",))
        )
        self.assertRegex(unchosen.stderr.decode(), "line 2: the first root.*--other-root for liquid at p = 100")
        self.assertEqual((unchosen.returncode, first.stderr, other.stderr), (0, b"", b""))
        self.assertTrue(unchosen.stdout == first.stdout != other.stdout)


class Headers(DoubtTest):
    def test_a_time_zone_makes_no_header_a_row_of_data(self) -> None:
        log = "Time (UTC+01:00),PT1 [barg],TT1 [C]\n10:00,10,250\n"
        self.assert_value(log, "--column p=2 --column T=3 --props h", H, "2939.43")
        log = "Time (UTC+01:00),Gauge pressure,Steam temperature\n10:00,10,150\n"
        self.assertIn("gauge or absolute", self.stop(log, "--column p=2[bar] --column T=3[C]"))

    def test_numbered_columns_between_spaces_may_be_in_doubt(self) -> None:
        log = "Date Time         PT1   TT1   FT1\n2024-03-05 10:00  10    250   300\n"
        self.assertIn("split in two ways", self.stop(log, "--column p=3[bar] --column T=4[C]"))

    def test_a_row_of_descriptions_says_steam(self) -> None:
        log = "Description,Steam pressure,Steam temperature\nTag,PT101,TT101\nUnit,barg,degC\n08:00,10,150\n"
        (row,) = self.rows(log, "--column p=PT101 --column T=TT101 --props h")
        self.assertEqual(row[H], "")

    def test_a_total_is_no_state_under_any_form_of_date(self) -> None:
        rows = self.rows(
            "Date,p [bar],T [C]\n05-Mar-24,10,250\n06-Mar-24,10,250\nTotal,20,500\n", "--props h"
        )
        self.assertEqual([row["status"] == "ok" for row in rows], [True, True, False])

    def test_a_degree_sign_before_rankine(self) -> None:
        self.assert_value("time,p [bar],T°R\n1,10,950\n", "--props h", H, "2953.43")

    def test_the_advice_names_columns_that_have_a_unit(self) -> None:
        log = "time,Volume,Steam pressure [bar],Steam temperature [C]\n1,5,10,250\n"
        self.assertIn("--column p,T", self.stop(log, ""))

    def test_the_advice_gives_a_number_only_where_one_column_fits(self) -> None:
        for header, advice in [
            ("Filter dP [bar],PT-101 [bar],TT-101 [C],n", "--column 'p=3' --column 'T=4'"),
            ("Pressure set point [bar],PT-101 [bar],TT-101 [C],n", "--column 'p=3' --column 'T=4'"),
            ("Pressure SP [bar],PT-101 [bar],TT-101 [C],n", "--column 'p=3' --column 'T=4'"),
            ("Außen [°C],Gasdruck [mbar],Dampfdruck [bar],Dampf [°C]", "--column 'p=HEADING' --column 'T=HEADING'"),
        ]:
            self.assertIn(advice, self.stop(f"time,{header}\n10:00,1,10,250,250\n", ""))

    def test_one_changed_column_of_a_second_header_stops_the_run(self) -> None:
        first, tags = "time,p [bar],T [C]\n10:00,10,250\n", "time,PT1,TT1\n10:00,10,250\n"
        for label in ("time", "Zeit", "10:01", "2024-01-02"):
            for cells in ("p [psig],Steam temp", "p [barg],Flow", "Steam temperature,Steam pressure", "Flow [t/h],p [bar]"):
                self.assertIn("line 3: a second header", self.stop(f"{first}{label},{cells}\n10:01,100,500\n", ""))
        for cells in ("FT1,PT1", "TT1,PT1", ",,PT1,TT1"):
            log = f"{tags}time,{cells}\n10:01,100,500\n"
            self.assertIn("a second header", self.stop(log, "--column p=PT1[bar] --column T=TT1[C]"))

    def test_a_second_header_of_other_instruments_stops_the_run(self) -> None:
        for first, second in [
            ("time,PT1,TT1", "time,PT2,TT2"),
            ("time,10LBA10CP001,10LBA10CT001", "Zeit,10LBA10CT001,10LBA10CP001"),
            ("time,p [bar],T [C]", "Zeit,p [bar],Flow [t/h]"),
            ("time,PT101 [bar],TT101 [C]", "time,PT202 [bar],TT101 [C]"),
            ("time,p [bar],T [C]", "time,p [bar],dT [C]"),
            ("time,p [bar],T [C]", "Timestamp,Flow [t/h],Level [%]"),
            (",Inlet pressure (bar),Inlet temperature (C)", ",Outlet pressure (bar),Outlet temperature (C)"),
            ("t,p [bar],T [C]", "T [C],p [bar],t"),
        ]:
            log = f"{first}\n10:00,10,250\n{second}\n10:01,100,500\n"
            self.assertIn("line 3: a second header", self.stop(log, "--column p=2[bar] --column T=3[C]"))

    def test_a_header_of_several_rows_may_come_again(self) -> None:
        header = "Date,p [bar],T [C]\n"
        for top in ("Date,Main steam,Main steam\n" + header, header + "Date,Avg,Avg\n", header + "Date,PT1,TT1\nDate,bar,degC\n"):
            rows = self.rows((top + "08:00,10,250\n") * 2, "")
            self.assertEqual([row[H][:7] for row in rows if row[H]], ["2943.22"] * 2, top)

    def test_another_table_stops_the_run_only_if_it_has_numbers(self) -> None:
        log, other = "Time,p [bar],T [C]\n10:00,10,250\n", "Time,Flow,Level\n11:00,50,40\n"
        self.assertIn("line 5: a second header", self.stop(other + log + other, ""))
        for rest in ("\nTime,Event,Operator\n10:05,Trip,Smith\n", "Time (2),off,off\n10:01,10,250\n"):
            self.assert_value(log + rest, "", H, "2943.22")

    def test_a_letter_is_not_always_a_unit_or_a_gauge(self) -> None:
        self.assert_value("p,T,Shift\n10,250,A\n10,250,F\n", "--units book", H, "2943.22")
        self.assert_value("S/G pressure [bar],T [C]\n10,250\n", "--column p=1", H, "2943.22")

    def test_a_heading_that_could_be_of_a_rival_or_a_gauge_is_not_taken(self) -> None:
        for header, options, cause in [
            ("Temp. (°F),Feedwater temp (°F),Pressure (psig)", "", "both name T"),
            ("p_in_g [kPa],T [C],n", "", "no p found"),
            ("p_in_g [kPa],T [C],n", "--column p=1", "gauge or absolute"),
            ("Pressure [bar],Tsat [C],v_g [m3/kg]", "", "no T found"),
        ]:
            self.assertIn(cause, self.stop(header + "\n500,220,150\n", options))
        self.assert_value("SatSteam Pressure [bar]\n10\n", "x=1 --props h", H, "2777.12")

    def test_the_words_of_an_outlet_may_be_full_width(self) -> None:
        log = "１号 pressure [bar],１号 temp [C],２号 pressure [bar],２号 temp [C]\n160,540,40,338\n"
        self.assert_value(log, "--outlet ２号 --props efficiency", "efficiency [%]", "87.12")

    def test_a_column_of_units_is_not_overruled_by_a_set(self) -> None:
        log = "time,Pressure,Unit,Temperature,Unit\n10:00,100,psig,500,degF\nEnd of report\n"
        self.assertIn("has a unit beside it; give --column 'p=2[psig]'", self.stop(log, "--units us"))
        self.assert_value(log, "--units us --column p=2[psig] --props p[kPa]", "p [kPa]", "790.801")
        self.assertIn("--column 'T=4[F]'", self.stop(log.replace("degF", "F"), "--units si"))
        self.assert_value(log.replace("psig", "psia"), "--units us --props p[kPa]", "p [kPa]", "689.476")

    def test_a_header_may_come_again_with_a_remark_or_an_unknown_unit(self) -> None:
        for heading, options in (("Pressure (Design)", "--units book"), ("p [ata?]", "--column p=1[bar]")):
            rows = self.rows(f"{heading},T [C]\n10,250\n" * 2, options)
            self.assertEqual([row["status"] == "ok" for row in rows], [True, False, True])

    def test_error_words_are_no_second_header(self) -> None:
        for label in ("10:01", "2"):
            for cells in ("Low pressure,Bad", "Bad,F", "Temp fault,Temp fault", ",", "Bad,", "Comm Fail,I/O Timeout", "H,L", "Low temp,Bad", "Alarm,", ",pressure transmitter recalibrated", "Pressure,Temperature"):
                log = f"n,p [bar],T [C],Alarm\n{label},10,250,\n{label},{cells},\n{label},10,250,\n"
                self.assertEqual([row["status"] == "ok" for row in self.rows(log, "")], [True, False, True], log)

    def test_descriptions_below_the_header_count(self) -> None:
        for cells in ("Boiler gauge pressure,Boiler temperature", "Gauge,Thermocouple", "Gauge pressure,Temperature"):
            log = f"time,p [bar],T [C]\n,{cells}\n10:00,10,250\n"
            self.assertRegex(self.stop(log, ""), r"a second header changes p \[bar\].*--column 'p=2\[barg\]'")
            for unit, printed in (("barg", "2939.43"), ("bar abs", "2943.22")):
                self.assert_printed(self.rows(log, f"--column 'p=2[{unit}]' --props h")[-1][H], printed)
        log = "time,p [bar],T [C]\n,Steam pressure,Steam temperature\n10:00,10,170\n"
        for text in (log, ",Main steam,\ntime,p [bar],T [C]\n10:00,10,170\n"):
            self.assertIn("says steam", self.rows(text, "")[-1]["status"])

    def test_a_row_above_the_header_may_name_another_medium_but_no_title(self) -> None:
        log = "time,Pressure [bar],Temperature [C]\n10:00,10,250\n"
        self.assertIn("'Fuel gas Pressure [bar]' names another medium", self.stop(",Fuel gas,Main steam\n" + log, ""))
        for title in ("Fuel,Natural gas", "Fuel,Natural gas,", ",Acme Oil Refinery,", "Site,Gas Works,Unit 2", "TOA5,Boiler room,CR1000,1234,Std.32"):
            self.assert_value(f"{title}\n{log}", "", H, "2943.22")

    def test_a_heading_names_its_medium_whatever_the_title_says(self) -> None:
        log = ",Steam boiler 3,\ntime,Feedwater pressure [MPa],Feedwater temperature [K]\n10:00,3,300\n"
        self.assert_value(log, "", H, "115.331273")  # IF97, Table 5
        self.assertIn("another medium, air", self.stop("p [bar],Steam to air heater air temperature [C]\n1,20\n", ""))

    def test_a_place_does_not_change_the_medium(self) -> None:
        for name, steam in (("Steam after spray", True), ("Steam to feedwater heater", True), ("Water to steam drum", False), ("Steam to water exchanger water", False)):
            (row,) = self.rows(f"{name} pressure [bar],{name} temperature [C]\n10,170\n", "")
            self.assertEqual("says steam" in row["status"], steam, name)

    def test_a_liquid_above_the_critical_pressure_is_no_steam(self) -> None:
        log = "Main steam pressure [MPa],Main steam temperature [K]\n80,300\n30,700\n"
        cold, hot = self.rows(log, "--props h")
        self.assertRegex(cold["status"], "below the critical temperature of 647.096 K, but the heading says steam")
        self.assert_printed(hot[H], "2631.49474")  # IF97, Table 15
        self.assert_value(log, "--phase liquid", H, "184.142828")  # Table 5
        self.assertIn("too far for vapour", self.rows(log, "--phase vapour")[0]["status"])

    def test_a_vacuum_is_no_positive_gauge_pressure(self) -> None:
        for heading in ("Condenser vacuum [kPag]", "Negative pressure [kPa]"):
            self.assertIn("p=2[kPa vac]", self.stop(f"time,{heading}\n10:00,90\n", "--column p=2 x=0"))
        for heading, cell in (("Condenser vacuum [kPag]", -90), ("Condenser vacuum [kPa vac]", 90)):
            self.assert_value(f"time,{heading}\n10:00,{cell}\n", "--column p=2 x=0 --props p[Pa]", "p [Pa]", "11325")
        self.assertIn("p=1[psi vac]", self.stop("Pressure (Vacuum)\n13\n", "x=0 --units us"))

    def test_between_commas_a_point_is_the_decimal_mark(self) -> None:
        self.assert_value("p [MPa],T [K]\n3.000,300\n", "", H, "115.331273")  # IF97, Table 5

    def test_a_time_with_a_point_does_not_tell_the_decimal_mark(self) -> None:
        self.assertIn("--decimal", self.stop("Zeit\tp [kPa]\tT [C]\n9.59\t1.200\t250\n10.00\t980\t251\n", ""))

    def test_the_advice_for_an_outlet_can_be_added_to_its_words(self) -> None:
        inlet = "Inlet pressure [bar],Inlet temperature [C],"
        log = inlet + "Outlet pressure gauge [bar],Outlet temperature [C],Outlet enthalpy [kJ/kg]\n160,540,40,338,3000\n"
        self.assertIn("--outlet 'p=3[barg]' or", self.stop(log, "--column p,T --outlet Outlet --outlet p,T"))
        options = "--column p,T --outlet Outlet --outlet 'p=3[bar abs]' --outlet T --props efficiency"
        self.assert_value(log, options, "efficiency [%]", "87.12")
        self.assertIn("column 4 is given for two", self.stop(log, "--outlet p=3,T=4 --column p=1 --column T=4[C]"))
