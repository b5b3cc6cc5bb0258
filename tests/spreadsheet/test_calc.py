import os
import random
import re
import zipfile
from pathlib import Path

import published
import uno
import write_sample
from mollier_functions import FUNCTIONS, SERVICE
from office import running, save
from session import ROOT, WithWorkbook, office, shown

# International Steam Tables, Table 2.5: 30 bar at 300 K and 500 K, and 800 bar at 300 K.
COLD, HOT, SQUEEZED = 115.331273, 975.542239, 184.142828
LIVE_STEAM = '"p [bar]";160;"T [°C]";540'


class Values(WithWorkbook):
    def test_every_function_of_xsteam_gives_published_values(self) -> None:
        precise, rounded = list(published.in_one_phase()), list(published.at_saturation())
        self.assertEqual({formula.split("(")[0] for formula, _ in precise + rounded}, set(published.XSTEAM))
        self.check_all(precise)
        self.check_all(rounded, 1e-4)  # half of the last digit of cp, which has four

    def test_a_single_phase_has_a_vapour_fraction_as_in_xsteam(self) -> None:
        self.check_all([("x_ph(10;100)", 0.0), ("x_ps(10;8)", 1.0), ("vx_ps(10;1)", 0.0), ("vx_ph(10;3000)", 1.0)])

    def test_random_states_come_back_through_the_inverse_functions(self) -> None:
        draw = random.Random(1).uniform
        cases: list[tuple[str, float | str]] = []
        for _ in range(30):
            p, T, boiling = 10 ** draw(-2, 3), draw(5, 800), draw(1, 373.9)
            cases += [(f"T_ph({p};h_pT({p};{T}))", T), (f"T_hs(h_pT({p};{T});s_pT({p};{T}))", T)]
            cases += [(f"Tsat_s(s{phase}_T({boiling}))", boiling) for phase in "LV"]
        self.check_all(cases)

    def test_the_way_that_numbers_are_shown_does_not_round_them(self) -> None:
        self.workbook.StandardDecimals = 1
        self.sheet["A1:A2"].FormulaArray = (("26.85",), ("=A1*1",))
        self.sheet["A1:A2"].NumberFormat = 10  # whole per cent
        self.sheet["B1"].ArrayFormula = f"=SUM({SERVICE}.H_PT(30;A1:A2*1))/2"
        self.check([shown(self.sheet["B1"]), *self.results(["h_pT(30;A1)", "h_pT(30;A2)"])], [COLD] * 3)
        self.check_all([(f'MOLLIER("water";"p [Pa]";"p [Pa]";{p};"T [K]";300)', p) for p in (1 / 3e5, 1e8 / 3)], 1e-14)

    def test_a_decimal_comma(self) -> None:
        with running(Path(os.environ["OXT"]), LC_ALL="de_DE.UTF-8") as german:
            self.sheet = german.open().Sheets[0]
            self.check_all([("h_pT(30;26,85)", COLD), ('h_pT("1.234";20)', "#VALUE!")])

    def test_the_general_function_takes_any_fluid_and_units(self) -> None:
        self.check_all(
            [
                ('MOLLIER("water";"h [kJ/kg]";"p [MPa]";3;"T [K]";300)', COLD),
                ('MOLLIER("if97";"Enthalpy (Btu/lb)";"T [°F]";80.33;"p [barg]";28.98675)', COLD / 2.326),
                ('MOLLIER("IAPWS-95";"p [MPa]";"rho [kg/m³]";838.025;"T [K]";500)', 10.0003858),  # R6-95, Table 7
                ('MOLLIER("R-32";"h [kJ/kg]";"T [°C]";0;"x [%]";0)>199.99', 1.0),
            ]
        )

    def test_processes(self) -> None:
        """Against the Python package iapws 1.5."""
        at_rest = '"p [bar]";10;"T [°C]";300'
        self.check_all(
            [
                (f'MOLLIER_EXPAND("water";"T [°C]";{LIVE_STEAM};"p [MPa]";4;0.88)', 336.616876),
                ('MOLLIER_COMPRESS("water";"h [kJ/kg]";"p [bar]";0.05;"x";0;"p [bar]";160;0.8)', 157.796193),
                (f'MOLLIER_EFFICIENCY("water";{LIVE_STEAM};"p [bar]";40;"T [°C]";336.616876)', 0.88),
                (f'MOLLIER_CRITICAL_FLOW("water";"mass flux [kg/(m2 s)]";{at_rest})', 1314.27553),
                (f'MOLLIER_CRITICAL_FLOW("water";"p [MPa]";{at_rest})', 0.54474848),
            ],
            1e-6,
        )


