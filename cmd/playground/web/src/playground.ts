import { element } from "./dom";
import { type Draft, saveDraft } from "./drafts";
import { Editor } from "./editor";
import { Keyboard } from "./keyboard";
import { defaultSettings, isOwletFragment } from "./links";
import { Machine } from "./machine";
import * as panels from "./panels";
import { type Bytes, type Calls, messageOf, type Program, type Status } from "./protocol";
import { Screen } from "./screen";
import { Speaker } from "./speaker";

/** Shows the failure of something that the user asked for. */
export function attempt(task: Promise<unknown>): void {
  task.catch((error: unknown) => panels.say("error", messageOf(error)));
}

/** Joins the editor to the machine. */
export class Playground {
  readonly speaker = new Speaker();
  readonly keys = element("keys", HTMLTextAreaElement);
  private readonly screen = new Screen(element("picture", HTMLCanvasElement), element("cursor", HTMLElement));

  readonly machine = new Machine({
    tick: ({ tick, picture, sound }) => {
      if (picture) this.screen.show(picture);
      if (sound) this.speaker.play(sound);
      if (tick.cursor) this.screen.placeCursor(tick.cursor);
      if (tick.text !== undefined) element("screen-text", HTMLElement).textContent = tick.text;
      if (tick.status) this.showStatus(tick.status);
    },
    failure: (message) => panels.say("error", message),
  });

  readonly keyboard = new Keyboard(this.keys, this.machine);

  readonly editor: Editor = new Editor(element("editor", HTMLElement), {
    spans: () => this.machine.call("edit", this.program),
    keywords: () => this.machine.call("keywords", this.program),
    help: (subject) => this.machine.call("help", subject),
    marks: async () => {
      const { basic, marks } = await this.machine.call("check", this.program);
      panels.showAutomaticBasic(basic);
      return marks;
    },
    edited: () => this.keepDraft(),
    breakpointsChanged: (lines) => this.machine.send("breakpoints", lines),
    keywordReached: (keyword) => this.explain(keyword),
    pasted: (text) => {
      const isLink = /^https?:\S+$/.test(text.trim()) && isOwletFragment(text.slice(text.indexOf("#")));
      if (isLink) attempt(this.openOwletLink(text));
      return isLink;
    },
  });

  state: Status["state"] = "ready";
  /** The draft in the editor. A link, file or example has none until it is edited. */
  private draftId: string | undefined;
  private explained = "";

  get program(): Program {
    return { text: this.editor.text, settings: panels.readSettings() };
  }

  /** Switches on a new machine. */
  start(action: Calls["start"][0]["action"]): void {
    panels.clearMessages();
    panels.hideVariables();
    this.machine.send("breakpoints", this.editor.breakpoints);
    this.machine.send("start", { ...this.program, action });
  }

  show(program: Program | Draft, action: "run" | "prompt"): void {
    this.draftId = "id" in program ? program.id : undefined;
    panels.showSettings(program.settings);
    this.editor.open(program.text);
    this.start(action);
  }

  async openFile(name: string, data: Bytes): Promise<void> {
    const settings = panels.readSettings();
    const { text, medium, owlet, warnings = [] } = await this.machine.call("open", { name, settings }, data);
    if (medium !== undefined) panels.showMedium(medium);
    if (text !== undefined) {
      this.show({ text, settings: owlet ? { basic: 2, originalSpeed: true, gxr: true } : settings }, "run");
    } else {
      panels.showSettings({ ...defaultSettings, originalSpeed: true }); // most discs hold games
      this.start("boot");
    }
    for (const warning of warnings) panels.say("warning", warning);
  }

  openOwletLink(link: string): Promise<void> {
    return this.openFile("Owlet's link", new TextEncoder().encode(link));
  }

  settingsChanged(): void {
    if (this.draftId) this.keepDraft();
    this.editor.reread();
    if (this.state === "ready") this.start("prompt");
    else panels.say("note", "The new setting takes effect at the next Run or Boot.");
  }

  private keepDraft(): void {
    this.draftId ??= `${Date.now()}-${Math.random()}`;
    try {
      saveDraft({ ...this.program, id: this.draftId });
      // A reload must now bring back the draft, not the link that it began as.
      if (location.hash) history.replaceState(null, "", location.pathname + location.search);
    } catch {
      panels.say("warning", "The browser will not keep your draft. Download it before you leave.");
    }
  }

  private explain(keyword: string): void {
    if (keyword === this.explained) return;
    this.explained = keyword;
    attempt(this.machine.call("help", keyword).then((text) => text && panels.showHelp(text)));
  }

  private showStatus(status: Status): void {
    const { state, error, place, warnings = [] } = status;
    this.state = state;
    panels.showStatus(status);
    this.editor.showPause(place);
    this.editor.showError(error);
    for (const warning of warnings) panels.say("warning", warning);
    if (error) panels.say("error", error.message, error.line ? { label: "Go there", act: () => this.editor.focus(error) } : undefined);
  }
}
