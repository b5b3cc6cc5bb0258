"""Inputs that several states fit."""

import random
import re

from program import ProgramTest, run

# Table 5 of the release: 300 K and 80 MPa.
TWO = "T=300K h=184.142828kJ/kg"
# The liquid at 2 MPa, by iapws 1.5.5.
THREE = "T=274.15K s=15.352887732673317J/kgK"
CHOICE = (
    "T = 300 K and h = 184.142828 kJ/kg fit several states; "
    "give --first-root for wet at p = 0.0353659 bar or --other-root for liquid at p = 800 bar"
)


class Roots(ProgramTest):
    def test_a_state_is_refused_with_the_flag_for_each(self) -> None:
        for options in ("", "--clamp", "--extrapolate", "--clamp --extrapolate", "--backward", "--format csv"):
            result = run("state", *TWO.split(), *options.split())
            self.assertEqual((result.returncode, result.stdout), (1, b""), options)
            self.assertEqual(result.stderr.decode(), f"mollier: {CHOICE}\n", options)
        self.assert_printed(self.json(f"state {TWO} --first-root")["p"], "3536.58941")  # Table 35
        self.assert_printed(self.json(f"state {TWO} --other-root --clamp")["p"], "80.0000e6")
        self.assert_refused("excludes", "state", *TWO.split(), "--first-root", "--other-root")

    def test_three_states(self) -> None:
        self.assert_refused(" or --middle-root for liquid at p = 20 bar or --other-root", "state", *THREE.split())
        self.assert_printed(self.json(f"state {THREE} --middle-root")["p"], "2.00000e6")

    def test_at_a_given_pressure_the_temperature_tells_them_apart(self) -> None:
        v = self.json("state p=1bar T=1C")["v"]
        self.assert_refused("--other-root for liquid at T = 1 degC", "state", "p=1bar", f"v={v}m3/kg")

    def test_a_table_marks_the_row_and_gives_it_no_values(self) -> None:
        for options in ("", "--clamp", "--props p,dh/dT_p --clamp", "--props p_sat --clamp"):
            table = f"table T=300K h=184.142828,2000kJ/kg {options}"
            doubtful, clear = self.csv(table)
            self.assertEqual((doubtful["status"], clear["status"]), (CHOICE, "ok"), options)
            self.assertEqual(set(list(doubtful.values())[2:-1]), {""}, options)
            self.assert_refused("1 computed, 1 bad", *table.split(), "--strict")
        self.assert_printed(self.json(f"table {TWO} --other-root")[0]["p"], "80.0000e6")

    def test_a_state_comes_back_alone_or_under_a_flag_that_is_named(self) -> None:
        generator = random.Random(18)
        for _ in range(12):
            T = generator.uniform(275, 640)
            liquid = self.json(f"state p={generator.uniform(25, 99)}MPa T={T}K --props p,T,h")
            wet = self.json(f"state T={T}K x={generator.choice([0.55, 1])} --props p,h,s,x")
            for state, pair in ((liquid, "Th"), (wet, "hx"), (wet, "sx")):
                inputs = f"state {' '.join(f'{name}={state[name]!r}' for name in pair)} --units base --props p"
                flags = re.findall(r"--\w+-root", run(*inputs.split()).stderr.decode()) or [""]
                errors = [abs(self.json(f"{inputs} {flag}")["p"] / state["p"] - 1) for flag in flags]
                self.assertEqual(sum(error < 1e-6 for error in errors), 1, inputs)

    def test_a_file_of_states_means_the_first_root(self) -> None:
        def chart(states: str) -> str:
            return self.output("diagram", "Ts", "--lines", "none", "--states", "-", stdin=states.encode())

        x = self.json(f"state {TWO} --first-root")["x"]
        self.assertEqual(chart("T [K],h [kJ/kg]\n300,184.142828\n"), chart(f"T [K],x\n300,{x}\n"))
