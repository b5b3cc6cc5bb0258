"""Inputs that several states fit."""

from browser import PageTest

# Table 5 of the release: 300 K and 80 MPa.
TWO = "T=300K&h=184.142828kJ/kg"
# The liquid at 2 MPa, by iapws 1.5.5.
THREE = "T=274.15K&s=15.352887732673317J/kgK"


class Roots(PageTest):
    def offered(self):
        """Each text, with a star before the chosen one."""
        return self.js("""return [...document.querySelectorAll("#roots:not(.hidden) label:not(.hidden)")].map(
            (label) => (label.control.checked ? "*" : "") + label.textContent)""")

    def test_the_first_is_shown_and_the_other_offered(self):
        self.go(TWO)
        self.assertEqual(self.text("#phase"), "wet, region 4")
        self.assertEqual(self.offered(), ["*wet at p = 0.0353659 bar", "liquid at p = 800 bar"])
        self.find('#roots [value="other"]').click()
        self.assert_printed(self.results()["p"], "800.000")
        self.assertEqual(self.address(), f"{TWO}&root=other")
        self.go(f"{TWO}&root=middle")
        self.assertEqual(self.offered(), ["*wet at p = 0.0353659 bar", "liquid at p = 800 bar"])
        self.go("p=1bar&T=300K&root=other")
        self.assertEqual(self.offered(), [])

    def test_a_third_state_is_chosen_kept_and_recalled(self):
        self.go(f"{THREE}&root=middle")
        self.assertEqual([text.startswith("*") for text in self.offered()], [False, True, False])
        self.assert_printed(self.results()["p"], "20.000")
        self.find("#keep").click()
        self.go(self.address().replace("&root=middle&", "&"))
        self.assertEqual((self.text("#phase"), self.rows("#process")[0][0]), ("wet, region 4", "20"))
        self.find("#process .recall").click()
        self.assert_printed(self.results()["p"], "20.000")

    def test_a_kept_state_without_a_root_is_the_first(self):
        kept = TWO.replace("&", ";")
        self.go(f"{TWO}&root=other&state={kept}&state={kept};root=other")
        self.assertEqual([row[0] for row in self.rows("#process")], ["0.0353659", "800"])

    def test_another_pair_keeps_the_state(self):
        self.go("p=800bar&T=300K")
        self.choose("#first-name", "h")
        self.assert_printed(self.results()["p"], "800.0")
        self.assertEqual(self.address(), "h=184.1428kJ/kg&T=300K&root=other")
        self.choose("#first-name", "p")
        self.assertNotIn("root", self.address())
