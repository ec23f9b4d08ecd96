// Starts workers and stops them. Each job gets a new one, so nothing is left over from the last.

/** Does one job at a time. */
export class Runner {
  /** @type {Worker | undefined} */
  #worker;

  /** @param {Parts} parts */
  constructor(parts) {
    // A page on the disk may not load a worker from a file, but it may from a Blob.
    this.script = URL.createObjectURL(new Blob([parts.worker], { type: "text/javascript" }));
    this.wasm = Uint8Array.from(atob(parts.wasm), (character) => character.charCodeAt(0));
  }

  get isBusy() {
    return this.#worker !== undefined;
  }

  /**
   * Starts a job in place of any other. The promise of a job that is stopped is never settled.
   * @template Answer
   * @param {Job} job
   * @param {(text: string) => void} [print] Gets the program's output as it comes.
   * @returns {Promise<Ending<Answer>>}
   */
  start(job, print) {
    this.stop();
    const worker = (this.#worker = new Worker(this.script));
    worker.postMessage({ job, wasm: this.wasm });
    return new Promise((resolve) => {
      /** @param {Ending<Answer>} ending */
      const end = (ending) => {
        this.stop();
        resolve(ending);
      };
      worker.onmessage = ({ data }) => (typeof data === "string" ? print?.(data) : end(data));
      worker.onerror = () => end({ messages: "This browser could not start calf." });
    });
  }

  stop() {
    if (!this.#worker) return;
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#worker = undefined;
  }
}
