"""The address is a stored format: bookmarks must keep their meaning."""

import random
from urllib.parse import quote

from browser import PageTest

HOSTILE = [
    '<img src=x onerror="window.hit=1">',
    "</text></g></svg><script>window.hit=1</script>",
    "\"'&amp;#;=%41+ ü😀\\",
]


class Address(PageTest):
    def test_version_1(self):
        """Never change a row. Each is Table 5 of the release, 300 K and 3 MPa, where h is 115.331273 kJ/kg."""
        for address, h in [
            ("p=3MPa&T=300K", "115.3313"),
            ("T=26,85%C2%B0C&p=30%20bar&version=1", "115.3313"),
            ("p=30&t=26.85", "115.3313"),
            ("p=3e+6&T=300&units=base", "115331.3"),
            ("p=3&T=300&units=si&fluid=IF97&chart=ph", "115.3313"),
            ("p=28.98675barg&s=0.392294792kJ/kgK&units=us", "49.58352"),
            ("p=3MPa&T=300K&molar=1", "2077.723"),
            ("p=3MPa&T=300K&unit=h=kcal/kg", "27.54640"),
            ("T=300K&h=115.331273kJ/kg&root=other", "115.3313"),
            ("p=3,000MPa&T=300K", "115.3313"),
        ]:
            self.go(address)
            self.assert_printed(self.results()["h"], h, address)
            self.assert_printed(self.results()["isentropic_exponent"], "756.13", address)
            self.assertEqual(self.text("#notice"), "")

    def test_version_1_is_also_what_is_written(self):
        address = (
            "p=3MPa&T=300K&fluid=iapws95&units=si&wavelength=404nm&chart=Ts&molar=1&ideal=1&root=other"
            "&conductivity=1985&csv=comma&closed=1&unit=h=kcal/kg&window=0,5000,280,700"
            "&state=p=1bar;x=50%25;label=a;b%20%26%20c&state=T=300K;h=184.142828kJ/kg;root=other"
        )
        self.load(address)
        self.type("#first", "3")
        self.assertEqual(self.address(), address)
        self.assertEqual(self.find("#process input").get_attribute("value"), "a;b & c")
        self.assertEqual([round(float(row[0]), 1) for row in self.rows("#process")], [0.1, 80.0])

    def test_a_kept_state_without_units_outlasts_the_unit_set(self):
        self.go("state=p=30;T=26,85")
        self.choose("#units", "si")
        self.assertEqual(self.rows("#process")[0][:2], ["3", "300"])

    def test_what_cannot_be_used_is_named_and_the_address_is_kept(self):
        for part in ("version=2", "fluid=air", "h=1", "unit=h=bar", "window=1,2", "window=1,1,2,2", "state=p", "%"):
            self.go(f"p=3MPa&T=300K&{part}")
            self.assertIn(f"“{part}”", self.text("#notice"))
            self.assertEqual(self.js("return location.hash"), f"#p=3MPa&T=300K&{part}")
            self.assert_printed(self.results()["h"], "115.331273")
        self.go("&".join(["state=p=1bar;x=1"] * 101))
        self.assertEqual((len(self.rows("#process")), self.find("#keep").is_enabled()), (100, False))
        self.assertIn("state=p=1bar;x=1", self.text("#notice"))

    def test_text_stays_text(self):
        for text in HOSTILE:
            places = ["p={}", "T=1{}", "wavelength={}", "fluid={}", "{}=1", "unit={}", "window={}", "state=p={};T=1"]
            self.go("&".join(part.format(quote(text)) for part in [*places, "state=p=1bar;x=1;label={}"]))
            self.wait_for_chart()
            self.assertEqual(self.fields()[1], text)
            self.assertIn(text, self.text("#notice"))
            self.assertIn(text, self.texts("#picture text"))
            traces = self.js("return [window.hit, document.images.length, document.scripts.length]")
            self.assertEqual(traces, [None, 0, 3])

    def test_random_sheets_come_back_from_their_address(self):
        """Any unit of any input, with a number that leaves the state valid or not."""
        generator = random.Random(14)
        self.go("p=10bar&x=0.5&state=p=1bar;x=1")
        cases = []
        for name in self.js("return [...document.getElementById('second-name').options].map((o) => o.value)"):
            self.go(f"{'T' if name == 'p' else 'p'}=10&{name}=1")
            for unit in self.js("return [...document.getElementById('second-unit').options].map((o) => o.value)"):
                label = "".join(generator.choices("a1 &#%;=+,/?\"'<>\\ü😀\u00a0", k=generator.randrange(8)))
                cases.append([name, f"{10 ** generator.uniform(-2, 3):.{generator.randrange(1, 12)}g}", unit, label])
        self.assertGreater(len(cases), 60)
        cases = generator.sample(cases, 25)
        self.go("p=10bar&x=0.5&state=p=1bar;x=1")
        differences = self.driver.execute_async_script(
            """const [cases, done] = arguments;
            const set = (selector, value, type) => {
                document.querySelector(selector).value = value;
                document.querySelector(selector).dispatchEvent(new Event(type));
            };
            const go = (address) => new Promise((arrived) => {
                history.replaceState(null, "", "#elsewhere");
                addEventListener("hashchange", arrived, { once: true });
                location.replace(address);
            });
            const seen = () => JSON.stringify([
                document.querySelector("#groups").textContent, document.querySelector("#second-note").textContent,
                Number(document.querySelector("#second").value),
                ...["#second-name", "#second-unit", "#process input"].map((one) => document.querySelector(one).value),
            ]);
            (async () => {
                const differences = [];
                for (const [name, number, unit, label] of cases) {
                    await go(`#${name === "p" ? "T" : "p"}=10&${name}=${number}&state=p=1bar;x=1&state=p=1bar;x=0`);
                    set("#second-unit", unit, "change");
                    set("#process input", label, "input");
                    // This writes the address at once.
                    document.querySelector("#process tr:nth-child(2) .remove").click();
                    const [address, before] = [location.hash, seen()];
                    await go(address);
                    if (seen() !== before) differences.push(address);
                }
                return differences;
            })().then(done, (error) => done(String(error)));""",
            cases,
        )
        self.assertEqual(differences, [])
        self.load()
