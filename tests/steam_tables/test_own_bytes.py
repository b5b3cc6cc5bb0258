"""`mollier batch` changes no byte of a log, but for an apostrophe before a formula in a copy."""

import os
import random
import re
import subprocess
import sys
import time
import unittest

from program import PROGRAM, ProgramTest, parse_csv, run

OWN_CELLS = (
    "note,zone,p [bar],T [degC]\r\n"
    '"valve shut; restart",+01:00,10,250\r\n'
    '"ok;=1+1;x",-5 mbar,10,250\r\n'
    '" Kocioł główny ",,10,250\r\n'
).encode("cp1250")
H = ("--props", "h", "--digits", "4")  # 115.3 kJ/kg at 3 MPa and 300 K: IF97, Table 5
LOG = b"p [MPa],T [K]\n3,300\n"


class OwnBytes(ProgramTest):
    def in_place(self, log: bytes, *options: str) -> bytes:
        path = self.folder / "log.csv"
        path.write_bytes(log)
        self.output("batch", str(path), *H, *options, "-o", str(path))
        return path.read_bytes()

    def test_every_row_begins_with_its_old_bytes(self) -> None:
        expected = OWN_CELLS.replace(b"[degC]", b"[degC],h [kJ/kg],status").replace(b",250", b",250,2943,ok")
        self.assertEqual(self.in_place(OWN_CELLS), expected)

    def test_the_copy_has_the_encoding_of_the_log(self) -> None:
        western, russian = "Zeit,p [MPa],T (°C)", "Время измерения,p [MPa],T (°C)"
        for header, mark, encoding, options in [
            (western, "", "utf-8", ()),
            (western, "", "cp1252", ()),
            (russian, "", "cp1251", ()),
            *((russian, "\ufeff", name, ()) for name in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")),
            (western, "\ufeff", "utf-16-be", ("--encoding", "utf-16")),
            (western, "", "utf-16-le", ("--encoding", "utf-16le")),
            (western, "", "utf-16-le", ()),
            (western, "", "utf-16-be", ()),
            ("时间,p（MPa）,T（℃）", "", "gbk", ("--encoding", "gbk")),
        ]:
            log = f"{mark}{header}\r\n1,3,26.85\r\n2,3,°\r\n".encode(encoding)
            expected = f"{mark}{header},h [kJ/kg],status\r\n1,3,26.85,115.3,ok\r\n2,3,°,,T = '°' is not a number\r\n"
            self.assertEqual(self.in_place(log, *options), expected.encode(encoding), encoding)
            self.assertEqual(run("batch", "-", *H, *options, stdin=log).stdout, expected.encode(encoding), encoding)

    def test_one_character_is_enough_to_tell_utf_8(self) -> None:
        for heading in ("Température", "Kühler", "entrée", "según", "Ciśnienie", "T₁"):
            log = f"p [MPa],{heading} [K]\n" + "3,300\n" * 2000
            self.assertIn(",115.3,ok", self.output("batch", "-", *H, "--column", f"T={heading}", stdin=log.encode()))

    def test_a_sign_far_below_the_header_is_read(self) -> None:
        log = "Time;p [kPa];T [K];c\n" + "10:00;3000;300;\n" * 5000 + "10:00;3\xa0000,0;300;\n"
        for encoding in ("cp1252", "utf-8"):
            self.assertEqual(self.in_place(log.encode(encoding)).count(b";115,3;ok\n"), 5001)

    def test_cells_of_a_code_page_give_what_those_of_utf_8_do(self) -> None:
        log = "p [kPa];T [K];x\n3’000;300;–\n3000\xa0;26.85 °C;—\n30\xa0bar;26.85\xa0°C;\n"
        for encoding in ("cp1252", "utf-8"):
            self.assertEqual(self.in_place(log.encode(encoding), "--column", "p,T,x").count(b";115.3;ok"), 3)

    def test_a_character_may_lie_across_two_pieces_of_a_wide_file(self) -> None:
        rows = "note,p [MPa],T [K]\n" + ("a" * 1000 + ",3,300\n") * 500
        log = rows + "b" * (2**19 - 2 - len(rows)) + "😀,3,300\n"
        self.assertEqual(log.encode("utf-16")[2**20 - 2 : 2**20 + 2], "😀".encode("utf-16le"))
        for typed in ((), ("--encoding", "utf16"), ("--encoding", "UCS-2")):
            self.assertTrue(self.in_place(log.encode("utf-16"), *typed).decode("utf-16").endswith("b😀,3,300,115.3,ok\n"))

    def test_a_label_is_drawn_as_written_or_stops_the_run(self) -> None:
        chart = ("diagram", "ph", "--lines", "none", "--states", "-")
        self.assertIn(">Öl<", self.output(*chart, stdin="n,p [MPa],T [K]\nÖl,3,300\n".encode("cp1252")))
        header = "label,p [MPa],T [K],note\n"
        late = (header + f"a,3,300,{'0' * 140_000}\n" * 8 + "Öl,3,400,\n").encode("cp1252")
        self.assert_refused("line 10: the label could be misread; give the file's --encoding", *chart, stdin=late)
        self.assertIn(">Öl<", self.output(*chart, "--encoding", "cp1252", stdin=late))
        russian = (header + "Котёл,3,300,\n").encode("cp1251")
        self.assert_refused("give the file's --encoding", *chart, stdin=russian)
        self.assertIn(">Котёл<", self.output(*chart, "--encoding", "cp1251", stdin=russian))

    def test_western_text_needs_no_encoding_wherever_it_first_stands(self) -> None:
        chart = ("diagram", "ph", "--lines", "none", "--states", "-")
        for label, padding in (("Chaudière", 0), ("Válvula", 1), ("Före ventil", 2), ("Kühler", 99_999)):
            states = f"label,p [MPa],T [K],note\nThe inlet of the pump,3,300,{'0' * padding}\n{label},3,400,\n"
            for encoding in ("cp1252", "utf-8", "utf-16-le", "utf-16-be"):
                self.assertIn(f">{label}<", self.output(*chart, stdin=states.encode(encoding)), encoding)

    def test_text_after_a_megabyte_of_ascii_keeps_its_bytes(self) -> None:
        start, late = b"note,p [MPa],T [K]\n" + (b"a" * 1000 + b",3,300\n") * 1100, b"\xd6l \xc3\x96l,3,300"
        self.assertTrue(self.in_place(start + late + b"\n").endswith(b"\n" + late + b",115.3,ok\n"))

    def test_a_short_text_gives_its_values_whatever_encoding_is_named_for_it(self) -> None:
        for text in [
            "p [MPa];T [°C];note\n" + "3;26,85;Öl\n" * 40,
            "p [MPa];T [°C];Comment\n3;26,85;ÄÖÜ\n",
            "p [MPa];T [°C];Cost £;Operator’s note\n3;26,85;1;1\n",
        ]:
            self.assertIn(b";115,3;ok", run("batch", "-", *H, stdin=text.encode("cp1252")).stdout, text)

    def test_utf8_is_not_outvoted_by_a_column_of_words(self) -> None:
        for word in ("Running", "Normal", "in Betrieb"):
            for top, row in [
                ("time,p [MPa],T [℃],Status", "0,3,26.85"),
                ("Plant report – March\ntime,p [MPa],T [K],Status", "0,3,300"),
                ("time,Δp1 [bar],T [K],Drum pres [MPa],Status", "0,0.5,300,3"),
            ]:
                log = f"{top}\n" + f"{row},{word}\n" * 20
                self.assertIn(b",115.3,ok", run("batch", "-", *H, stdin=log.encode()).stdout, (top, word))

    def test_utf16_that_icu_misses_is_read_as_typed_or_left_alone(self) -> None:
        text = "Продолжительность\tp\tT\tПримечание\r\n\tMPa\t°C\t\r\n10:00\t3\t26.85\tКотёл в работе\r\n"
        log = self.folder / "log.csv"
        log.write_bytes(text.encode("utf-16le"))
        self.assert_refused("--encoding utf-16le", "batch", str(log), "-o", str(log))
        self.assertEqual(log.read_bytes(), text.encode("utf-16le"))
        self.assertIn(
            "\t115.3\tok", run("batch", str(log), *H, "--encoding", "utf-16").stdout.decode("utf-16le")
        )

    def test_a_sign_in_a_heading_stops_only_where_it_could_change_a_number(self) -> None:
        for names in (
            "Boiler – pressure [MPa];T [K]",
            "Boiler N° 1 pressure [MPa];T [K]",
            "Ø p [MPa];T° eau [K]",
            "Presión nº 1 [MPa];T ±1 [K]",
            "Druck “A” Ü1 [MPa];Temp före ÖH [K]",
            "Tryck på pump [MPa];Sisäänmenolämpötila [K]",
            "Rapport (été)\nDruck ZÜ [MPa];Tª entrada [K]",
        ):
            log = f"{names}\n3;300\n".encode("cp1252")
            result = run("batch", "-", *H, "--column", "p=1", "--column", "T=2", stdin=log)
            self.assertIn(b"115,3;ok", result.stdout, names)
        for text, encoding in [
            ("time,p [bar],ΔT1 [K]\n1,1,450\n", "cp1253"),
            ("time,p bar,ΔT K\n1,1,450\n", "cp1253"),
            ("Drücke in bar (ü)\nZeit;p [bar];T [°C]\n1;10;250\n", "cp850"),
        ]:
            self.assert_refused("--encoding", "batch", "-", stdin=text.encode(encoding))

    def test_a_french_heading_needs_no_encoding(self) -> None:
        for note in ("", "arrêt", "le réglage de la vanne est terminé"):
            log = "Pression à la sortie [MPa];Température à l'entrée [°C];note\n" + f"3;26,85;{note}\n" * 40
            result = run("batch", "-", *H, "--column", "p=1", "--column", "T=2", stdin=log.encode("cp1252"))
            self.assertIn(b";115,3;ok", result.stdout, note)

    def test_no_unit_hangs_on_the_code_page(self) -> None:
        for heading, cell in [  # the same state, from IF97's Table 5
            ("T°C", "26.85"),
            ("T (°F)", "80.33"),
            ("v [m³/kg]", "0.00100215168"),
            ("s [kJ/(kg·K)]", "0.392294792"),
            ("s [kJ/kg°C]", "0.392294792"),
        ]:
            log = f"p [N/mm²],{heading}\n3,{cell}\n".encode("cp1252")
            for encoding in ("ascii", "ibm852", "x-mac-ce", "cp1250", "iso-8859-5"):
                self.assertIn(b",115.3,ok", run("batch", "-", *H, "--encoding", encoding, stdin=log).stdout, heading)
        self.assert_refused("is not one of", "batch", "-", stdin="p [MPa],T [ΔK]\n3,300\n".encode())

    def test_a_mistaken_code_page_makes_no_gauge_pressure_absolute(self) -> None:
        for top, encoding in [
            *((heading, "cp1252") for heading in ("Druck (ü)", "pü", "Überdruck", "Pressão manométrica")),
            *((heading, "cp1251") for heading in ("Давление избыточное", "Давление избыточное\np")),
            ("表压", "gbk"),
            ("ゲージ圧", "shift_jis"),
        ]:
            for stamp in ("10:00", "2024-03-01T10:00:00Z", "de la que en el"):
                log = (f"{top} [bar],T [K],time\n" + f"2,300,{stamp}\n" * 50).encode(encoding)
                for typed in ((), ("--encoding", "utf-8"), ("--encoding", encoding)):
                    result = run("batch", "-", "--column", "p=1", "--props", "p[Pa]", *typed, stdin=log)
                    self.assertEqual(result.stdout.endswith(b",301325,ok\n"), result.returncode == 0, (top, typed))
                    self.assertTrue(result.returncode == 0 or b"--encoding" in result.stderr)

    def test_a_mistaken_code_page_makes_no_difference_a_temperature(self) -> None:
        log = "p [MPa],ΔT [K]\n3,300\n"
        for encoding in ("utf-8", "cp1253", "gbk"):
            self.assert_refused("--encoding", "batch", "-", stdin=log.encode(encoding))
            self.assert_refused("no T found", "batch", "-", "--encoding", encoding, stdin=log.encode(encoding))

    def test_a_mistaken_code_page_hides_no_word_for_steam(self) -> None:
        typed = ("--column", "p=2[MPa abs]", "--column", "T=3[C]")
        for header, encoding in (("P пара,T пара", "cp1251"), ("蒸汽压力,蒸汽温度", "gbk"), ("PT1,蒸気温度", "shift_jis")):
            log = f"Time,{header}\n10:00,9.2,235\n".encode(encoding)
            self.assert_refused("give the file's --encoding", "batch", "-", *typed, stdin=log)
            self.assert_refused("says steam", "batch", "-", *typed, "--encoding", encoding, stdin=log)

    def test_an_asian_sign_beside_an_english_word_is_not_lost(self) -> None:
        for header, encoding in [
            ("Pressure（G） [MPa],T [C]", "cp932"),
            ("Pressure（G） [MPa],T [C]", "gbk"),
            ("Pressure表压 [MPa],T [C]", "gbk"),
            ("p [MPag],T [℉]", "big5"),
        ]:
            log = f"{header}\n0.1,300\n".encode(encoding)
            self.assert_refused("--encoding", "batch", "-", stdin=log)
            self.assertIn(b",201325,ok", run("batch", "-", "--props", "p[Pa]", "--encoding", encoding, stdin=log).stdout)

    def test_noise_among_the_rows_makes_no_log_utf_16(self) -> None:
        for padding in range(4):
            for noise in (b"\xff\x00", b"\x00\xf8", b"\xff\xfe"):
                log = LOG + b"3,300\n" * 5 + b" " * padding + noise + b"\n3,300\n"
                self.assertEqual(self.in_place(log).count(b",115.3,ok"), 7)

    def test_a_message_that_may_show_wrong_letters_says_so(self) -> None:
        log = "p(MPa),T(℃)\n3,26.85\n".encode("gbk")
        self.assert_refused("if letters are wrong", "batch", "-", stdin=log)
        self.assertIn(b",115.3,ok", run("batch", "-", *H, "--encoding", "gbk", stdin=log).stdout)

    def test_joined_files_may_each_begin_with_a_mark(self) -> None:
        self.assertEqual(self.in_place((b"\xef\xbb\xbf" + LOG) * 2).count(b",115.3,ok"), 2)
        self.assertEqual(self.in_place(b'\xef\xbb\xbf"p [MPa]","T [K]"\n3,300\n' * 2).count(b",115.3,ok"), 2)

    def test_random_logs_in_usual_encodings_give_their_values_and_keep_their_bytes(self) -> None:
        chance = random.Random(19)
        for _ in range(60):
            page, p, note = chance.choice([("cp1252", "Druck Kühler", "Öl"), ("cp1250", "Ciśnienie", "Kocioł główny")])
            p, T = chance.choice((p, "PT101", "p")), chance.choice(("T", "TT101", "Outlet temperature"))
            row = f"{chance.choice(('10:00', '2024-03-01T10:00:00Z'))};3;26,85;{chance.choice((note, 'OK', ''))}"
            header, count = f"t;{p} [MPa];{T} [°C];note", chance.choice((1, 300))
            encoding = chance.choice((page, page, "utf-8", "utf-16-le", "utf-16-be"))
            mark = chance.choice(("", "\ufeff")) if encoding != page else ""
            log = (f"{mark}{header}\n" + f"{row}\n" * count).encode(encoding)
            expected = (f"{mark}{header};h [kJ/kg];status\n" + f"{row};115,3;ok\n" * count).encode(encoding)
            self.assertTrue(self.in_place(log, "--column", "p=2", "--column", "T=3") == expected, (encoding, header, row))

    def test_a_late_row_with_more_empty_cells_keeps_them_and_gets_no_misplaced_value(self) -> None:
        last = self.in_place(LOG + b"3,300\n" * 300 + b"3,300,,\n").splitlines()[-1]
        self.assertEqual(last, b"3,300,,,,the row has more cells than those above it")

    def test_a_doubled_carriage_return_is_one_line_end(self) -> None:
        log, expected = LOG.replace(b"\n", b"\r\r\n"), b"p [MPa],T [K],h [kJ/kg],status\r\r\n3,300,115.3,ok\r\r\n"
        self.assertEqual((self.in_place(log), run("batch", "-", *H, stdin=log).stdout), (expected, expected))

    def test_a_mistaken_encoding_is_named(self) -> None:
        wide = LOG.decode().encode("utf-16-le")
        self.assert_refused("give --encoding utf-16le", "batch", "-", "--encoding", "ascii", stdin=wide)
        self.assert_refused("not valid UTF-16LE", "batch", "-", stdin=b"\xff\xfe" + wide[:-1])
        self.assert_refused("unknown encoding 'morse'", "batch", "-", "--encoding", "morse", stdin=LOG)

    def test_half_a_character_is_no_delimiter(self) -> None:
        log = "ポンプ|p [MPa]|T [K]|n\n1|3|300|400\n".encode("shift_jis")
        self.assertTrue(self.in_place(log, "--encoding", "shift_jis").endswith(b"\n1|3|300|400|115.3|ok\n"))

    def test_random_logs_keep_each_row_as_it_came(self) -> None:
        chance = random.Random(11)
        notes = [b"", b" a ", b"=1", b'"a,;\t""b"" "', b"\xb3\x81\xf3", b'5" pipe', b"-x", b"\x00", b' "q" ']
        for _ in range(30):
            mark = chance.choice([b",", b";", b"\t", b"|"])
            cells: list[list[bytes]] = [[b"Unit 2 "], [], [b"note", b' "p"', b"T ", b"more"], [b"", b"MPa", b"K"]]
            for _ in range(20):
                row = [chance.choice(notes), b" 3", b'"300"', b"x", b"y"]
                cells.append(row[: chance.choice((0, 2, 3, 4, 4, 5))])
            rows = [mark.join(row) for row in [*cells, [b"", b"3", b"300"]]]
            ends = [chance.choice([b"\n", b"\r\n"]) for _ in rows[1:]] + [b""]
            result = self.in_place(b"".join(row + end for row, end in zip(rows, ends)), "--encoding", "cp1250")
            pattern = b"".join(re.escape(row) + b"(?:[,;\t|][^\r\n]*)?" + end for row, end in zip(rows, ends))
            self.assertTrue(re.fullmatch(pattern, result), result)
            self.assertEqual(result.count(mark + b"ok"), 1 + sum(len(row) in (3, 4) for row in cells[4:]), result)

    def test_results_stand_under_their_headings(self) -> None:
        log = b"p [MPa],T [K],note\n3,300\n3,300,a,,\n"
        expected = b"p [MPa],T [K],note,,,h [kJ/kg],status\n3,300,,,,115.3,ok\n3,300,a,,,115.3,ok\n"
        self.assertEqual(self.in_place(log), expected)
        by_number = ("--column", "p=1[MPa]", "--column", "T=2[K]")
        self.assertEqual(self.in_place(b"3,300\n", *by_number), b"3,300,115.3,ok\n")

    def test_in_a_copy_no_piece_is_a_formula_at_any_delimiter(self) -> None:
        copy = run("batch", "-", *H, stdin=OWN_CELLS).stdout.splitlines()
        self.assertEqual(copy[1], b"\"valve shut; restart\",'+01:00,10,250,2943,ok")
        self.assertEqual(copy[2], b"\"ok;'=1+1;x\",'-5 mbar,10,250,2943,ok")
        chance = random.Random(13)
        notes = ["".join(chance.choices('=@+-,;\t\n" A', k=6)) + "B" for _ in range(2000)]
        cells = ['"' + note.replace('"', '""') + '"' for note in notes]
        log = "a,p [MPa],T [K]\n,3,300\n" + "".join(f"{cell},{cell},300\n" for cell in cells)
        text = self.output("batch", "-", *H, stdin=log.encode())
        self.assertTrue([row["a"].replace("'", "") for row in parse_csv(text)[1:]] == notes)
        for piece in re.split("[,;\t\n]", text):
            self.assertNotRegex(piece, r'^[" ]*([=@]|[+-][" ]*[AB=@+-])')

    def test_signed_numbers_stay_numbers(self) -> None:
        for row in ("-1,5;-1.234,5;+7;-;-2E-3;3;300", '"-1,5"; -2 ;2024-01-01;a-b;-1\xa0234,5;3;300'):
            log = f"a;b;c;d;e;p [MPa];T [K]\n{row}\n".encode("cp1252")
            self.assertIn(row.encode("cp1252") + b";115,3;ok", run("batch", "-", *H, stdin=log).stdout)

    def test_a_log_that_grows_meanwhile_is_left_alone(self) -> None:
        path = self.folder / "log.csv"
        log = LOG + b"3,300\n" * 300_000
        path.write_bytes(log)
        with subprocess.Popen([PROGRAM, "batch", str(path), "-o", str(path)], stderr=subprocess.PIPE) as process:
            while len(os.listdir(self.folder)) == 1 and process.poll() is None:
                time.sleep(0.001)
            with path.open("ab") as logger:
                logger.write(b"4,300\n")
            self.assertIn(b"changed while it was read", process.communicate()[1])
        self.assertEqual((process.returncode, os.listdir(self.folder)), (1, ["log.csv"]))
        self.assertTrue(path.read_bytes() == log + b"4,300\n")

    @unittest.skipUnless(sys.platform == "linux", "only Linux tells")
    def test_a_log_that_a_logger_holds_open_is_left_alone(self) -> None:
        path = self.folder / "log.csv"
        path.write_bytes(LOG)
        with path.open("ab") as logger:
            self.assert_refused("open for writing", "batch", str(path), "-o", str(path))
            logger.write(b"4,300\n")
        self.assertEqual(path.read_bytes(), LOG + b"4,300\n")

    def test_a_workbook_is_not_written(self) -> None:
        books = {"plant.xlsx": b"PK\x03\x04...", "sheet": b"PK\x03\x04...", "old.csv": b"\xd0\xcf\x11\xe0..."}
        for name, content in books.items():
            (self.folder / name).write_bytes(content)
        for name in (*books, "new.XLSX", "new.ods"):
            self.assert_refused("is a workbook", "batch", "-", "-o", str(self.folder / name), stdin=LOG)
        self.assertEqual({path.name: path.read_bytes() for path in self.folder.iterdir()}, books)

    def test_what_version_1_0_wrote_is_read_whole(self) -> None:
        written = (
            "\ufeffnote,p [bar],T [°C],h [kJ/kg],status\n"
            "'=1+1,30,26.85,115.331273,ok\n"
            "time,p,T,,p = 'p' is not a number\n"
            ",bar,°C,,p = 'bar' is not a number\n"
            '"""e",1,20,,a quote opens and does not close\n'
            "d,1,5,,5 cells under 3 headings (a decimal comma or text with a comma needs quotes),20,5\n"
            '"a, b",800,26.85,184.1428277,ok\n'
        )
        rows = parse_csv(self.output("batch", "-", *H, stdin=written.encode()).removeprefix("\ufeff"))
        self.assertEqual([row["note"] for row in rows], ["'=1+1", "time", "", '"e', "d", "a, b"])
        self.assertEqual([row["h_2 [kJ/kg]"] for row in rows], ["115.3", "", "", "84.01", "", "184.1"])
