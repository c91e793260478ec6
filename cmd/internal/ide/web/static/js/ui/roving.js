/** @type {Record<string, (index: number) => number>} */
const MOVES = {
  ArrowDown: (index) => index + 1,
  ArrowRight: (index) => index + 1,
  ArrowUp: (index) => index - 1,
  ArrowLeft: (index) => index - 1,
  Home: () => 0,
  End: () => -1,
};

/**
 * Makes a list one stop for Tab, within which the arrow keys move.
 * @param {HTMLElement} list
 * @param {string} selector of its items, which may come and go
 */
export function roveFocus(list, selector) {
  const items = () => /** @type {HTMLElement[]} */ ([...list.querySelectorAll(selector)]);
  const settle = () => {
    const all = items();
    const stop = all.find((item) => item === document.activeElement) ?? all.find((item) => item.ariaSelected === "true") ?? all[0];
    for (const item of all) item.tabIndex = item === stop ? 0 : -1;
  };
  settle();
  new MutationObserver(settle).observe(list, { childList: true, subtree: true, attributeFilter: ["aria-selected"] });
  list.addEventListener("focusin", settle);
  list.addEventListener("keydown", (event) => {
    const all = items();
    const index = all.findIndex((item) => item === event.target);
    if (index < 0 || !(event.key in MOVES)) return;
    event.preventDefault();
    all.at(MOVES[event.key](index) % all.length)?.focus();
  });
}
