"""Drives the page that the variable PAGE names, from the disk, in one browser for all tests.

That is Chromium, or Firefox if the variable FIREFOX is set.
"""

import atexit
import csv
import functools
import io
import json
import os
import shutil
import subprocess
import tempfile
import time
import unittest
from decimal import Decimal
from pathlib import Path

from marionette import Marionette
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

ROOT = Path(__file__).resolve().parents[2]
PAGE = Path(os.environ.get("PAGE", ROOT / "build-web/mollier.html")).resolve()
FIREFOX = bool(os.environ.get("FIREFOX"))
DOWNLOADS = Path(tempfile.mkdtemp())
atexit.register(shutil.rmtree, DOWNLOADS)


@functools.cache
def chromium():
    options = webdriver.ChromeOptions()
    for argument in ("--headless=new", "--disable-gpu", "--disable-dev-shm-usage", "--disable-smooth-scrolling"):
        options.add_argument(argument)
    # No name resolves, so neither the page nor the browser has a network.
    options.add_argument("--host-resolver-rules=MAP * ~NOTFOUND")
    options.add_argument("--disable-background-networking")
    # The tests change the address faster than Chromium lets a page do.
    options.add_argument("--disable-ipc-flooding-protection")
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # Chromium does not start as root otherwise
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
    atexit.register(driver.quit)
    driver.execute_cdp_cmd("Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(DOWNLOADS)})
    set_screen(driver)
    return driver


@functools.cache
def firefox() -> webdriver.Remote:
    profile = DOWNLOADS / "profile"
    profile.mkdir()
    preferences = {
        "marionette.port": 0,
        "browser.download.folderList": 2,
        "browser.download.dir": str(DOWNLOADS),
        "browser.download.alwaysOpenPanel": False,
        "browser.download.viewableInternally.enabledTypes": "",
        "layout.css.devPixelsPerPx": "4",  # the pointer moves by the pixels of the device
        "general.smoothScroll": False,
        "network.dns.disabled": True,
        "dom.navigation.navigationRateLimit.count": 0,
    }
    lines = [f'user_pref("{name}", {json.dumps(value)});\n' for name, value in preferences.items()]
    (profile / "user.js").write_text("".join(lines))
    command = ["firefox-esr", "--headless", "--marionette", "--no-remote", "--profile", profile]
    quiet = subprocess.DEVNULL
    variables = {"HOME": str(profile), "MOZ_HEADLESS_WIDTH": "5120", "MOZ_HEADLESS_HEIGHT": "4000"}
    process = subprocess.Popen(command, stdout=quiet, stderr=quiet, env=os.environ | variables)
    atexit.register(process.wait)
    atexit.register(process.terminate)
    port = profile / "MarionetteActivePort"
    driver = webdriver.Remote(Marionette(int(wait_for(lambda: port.exists() and port.read_text()))))
    driver._is_remote = False  # or Selenium uploads each typed text that names a file
    driver.set_window_size(1280, 1000)
    return driver


def set_screen(driver, width=1280, height=900, phone=False):
    metrics = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": phone}
    driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
    driver.execute_cdp_cmd("Emulation.setTouchEmulationEnabled", {"enabled": phone})


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not (found := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError
        time.sleep(0.05)
    return found


def parse_csv(text, delimiter=","):
    return list(csv.DictReader(io.StringIO(text, newline=""), delimiter=delimiter))


def published(name):
    lines = (ROOT / "tests/data" / name).read_text(encoding="utf-8").splitlines()
    return parse_csv("\n".join(line for line in lines if not line.startswith("#")))


class PageTest(unittest.TestCase):
    def setUp(self):
        self.driver = firefox() if FIREFOX else chromium()
        self.js = self.driver.execute_script

    def tearDown(self):
        """An uncaught exception, or anything that the security policy has blocked, is in the log."""
        if FIREFOX:
            self.assertEqual(self.js("return (window.errors || []).splice(0)"), [])
        else:
            self.assertEqual([entry for entry in self.driver.get_log("browser") if entry["level"] == "SEVERE"], [])

    def load(self, address=""):
        """Opens the file anew."""
        self.driver.get("about:blank")
        self.driver.get(f"{PAGE.as_uri()}#{address}")
        if FIREFOX:  # it hands out no log
            self.js("""window.errors = [];
                for (const type of ["error", "unhandledrejection", "securitypolicyviolation"]) {
                    addEventListener(type, (event) => errors.push(`${type}: ${event.message || event.reason}`));
                }""")
        wait_for(lambda: self.text("#phase"))

    def go(self, address):
        """As by a link in the open page, which is faster."""
        if not self.driver.current_url.startswith("file:"):
            self.load()
        self.driver.execute_async_script(
            """const [address, done] = arguments;
            history.replaceState(null, "", "#elsewhere");
            addEventListener("hashchange", () => done(), { once: true });
            location.replace(`#${address}`);""",
            address,
        )

    def find(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        return self.js("return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent)", selector)

    def text(self, selector):
        return "".join(self.texts(selector))

    def type(self, selector, text):
        field = self.find(selector)
        field.send_keys(Keys.CONTROL, "a")
        field.send_keys(text or Keys.DELETE)

    def choose(self, selector, value):
        self.find(f'{selector} option[value="{value}"]').click()

    def fields(self):
        """The name, the number and the unit of both inputs."""
        ids = [f"{field}{part}" for field in ("first", "second") for part in ("-name", "", "-unit")]
        return self.js("return arguments[0].map((id) => document.getElementById(id).value)", ids)

    def results(self, group=None, part="value"):
        """By name; without a group, all but the saturation values."""
        groups = f'[data-group="{group}"]' if group else '[data-group]:not([data-group^="saturation"])'
        return self.js(
            """const [groups, part] = arguments;
            return Object.fromEntries([...document.querySelectorAll(`${groups} tr`)].map((row) => {
                const select = row.querySelector(`${part} select`);
                return [row.dataset.name, (select ? select.selectedOptions[0] : row.querySelector(part)).textContent];
            }));""",
            groups,
            f".{part}",
        )

    def rows(self, table):
        """The text of the cells, without labels and buttons."""
        return self.js(
            """return [...document.querySelectorAll(`${arguments[0]} tbody tr`)].map((row) =>
                [...row.querySelectorAll("td:not(.actions)")].map((cell) => cell.textContent));""",
            table,
        )

    def address(self):
        """It follows the last change within a third of a second."""
        return self.driver.execute_async_script("setTimeout(() => arguments[0](location.hash.slice(1)), 340)")

    def wait_for_chart(self):
        wait_for(lambda: self.js("return document.getElementById('chart').getAttribute('aria-busy') === 'false'"))

    def download(self, button, name):
        path = DOWNLOADS / name
        self.find(button).click()
        wait_for(lambda: path.exists() and path.stat().st_size > 0)
        text = path.read_bytes().decode("utf-8-sig")
        path.unlink()
        return text

    def assert_printed(self, shown, printed, context=None):
        """The two agree to the digits of the shorter one. What is shown has seven or more, less its zeros."""
        last_digit = max(10.0 ** Decimal(printed).as_tuple().exponent, 10.0 ** (Decimal(shown).adjusted() - 6))
        slack = 0.5 * 10.0 ** (Decimal(shown).adjusted() - 6)
        self.assertLessEqual(abs(float(shown) - float(printed)), 0.51 * last_digit + slack, (shown, printed, context))
