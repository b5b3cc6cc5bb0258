"""`mollier batch` on logs as people and programs save them."""

import os
import random
import signal
import subprocess
import time

from program import PROGRAM, ProgramTest, Row, parse_csv, run

CLEAN = "time,p [bar],T (°C)\n06:00,30,26.85\n06:10,800,26.85\n06:20,0.035,426.85\n"
ENTHALPIES = ["115.331273", "184.142828", "3335.68375"]  # IF97, Tables 5 and 15
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
BODY = CLEAN.split("\n", 1)[1]


class Batch(ProgramTest):
    def rows(self, log: "str | bytes", *options: str, delimiter: str = ",") -> list[Row]:
        data = log.encode() if isinstance(log, str) else log
        return parse_csv(self.output("batch", "-", "--props", "h", *options, stdin=data), delimiter)

    def assert_clean(self, log: "str | bytes", *options: str, delimiter: str = ",") -> None:
        rows = self.rows(log, *options, delimiter=delimiter)
        self.assertEqual(len(rows), 3, log)
        for row, printed in zip(rows, ENTHALPIES):
            self.assert_printed(row["h [kJ/kg]"].replace(",", "."), printed, log)

    def test_layouts(self) -> None:
        for log in (
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace("\n", "\r"),
            CLEAN.upper().rstrip(),
            CLEAN.replace("\n", ",\n\n,,,\n"),
            CLEAN.replace(",", " , "),
            '"' + CLEAN.replace(",", '","').replace("\n", '"\n"')[:-1],
            "Unit 2 log\nexported,2024-03-01,12.5\n\n" + CLEAN,
            'time,p [bar],"T\n(°C)"\n' + BODY,
            "time,p,T\n,bar,°C\n" + BODY,
            "time,p_bar,T in degC\n" + BODY,
            "time,p （bar）,T （℃）\n" + BODY,
            "time,Pressure［bar］,Temperature【℃】\n" + BODY,
            "time,p [bar] (Design),T (°C) (avg)\n" + BODY,
            CLEAN.replace("26.85", "２６．８５").replace("800", "＋８００"),
            "t [s],Pump outlet pressure (bar abs),Outlet temp. [C]\n" + BODY,
            "time,p [bar],T [C],Quality\n" + BODY.replace("\n", ",192\n"),
            'p [kPa],T [K]\n"3,000",300\n"80,000",300\n3.5,700\n',
            'p [bar],T [C]\n30,"26,85"\n800,"26,85"\n"0,035","426,85"\n',
            "p [kPa],T [K]\n30 bar,300 K\n80 MPa,300\n3.5,700\n",
        ):
            self.assert_clean(log)

    def test_delimiters_and_decimal_commas_are_kept(self) -> None:
        self.assert_clean(CLEAN.replace(",", "\t"), delimiter="\t")
        self.assert_clean(GERMAN.replace(";", "\t"), delimiter="\t")
        self.assert_clean("sep=;\n" + GERMAN, delimiter=";")
        self.assert_clean("p [kPa];T [K]\n3.000;300\n80.000;300\n3,5;700\n", delimiter=";")
        self.assert_clean('p [kPa];T [C]\n3000.0;26,85\n80000;26,85\n3.5;426,85\n', delimiter=";")
        self.assertRegex(self.output("batch", "-", stdin=GERMAN.encode()), r"\n06:00;30;26,85;0,001002\d+;115,33")

    def test_columns_by_flag(self) -> None:
        tags = "time,PT-101,TT-102 [C]\n" + BODY
        self.assert_clean(tags, "--column", "p=pt-101[bar]", "--column", "T=TT-102")
        self.assert_clean(BODY, "--column", "p=2[bar]", "--column", "T=3[C]")
        self.assert_clean("time,p,T\n" + BODY, "--units", "book")
        self.assert_clean("time,p [bar],T [C],x\n" + BODY, "--column", "p,T")
        self.assert_printed(self.rows("p [MPa]\n1\n", "x=1", "--props", "T[K]")[0]["T [K]"], "453.035632")

    def test_what_is_ambiguous_is_refused_with_its_cause(self) -> None:
        for log, cause in [
            ("p [kPa];T [K]\n3.000;300\n", "line 2: '3.000' could be 3 or 3000; give --decimal"),
            ("day;p [kPa];T [K]\n15.03;1,013;300\n", "'1,013' could be 1013 or 1.013"),
            ("time,p,T\n" + BODY, "has no unit"),
            ("time,p [furlong],T [C]\n" + BODY, "'furlong' is not one of"),
            ("time,Pressure drop [bar],T [C]\n" + BODY, "too few columns"),
            ("p [bar],p [bar],T [C]\n1,2,3\n", "both name p"),
            ("p [bar],T [C],x\n1,2,3\n", "--column p,T"),
            (CLEAN + CLEAN.replace("bar", "MPa"), "line 5: a second header"),
            ("", "empty"),
            ("p [bar],T [C]\n", "no rows"),
            ("PK\x03\x04", "workbook"),
            (CLEAN + "9" * 1_100_000 + "\n", "line 5 is longer than the limit of 1 MB"),
        ]:
            self.assert_refused(cause, "batch", "-", stdin=log.encode())

    def test_a_bad_row_keeps_its_place_and_cells(self) -> None:
        log = CLEAN + 'a,I/O Timeout,20\nb,1,\n3,1,-5\nd,1,5,20,5\n"e,1,20\n07:00,30,26.85\n'
        result = run("batch", "-", "--props", "h", stdin=log.encode())
        self.assertIn("9 rows: 4 computed, 5 bad; the first is line 5", result.stderr.decode())
        self.assertEqual(
            result.stdout.decode().splitlines()[4:9],
            [
                "a,I/O Timeout,20,,p = 'I/O Timeout' is not a number",
                "b,1,,,T is empty",
                "3,1,-5,,T = -5 degC is below 0 degC",
                "d,1,5,,5 cells under 3 headings (a decimal comma or text with a comma needs quotes),20,5",
                '"e,1,20,,a quote opens and does not close',
            ],
        )
        self.assertEqual((result.returncode, run("batch", "-", "--strict", stdin=log.encode()).returncode), (0, 1))

    def test_only_a_header_that_changes_the_meaning_stops_the_run(self) -> None:
        two_rows = "time,p,T\n,bar,C\n" + BODY
        for log, cause in [
            (CLEAN + "time,T (°C),p [bar]\n" + BODY, "line 5: a second header changes"),
            (CLEAN + "time,flow,p [bar],T (°C)\n" + BODY, "line 5: a second header changes"),
            (CLEAN + "time,Pressure [MPa],Temperature [C]\n" + BODY, "line 5: a second header changes p [bar]"),
            (two_rows + two_rows.replace("bar", "MPa"), "line 7: a second header changes p [bar] to 'MPa'"),
            ("T,x\n,%\n30,0.5\n", "line 2: a second header changes x to '%'"),
        ]:
            self.assert_refused(cause, "batch", "-", "--units", "book", stdin=log.encode())
        for log, good in [(CLEAN * 2, 6), (two_rows * 2, 6), (CLEAN + "T,Bad,F\n07:00,30,300 K\n", 4)]:
            for options in ("", "--column p=p[barg]"):
                rows = self.rows(log, *options.split())
                self.assertEqual([row["status"] for row in rows].count("ok"), good, log)

    def test_a_bad_first_row_is_no_header_title_or_row_of_units(self) -> None:
        by_number = ("--column", "p=2[bar]", "--column", "T=3[C]")
        for first in ("05:50,Bad,Bad\n", "05:50,30\n", "start,30 bar,200 C\n"):
            rows = self.rows(first + BODY, *by_number)
            self.assertEqual([row["column 1"] for row in rows], [first[:5], "06:00", "06:10", "06:20"])
        self.assert_clean("time,10LBA10CP001,10LBA10CT001\n" + BODY, *by_number)
        self.assert_clean("time,101,102\n" + BODY, "--column", "p=101[bar]", "--column", "T=102[C]")
        for cells in ("Bad,Bad", ",", "30 bar,200 C"):
            rows = self.rows(f"time,p [bar],T [C],shift\n05:50,{cells},C\n" + BODY)
            self.assertEqual((len(rows), rows[0]["shift"]), (4, "C"))

    def test_a_decimal_comma_does_not_spill_into_an_empty_column(self) -> None:
        rows = self.rows("p [bar],T [C],note\n30,200,\n1,5,200,\n30,200,text,\n")
        self.assertEqual([row["status"][:7] for row in rows], ["ok", "4 cells", "ok"])
        self.assertEqual(self.rows("p [bar],T [C],flow\n30,200,5,\n")[0]["status"], "ok")

    def test_a_unit_set_does_not_overrule_a_heading(self) -> None:
        options = ("--units", "si", "--column", "p=2", "--column", "T=3")
        self.assert_clean("time,p [bar],T°C\n" + BODY, *options)
        log = ("time,p [psig] avg,T [C]\n" + BODY).encode()
        self.assert_refused("or give --column 'p=2[", "batch", "-", *options, stdin=log)

    def test_rows_that_are_left_out_are_reported(self) -> None:
        title = "Unit 2, " + "calibrated in March " * 9 + "by the makers"
        result = run("batch", "-", stdin=f"\n{title}\n,,\n{CLEAN}\n".encode())
        self.assertEqual(result.stdout.decode(), self.output("batch", "-", stdin=CLEAN.encode()))
        self.assertIn("empty rows left out: 3", result.stderr.decode())
        self.assertIn(f"line 2 is left out, as --keep-layout is not given: '{title}'", result.stderr.decode())

    def test_a_log_that_replaces_itself_keeps_each_row_on_its_line(self) -> None:
        path = self.folder / "log.csv"
        titles = 'sep=,\n\nUnit 2, "B" side\n"two\nlines",12.5\n\n'
        log = titles + "p [MPa],T [K]\n\n3,300\n,\n\n" + "3,300\n\n" * 1500
        expected = log.replace("[K]", "[K],h [kJ/kg],status").replace(",300", ",300,115.3,ok")
        options = ("--props", "h", "--digits", "4")
        self.assertTrue(self.output("batch", "-", "--keep-layout", *options, stdin=log.encode()) == expected)
        path.write_text(log)
        result = run("batch", str(path), *options, "-o", f"{self.folder}/./log.csv")
        self.assertTrue(path.read_text() == expected)
        self.assertNotIn(b"left out", result.stderr)
        self.assertEqual(len(self.rows(expected, "--column", "p,T")), 1501)

    def test_a_title_that_is_kept_is_no_formula_and_swallows_no_row(self) -> None:
        lines = self.output("batch", "-", "--keep-layout", stdin=f'=1+1,a\n"open\n{CLEAN}'.encode()).splitlines()
        self.assertEqual(lines[:2], ["'=1+1,a", '"open'])

    def test_the_input_is_not_replaced_by_less_than_it_holds(self) -> None:
        path = self.folder / "log.txt"
        log = ("Unit 2, calibrated in March\n" + CLEAN).encode()
        path.write_bytes(log)
        self.assert_refused("file of states", "diagram", "hs", "--states", str(path), "-o", str(path))
        with path.open("ab") as end:
            result = subprocess.run([PROGRAM, "batch", str(path)], stdout=end, stderr=subprocess.PIPE, check=False)
        self.assertIn(b"read again", result.stderr)
        self.assertEqual((os.listdir(self.folder), path.read_bytes()), (["log.txt"], log))

    def test_a_formula_stays_text_and_a_number_a_number(self) -> None:
        cells = ["=1+1", "@SUM(A1)", "+A1", "-2+3", "-2.5", "+7", "-"]
        rows = self.rows("=note,p [bar],T [C]\n" + "".join(f"{cell},1,20\n" for cell in cells))
        self.assertEqual([row["'=note"] for row in rows], ["'" + cell for cell in cells[:4]] + cells[4:])

    def test_random_text_survives_across_the_pieces_of_a_long_file(self) -> None:
        chance = random.Random(5)
        letters = 'x,;"\r\n é€😀'
        notes = ["a" + "".join(chance.choices(letters, k=chance.randrange(80))) + "z" for _ in range(25_000)]
        log = "note,p [MPa],T [K]\r\n" + "".join('"' + note.replace('"', '""') + '",3,300\r\n' for note in notes)
        for encoding in ("utf-8", "utf-16"):
            result = run("batch", "-", "--props", "h", "--digits", "9", stdin=log.encode(encoding))
            rows = parse_csv(result.stdout.decode(encoding))
            self.assertTrue([row["note"] for row in rows] == notes)
            self.assertEqual({row["h [kJ/kg]"] for row in rows}, {ENTHALPIES[0]})

    def test_numbers_are_rounded_like_printf(self) -> None:
        chance = random.Random(7)
        values = [10 ** chance.uniform(-6, 7.9) for _ in range(3000)]
        values += [0.125, 2.5, 9.9999999999, 1e-4, 9.99999999999e-5, 999.5, 999.96, 1000, 1.5e-9, 3e-20]
        log = "p [Pa],T [K]\n" + "".join(f"{value!r},900\n" for value in values)
        for digits in (1, 2, 3, 7, 10, 11, 15):
            rows = self.rows(log, "--column", "p,T", "--props", "p[N/m2]", "--digits", str(digits))
            self.assertEqual([row["p [N/m2]"] for row in rows], [f"{value:.{digits}g}" for value in values])

    def test_a_file_may_replace_itself_and_be_run_again(self) -> None:
        path = self.folder / "log.csv"
        path.write_text(CLEAN, encoding="cp1252")
        for _ in range(2):
            self.output("batch", str(path), "--props", "h", "-o", str(path))
        header = path.read_text(encoding="cp1252").splitlines()[0]
        self.assertEqual(header, "time,p [bar],T (°C),h [kJ/kg],status,h_2 [kJ/kg],status_2")

    def test_an_error_or_a_signal_leaves_the_old_output(self) -> None:
        path = self.folder / "out.csv"
        path.write_text("old")
        long_log = (CLEAN + BODY * 30_000).encode()
        self.assert_refused("1 MB", "batch", "-", "-o", str(path), stdin=long_log + b"9" * 2_000_000)
        with subprocess.Popen([PROGRAM, "batch", "-", "-o", str(path)], stdin=subprocess.PIPE) as process:
            assert process.stdin
            process.stdin.write(long_log)
            for _ in range(3000):
                if len(os.listdir(self.folder)) == 2:
                    break
                time.sleep(0.01)
            process.terminate()
            self.assertEqual(process.wait(), -signal.SIGTERM)
        self.assertEqual((os.listdir(self.folder), path.read_text()), (["out.csv"], "old"))
        self.assert_refused("cannot write", "batch", "-", "-o", str(self.folder / "no/out.csv"), stdin=CLEAN.encode())

    def test_progress_is_shown_on_a_terminal_only(self) -> None:
        screen, terminal = os.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        command = [PROGRAM, "batch", "-"]
        subprocess.run(command, input=CLEAN.encode(), stdout=subprocess.PIPE, stderr=terminal, check=True)
        self.assertIn(b"\r3 rows", os.read(screen, 1000))
        self.assertNotIn(b"\r", run("batch", "-", stdin=CLEAN.encode()).stderr)
