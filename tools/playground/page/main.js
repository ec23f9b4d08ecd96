// Connects the editor and its controls to calf, and to `show` of the explain page.
import { Editor } from "./editor.js";
import { draftFromAddress, draftToAddress } from "./link.js";
import { Runner } from "./runner.js";

const FIRST_EXAMPLE = "appel.slp";
const TYPING_PAUSE_MS = 250;

/** @type {(id: string) => HTMLElement & { value: string }} */
const field = (id) => /** @type {HTMLSelectElement | HTMLTextAreaElement} */ (byId(id));

class Playground {
  /** @type {number | undefined} Runs from an edit until the typing pauses. */
  timer;

  /**
   * @param {Parts} parts
   * @param {About} about
   */
  constructor(parts, about) {
    this.examples = parts.examples;
    this.about = about;
    this.explainer = new Runner(parts);
    this.runner = new Runner(parts);
    this.editor = new Editor(byId("editor"), { onChange: () => this.changed(), onRun: () => this.run() });
  }

  /** @returns {Draft} */
  get draft() {
    return { language: field("language").value, program: this.editor.text, input: field("input").value };
  }

  /** @param {Partial<Draft>} draft */
  load({ language, program = "", input = "" }) {
    const known = this.about.languages.find(({ name }) => name === language);
    field("language").value = (known ?? this.about.languages[0]).name;
    field("input").value = input;
    this.editor.text = program;
    this.endRun("", "");
    fill("printed");
    this.changed();
    this.explain();
  }

  /** @param {string} name */
  loadExample(name) {
    this.load(this.examples.find((example) => example.name === name) ?? {});
  }

  /**
   * @param {"explain" | "run"} verb
   * @returns {Job}
   */
  job(verb) {
    const { language, program, input } = this.draft;
    const name = field("example").value || `program.${language}`;
    return { words: [verb, language, name], program, input, outputBytes: this.about.outputBytes };
  }

  changed() {
    const { language, program } = this.draft;
    const example = this.examples.find((it) => it.language === language && it.program === program);
    field("example").value = example?.name ?? "";
    fill("share", "Copy link");
    document.body.dataset.steps = "stale";
    this.explainer.stop();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.explain(), TYPING_PAUSE_MS);
  }

  /** Marks the errors and shows the steps. The address follows, so a reload loses nothing. */
  async explain() {
    clearTimeout(this.timer);
    draftToAddress(this.draft);
    /** @type {Ending<Findings>} */
    const { answer, messages } = await this.explainer.start(this.job("explain"));
    this.editor.mark(answer?.diagnostics ?? []);
    if (answer?.page) show(answer.page);
    else fill("notices", html("li", "", `These steps are of an earlier program. ${messages}`));
    document.body.dataset.steps = answer ? "fresh" : "failed";
  }

  async run() {
    fill("printed");
    this.endRun("running…", "");
    fill("run", "Stop");
    /** @type {Ending<Findings>} */
    const { status, messages } = await this.runner.start(this.job("run"), (text) => byId("printed").append(text));
    this.endRun(status === undefined ? "stopped" : `exit status ${status}`, messages);
  }

  /**
   * @param {string} status
   * @param {string} messages
   */
  endRun(status, messages) {
    this.runner.stop();
    fill("run", "Run to the end");
    fill("status", status);
    fill("messages", messages);
    byId("result").scrollTop = messages ? byId("messages").offsetTop - byId("printed").offsetTop : 0;
  }

  async share() {
    draftToAddress(this.draft);
    try {
      await navigator.clipboard.writeText(location.href);
      fill("share", "Copied");
    } catch {
      fill("share", "Copy the address bar");
    }
  }
}

/** @param {Playground} playground */
function fillChoices({ about, examples }) {
  fill("language", ...about.languages.map(({ name, title }) => Object.assign(new Option(name), { title })));
  byId("example").append(...examples.map(({ name }) => new Option(name)));
  fill("limits", `Limits in a browser: ${about.callDepth} calls in progress, ` +
    `${about.treeHeight} levels of nesting, ${about.outputBytes / 1024} KiB of output.`);
}

/** @param {Playground} playground */
function connectControls(playground) {
  byId("language").onchange = byId("input").oninput = () => playground.changed();
  byId("example").onchange = () => playground.loadExample(field("example").value);
  byId("run").onclick = () => (playground.runner.isBusy ? playground.endRun("stopped", "") : playground.run());
  byId("share").onclick = () => playground.share();
  window.onhashchange = () => openAddress(playground);
}

/** @param {Playground} playground */
function openAddress(playground) {
  const draft = draftFromAddress();
  if (draft) playground.load(draft);
  else playground.loadExample(FIRST_EXAMPLE);
}

async function main() {
  /** @type {Parts} */
  const parts = JSON.parse(byId("parts").textContent ?? "");
  /** @type {Ending<About>} */
  const { answer, messages } = await new Runner(parts).start({ words: ["about"] });
  if (!answer) return fill("notices", html("li", "", messages));
  const playground = new Playground(parts, answer);
  fillChoices(playground);
  connectControls(playground);
  openAddress(playground);
}

main();
