"""Typing, and what is wrong with it."""

import unittest

from browser import FIREFOX, PageTest
from selenium.webdriver.common.keys import Keys


class Inputs(PageTest):
    def assert_no_result(self):
        self.assertEqual((self.results(), self.rows("#table"), self.text("#phase")), ({}, [], "no state"))
        self.assertFalse(self.find("#mark").is_displayed())
        self.assertFalse(self.find("#keep").is_enabled())

    def test_each_key_gives_a_result(self):
        self.go("p=3MPa&T=300K")
        self.type("#first", "8")
        self.assertEqual(self.results()["p"], "8")
        self.find("#first").send_keys("0")
        self.assert_printed(self.results()["h"], "184.142828")

    def test_decimal_commas(self):
        self.go("p=1bar&T=300K")
        self.type("#first", "0,035")
        self.assert_printed(self.results()["h"], "2549.91145")
        self.assertEqual(self.text("#first-note"), "")

    def test_a_number_with_two_readings_has_no_result_until_it_is_clear(self):
        self.go("p=100&T=1000&units=us")
        for text, note in [("2,400", "2,400 could be 2.4 or 2400"), ("−1,013 psig", "-1,013 could be -1.013 or -1013")]:
            self.type("#first", text)
            self.assertEqual(self.text("#first-note"), f"{note}; type one of these")
            self.assert_no_result()
        self.assertEqual(self.address(), "p=&T=1000F&units=us")
        for text, p in [("2400", "2400"), ("2,4", "2.4"), ("2,4000", "2.4"), ("2.400", "2.4"), ("0,400", "0.4")]:
            self.type("#first", text)
            self.assertEqual(self.results()["p"], p, text)
        self.addCleanup(self.load)
        self.type("#to", "1,200")
        self.assertEqual((self.rows("#table"), self.text("#table-note")[:26]), ([], "1,200 could be 1.2 or 1200"))

    @unittest.skipIf(FIREFOX, "only Chromium changes its language while it runs")
    def test_a_point_is_in_doubt_where_the_language_groups_thousands_with_it(self):
        override = {"userAgent": self.js("return navigator.userAgent")}
        self.driver.execute_cdp_cmd("Emulation.setUserAgentOverride", override | {"acceptLanguage": "de-DE"})
        self.addCleanup(self.load)
        self.addCleanup(self.driver.execute_cdp_cmd, "Emulation.setUserAgentOverride", {"userAgent": ""})
        self.load("p=1.013bar&T=300C")
        self.assertEqual(self.results()["p"], "1.013")
        self.type("#first", "1.013")
        self.assertEqual(self.text("#first-note"), "1.013 could be 1.0130 or 1013; type one of these")
        self.find("#first").send_keys("0")
        self.assertEqual(self.results()["p"], "1.013")

    def test_a_vacuum(self):
        self.go("p=1bar&x=0")
        self.type("#first", "97.825 kPa vac")
        self.assertEqual(self.address(), "p=97.825kPavac&x=0")
        self.assert_printed(self.results()["T"], "26.67")  # the book's Table 2 at 0.035 bar
        self.addCleanup(self.load)
        self.choose("#line", "liquid_by_p")
        self.assertGreater(len(self.rows("#table")), 10)

    def test_a_typed_unit_moves_to_the_list(self):
        self.go("p=1bar&T=300K")
        self.type("#first", "35 hPa")
        self.assert_printed(self.results()["h"], "2549.91145")
        self.find("#first").send_keys(Keys.ENTER)
        self.assertEqual(self.fields()[:3], ["p", "35", "hPa"])
        self.choose("#first-unit", "barg")
        self.assertEqual(self.address(), "p=35barg&T=300K")

    def test_another_input_keeps_the_state(self):
        self.go("p=3MPa&T=500K")
        self.choose("#second-name", "h")
        self.assertEqual(self.fields(), ["p", "3", "MPa", "h", "975.5422", "kJ/kg"])
        self.choose("#first-name", "h")
        self.assertEqual(self.fields(), ["h", "975.5422", "kJ/kg", "p", "3", "MPa"])

    def test_bad_input_has_its_reason_beside_its_field(self):
        for field, other, text, reason in [
            ("#first", "#second", "abc", "'abc' is not a number"),
            ("#first", "#second", "1200", "p = 1200 bar is above 1000 bar"),
            ("#first", "#second", "-1", "p = -1 bar is not above a perfect vacuum; did you mean -1barg?"),
            ("#first", "#second", "1 mPa", "mPa would be a millipascal; did you mean MPa?"),
            ("#first", "#second", "1:5", "'1:5' is a range"),
            ("#second", "#first", "-5", "T = -5 degC is below 0 degC"),
            ("#second", "#first", "1e999", "'1e999' is not a number that can be computed with"),
            ("#second", "#first", "5 bar", "the unit 'bar' is not one of K, degC, degF, degR"),
            ("#second", "#first", "", "enter a value"),
        ]:
            with self.subTest(text):
                self.go("p=160bar&T=540C")
                self.type(field, text)
                self.assertEqual((self.text(f"{field}-note"), self.text(f"{other}-note")), (reason, ""))
                self.assertEqual(self.find(field).get_attribute("aria-invalid"), "true" if text else "false")
                self.assert_no_result()
        self.type("#second", "540")
        self.assertEqual((self.text("#second-note"), self.text("#phase")), ("", "vapour, region 2"))

    def test_bad_pairs_and_options(self):
        for address, note, reason in [
            ("h=100&u=100", "#second-note", "h and u are no input pair; u goes with p, T, rho, v"),
            ("p=1&p=2", "#second-note", "p and p are no input pair"),
            ("p=300bar&x=0.5", "#first-note", "the critical pressure, where saturation ends"),
            ("p=1bar&x=50", "#second-note", "did you mean 50%?"),
            ("p=1bar&x=1&ideal=1", "#second-note", "the ideal gas takes p and T"),
            ("p=1bar&T=20C&wavelength=2um", "#wavelength-note", "outside 0.2 um to 1.1 um"),
            ("p=1bar", "#second-note", "enter a value"),
        ]:
            with self.subTest(address):
                self.go(address)
                self.assertIn(reason, self.find(note).text)
                self.assert_no_result()

    def test_near_the_saturation_line_there_is_a_warning(self):
        self.go("p=10bar&T=179.8C")
        self.assertRegex(self.text("#doubt"), r"below the saturation temperature of 179\.886 .* choose x in place of T")

    def test_the_page_outlasts_many_refusals(self):
        self.go("p=3MPa&T=300K")
        self.js("""const field = document.getElementById("first");
            for (let i = 0; i <= 200; ++i) {
                field.value = i < 200 ? `x${i}` : "80";
                field.dispatchEvent(new Event("input"));
            }""")
        self.assert_printed(self.results()["h"], "184.142828")