class BadInput(WithWorkbook):
    def test_each_gives_an_error_value_and_a_reason(self) -> None:
        self.sheet["A2"].String = "20 °C"
        cases = [
            ("h_pT", "1;5000", "#NUM!", "temperature is above"),
            ("h_pT", "-1;20", "#NUM!", "pressure is not above zero"),
            ("h_pT", "1E308;20", "#NUM!", "pressure is above"),
            ("h_pT", "1;Tsat_p(1)", "#NUM!", "several states"),
            ("h_pT", "psat_T(200);200", "#NUM!", "several states"),
            ("h_prho", "1;999.95", "#NUM!", "several states"),
            ("h_px", "1;50", "#NUM!", "not a percentage"),
            ("hV_p", "300", "#NUM!", "critical pressure"),
            ("Tsat_s", "10", "#NUM!", "entropy is above"),
            ("Kappa_ph", "1;1500", "#NUM!", "quality between 0 and 1"),
            ("h_pT", "1;A1", "#VALUE!", "T is an empty cell"),
            ("h_px", "1;A1", "#VALUE!", "x is an empty cell"),
            ("h_pT", "1;A2", "#VALUE!", "T is empty or not a number"),
            ("h_pT", '1;""', "#VALUE!", "T is empty or not a number"),
            ("h_pT", '"1,500";20', "#VALUE!", "p is empty or not a number"),
            ("h_pT", '"nan";20', "#VALUE!", "p is empty or not a number"),
            ("MOLLIER", f'A1;"h [kJ/kg]";{LIVE_STEAM}', "#VALUE!", "fluid is empty or not a text"),
            ("MOLLIER", f'"oil";"h [kJ/kg]";{LIVE_STEAM}', "#NUM!", "the fluid is neither"),
            ("MOLLIER", f'"water";"heat [kJ/kg]";{LIVE_STEAM}', "#NUM!", "names no property"),
            ("MOLLIER", f'"water";"h";{LIVE_STEAM}', "#NUM!", "has no unit"),
            ("MOLLIER_EXPAND", f'"water";"x";{LIVE_STEAM};"p [bar]";1;88', "#NUM!", "efficiency is above 1"),
        ]
        self.check_all([(f"{name}({arguments})", error) for name, arguments, error, _ in cases])
        reasons = self.results([f'MOLLIER_REASON("{name}";{arguments})' for name, arguments, *_ in cases])
        for case, reason in zip(cases, reasons, strict=True):
            self.assertIn(case[3], str(reason), case)

    def test_a_text_is_refused_unless_calc_writes_a_number_so(self) -> None:
        texts = ["020", "+20", " 20", "20 ", "20.", "20.0", "2e1", "20%", "2_0", "\u0662\u0660"]
        self.sheet[0 : len(texts), 0:1].DataArray = [(text,) for text in texts]
        self.sheet[0 : len(texts), 1:2].ArrayFormula = f"={SERVICE}.H_PT(1;A1:A{len(texts)})"
        self.check([shown(self.sheet[row, 1]) for row in range(len(texts))], ["#VALUE!"] * len(texts))
        self.check_all([(f'h_pT(1;"{text}")', "#VALUE!") for text in texts])

    def test_an_error_passes_through_and_can_be_caught(self) -> None:
        self.check_all([("h_pT(1/0;20)", "#DIV/0!"), ("h_pT(1;5000)+1", "#NUM!"), ("IFERROR(h_pT(1;5000);7)", 7.0)])

    def test_the_reason_of_a_good_or_a_misspelt_call(self) -> None:
        self.check_all(
            [
                ('MOLLIER_REASON("H_pt";1;20)', "ok"),
                ('MOLLIER_REASON("h_Tp";1;20)', "no function has this name"),
                ('MOLLIER_REASON("h_pT";1)', "the function takes another number of arguments"),
            ]
        )


