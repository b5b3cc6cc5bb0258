// Keeps the browser's address up to date.

/** In milliseconds. Safari refuses more than 100 changes in 30 s. */
const addressPause = 320;

export class AddressBar {
  /** @param {(address: string) => void} open is called when the user goes to another address */
  constructor(open) {
    /** @type {string | null} */
    this.pending = null;
    this.timer = 0;
    window.addEventListener("hashchange", () => {
      this.pending = null;
      open(location.hash.slice(1));
    });
  }

  flush() {
    if (this.pending !== null) history.replaceState(null, "", `#${this.pending}`);
    this.pending = null;
  }

  /** @param {string} address */
  replace(address) {
    this.pending = address;
    if (this.timer) return;
    this.flush();
    this.timer = window.setTimeout(() => {
      this.timer = 0;
      if (this.pending !== null) this.replace(this.pending);
    }, addressPause);
  }

  /**
   * Makes a step that the Back button undoes.
   * @param {string} before
   * @param {string} after
   */
  push(before, after) {
    this.pending = before;
    this.flush();
    history.pushState(null, "", `#${after}`);
  }
}
