"""Prints how long the calculator takes to open, and to answer a key. It asserts nothing.

/usr/bin/python3 tests/web/benchmark.py, after tests/web/run; PAGE names another file.
"""

import statistics

from browser import PAGE, PageTest

# A task that is posted from a frame's callback runs when that frame has been laid out and painted.
PROBES = """
window.times = { keys: [] };
const painted = (record) => requestAnimationFrame(() => setTimeout(() => record(performance.now())));
addEventListener("keydown", (event) => painted((now) => times.keys.push(now - event.timeStamp)), true);
new MutationObserver(() => {
    for (const [name, selector] of [["results", "#groups tr"], ["chart", "#picture svg"]]) {
        if (name in times || !document.querySelector(selector)) continue;
        times[name] = null;
        painted((now) => { times[name] = now; });
    }
}).observe(document, { childList: true, subtree: true });
"""


def report(what, times):
    print(f"{what:32} median {statistics.median(times):5.0f} ms, slowest of {len(times)} {max(times):5.0f} ms")


def main():
    page = PageTest()
    page.setUp()
    page.driver.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument", {"source": PROBES})
    pause = "setTimeout(arguments[0], 150)"
    print(f"{PAGE.stat().st_size} bytes")
    for fluid in ("if97", "iapws95"):
        loads = []
        for _ in range(7):
            page.load(f"p=160bar&T=540C&fluid={fluid}")
            page.wait_for_chart()
            page.driver.execute_async_script(pause)
            loads.append(page.js("return times"))
        for name in ("results", "chart"):
            report(f"{fluid}: opening to {name}", [load[name] for load in loads])
        page.find("#second").click()
        for key in "\b\b25.4\b\b\b\b40" * 4:
            page.driver.switch_to.active_element.send_keys(key)
            page.driver.execute_async_script(pause)
        report(f"{fluid}: key to results", page.js("return times.keys"))


if __name__ == "__main__":
    main()