class Workbooks(WithWorkbook):
    def fill(self) -> None:
        self.sheet["A1:B5"].DataArray = ((30, 26.85), (30, 226.85), (30, 5000), (30, "hot"), (30, 0))
        self.sheet["B5"].Formula = ""
        self.sheet["C1:C5"].ArrayFormula = f"={SERVICE}.H_PT(A1:A5;B1:B5)"
        self.sheet["D1:E1"].ArrayFormula = f"={SERVICE}.H_PT({{30;800}};B1)"
        self.sheet["F1:F5"].ArrayFormula = f'={SERVICE}.MOLLIER_REASON("h_pT";30;B1:B5)'
        self.sheet["G1"].ArrayFormula = f"=SUM({SERVICE}.H_PT(A1:A2;B1:B2))"
        self.sheet["H1"].FormulaLocal = '=MOLLIER("water";"h [kJ/kg]";"p [bar]";A1;"T [°C]";B1)'
        self.sheet["I1"].FormulaLocal = '="h_pt(" & ROUND(h_pT(A1;B1))'
        # Named formulas, of the workbook and of the sheet. Each reads the row in which it is used.
        of_row = f"{SERVICE}.H_PT(${self.sheet.Name}.$A1;${self.sheet.Name}.$B1)"
        for owner, name in (self.workbook, "Enthalpy"), (self.sheet, "Heat"):
            owner.NamedRanges.addNewByName(name, of_row, self.sheet["A1"].CellAddress, 0)
        self.sheet["J1:J2"].FormulaArray = (("=Enthalpy",), ("=Heat",))

    def check_filled(self, path: Path | None = None) -> None:
        sheet = (self.opened(path) if path else self.workbook).Sheets[0]
        # New inputs, since a file also holds the results.
        sheet["B1:B2"].DataArray = ((226.85,), (26.85,))
        self.check([shown(sheet[row, 2]) for row in range(5)], [HOT, COLD, "#NUM!", "#VALUE!", "#VALUE!"])
        self.check([shown(sheet[0, column]) for column in (6, 7, 8)], [HOT + COLD, HOT, "h_pt(976"])
        self.check([shown(sheet["J1"]), shown(sheet["J2"])], [HOT, COLD])
        self.check([shown(sheet[row, 5]) for row in (1, 4)], ["ok", "T is empty or not a number"])
        sheet["B1"].Value = 26.85
        self.check([shown(sheet["D1"]), shown(sheet["E1"])], [COLD, SQUEEZED])

    def test_ranges_work_as_array_formulas(self) -> None:
        self.fill()
        self.check_filled()

    def test_formulas_survive_saving(self) -> None:
        self.fill()
        for name in "saved.ods", "saved.xlsx":
            with self.subTest(name):
                save(self.workbook, self.folder / name)
                self.check_filled(self.folder / name)

    def test_a_workbook_with_the_names_as_excel_writes_them(self) -> None:
        self.fill()
        save(self.workbook, self.folder / "saved.xlsx")
        for name, prefix in ("of_module.xlsx", b""), ("of_add_in.xlsx", b"[1]!"):
            with zipfile.ZipFile(self.folder / "saved.xlsx") as old, zipfile.ZipFile(self.folder / name, "w") as new:
                for part in old.namelist():
                    # Calc drops a named formula that refers to another file, before the extension sees it.
                    text = old.read(part).replace(b"ORG.MOLLIER.FUNCTIONS.", prefix if "sheets/" in part else b"")
                    new.writestr(part, text.replace(b"H_PT", b"h_pT"))
            with self.subTest(name):
                self.check_filled(self.folder / name)

    def test_a_protected_sheet_with_the_plain_names(self) -> None:
        self.sheet["A1"].Value = 226.85
        self.sheet["A1"].CellProtection = uno.createUnoStruct("com.sun.star.util.CellProtection")  # not locked
        self.sheet["B1"].FormulaLocal = "=h_pT(30;A1)"
        self.sheet.protect("password")
        save(self.workbook, self.folder / "locked.xlsx")
        write_sample.drop_prefix(self.folder / "locked.xlsx")
        workbook = self.opened(self.folder / "locked.xlsx")
        sheet = workbook.Sheets[0]
        self.assertEqual((sheet.isProtected(), workbook.isModified(), workbook.NamedRanges.Count), (True, False, 0))
        sheet["A1"].Value = 26.85
        self.check(shown(sheet["B1"]), COLD)

    def test_the_sample(self) -> None:
        write_sample.write(self.workbook, self.folder)
        for name in "reheat_cycle.ods", "reheat_cycle.xlsx":
            workbook = self.opened(self.folder / name)
            self.assertFalse(workbook.isModified())
            workbook.calculateAll()
            sheet = workbook.Sheets[0]
            self.assertEqual(sheet.queryFormulaCells(4).Count, 0)  # those with an error
            # From the Python package iapws 1.5.
            self.check([shown(sheet[cell]) for cell in ("B24", "G13", "B25")], [0.40499932, 1493.80633, "ok"], 1e-6)
        with zipfile.ZipFile(self.folder / "reheat_cycle.xlsx") as archive:
            self.assertIn(b">H_PT(B13,C13)<", archive.read("xl/worksheets/sheet1.xml"))

    def test_the_formulas_of_the_manual(self) -> None:
        cases = re.findall(r"^=(.*\)) +(\d+\.(\d+))", (ROOT / "docs" / "spreadsheets.md").read_text(), re.MULTILINE)
        self.assertGreater(len(cases), 4)
        for (formula, printed, decimals), found in zip(cases, self.results([case[0] for case in cases]), strict=True):
            self.assertEqual(f"{found:.{len(decimals)}f}", printed, formula)

    def test_the_wizard_shows_arguments_and_units(self) -> None:
        descriptions = office().service("com.sun.star.sheet.FunctionDescriptions")
        every = ({field.Name: field.Value for field in entry} for entry in descriptions.createEnumeration())
        entries = {entry["Name"].upper(): entry for entry in every}
        self.assertLessEqual({function.name.upper() for function in FUNCTIONS} | {"MOLLIER_REASON"}, set(entries))
        self.assertEqual(entries["H_PT"]["Description"], "Specific enthalpy in kJ/kg")
        arguments = [(argument.Name, argument.Description) for argument in entries["H_PT"]["Arguments"]]
        self.assertEqual(arguments, [("p", "Absolute pressure in bar"), ("T", "Temperature in °C")])
