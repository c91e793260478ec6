/** Tells whoever listens that some state has changed. */
export class Signal {
  /** @type {(() => void)[]} */
  #listeners = [];

  /** @param {() => void} listener */
  listen(listener) {
    this.#listeners.push(listener);
  }

  send() {
    for (const listener of this.#listeners) listener();
  }
}

/**
 * Returns a function that runs a task once calls to it have paused. Runs never overlap: a call
 * during one earns another after it.
 * @param {number} pause in milliseconds
 * @param {() => unknown} task
 */
export function whenIdle(pause, task) {
  let timer = 0;
  let running = false;
  const run = async () => {
    if (running) return schedule();
    running = true;
    try {
      await task();
    } finally {
      running = false;
    }
  };
  const schedule = () => {
    clearTimeout(timer);
    timer = setTimeout(run, pause);
  };
  return schedule;
}
