import { element } from "./dom";
import { type Draft, saveDraft } from "./drafts";
import { showChoices, showDrive } from "./drive";
import { Editor } from "./editor";
import { Keyboard } from "./keyboard";
import { defaultSettings, fromFragment, holdsProgram, isOwletFragment } from "./links";
import { Machine } from "./machine";
import * as panels from "./panels";
import { type Bytes, type Calls, messageOf, type Opened, type Program, type Status } from "./protocol";
import { Screen } from "./screen";
import { Speaker } from "./speaker";

/** Shows the failure of something that the user asked for. */
export function attempt(task: Promise<unknown>): void {
  task.catch((error: unknown) => panels.say("error", messageOf(error)));
}

/** Takes a link out of the address once the editor holds something else, which a reload must not replace. */
function forgetLink(): void {
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
}

/** Joins the editor to the machine. */
export class Playground {
  readonly speaker = new Speaker();
  readonly keys = element("keys", HTMLTextAreaElement);
  readonly screen = new Screen(element("picture", HTMLCanvasElement), element("cursor", HTMLElement));

  readonly machine = new Machine({
    tick: ({ tick, picture, sound }) => {
      if (picture) this.screen.show(picture);
      if (sound) this.speaker.play(sound);
      if (tick.layout) {
        this.screen.arrange(tick.layout);
        element("caps", HTMLButtonElement).ariaPressed = String(tick.layout.capsLock);
      }
      if (tick.text !== undefined) element("screen-text", HTMLElement).textContent = tick.text;
      if (tick.status) this.showStatus(tick.status);
    },
    failure: (message) => panels.say("error", message),
  });

  /** A second worker reads programs for the editor, so that a long one never holds up the machine. */
  readonly reader = new Machine({ failure: (message) => panels.say("error", message) });

  readonly keyboard = new Keyboard(this.keys, this.machine);

  readonly editor: Editor = new Editor(element("editor", HTMLElement), {
    spans: () => this.reader.call("colour", this.program),
    keywords: () => this.reader.call("keywords", panels.readSettings().basic),
    help: (subject) => this.help(subject),
    check: async () => {
      const findings = await this.reader.call("check", this.program);
      this.basic = findings.basic;
      panels.showAutomaticBasic(findings.basic);
      panels.showSize(findings.bytes);
      return findings;
    },
    edited: () => {
      this.keepDraft();
      this.machine.send("edit", { ...this.program, breakpoints: this.editor.breakpoints });
    },
    breakpointsChanged: (lines) => this.machine.send("breakpoints", lines),
    keywordReached: (keyword) => this.explain(keyword),
    pasted: (text) => {
      const isLink = /^https?:\S+$/.test(text.trim()) && holdsProgram(text.slice(text.indexOf("#")));
      if (isLink) attempt(this.openLink(text.trim()));
      return isLink;
    },
  });

  state: Status["state"] = "ready";
  /** The draft in the editor. A link, file or example has none until it is edited. */
  private draft: Draft | undefined;
  /** The dialect of the program in the editor. */
  private basic = 2;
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
    this.draft = "id" in program ? program : undefined;
    forgetLink();
    panels.showSettings(program.settings);
    this.editor.open(program.text);
    this.start(action);
  }

  /** Opens any file. From an archive it takes what is picked, or else the obvious choice. */
  async openFile(name: string, data: Bytes, pick = ""): Promise<void> {
    const opened = await this.machine.call("open", { name, pick, settings: panels.readSettings() }, data);
    showChoices(name, opened.choices ?? [], (choice) => attempt(this.openFile(name, data, choice)));
    if (opened.medium !== undefined) showDrive(opened, (index) => attempt(this.listFromDrive(index)));
    if (opened.text !== undefined) {
      this.showListing(opened, "run");
    } else if (opened.medium !== undefined) {
      panels.showSettings({ ...defaultSettings, originalSpeed: true }); // most discs hold games
      this.start("boot");
    }
  }

  /** Opens a share link of ours or of Owlet's. */
  async openLink(link: string): Promise<void> {
    const fragment = link.slice(link.indexOf("#"));
    if (isOwletFragment(fragment)) await this.openFile("Owlet's link", new TextEncoder().encode(link));
    else this.show(await fromFragment(fragment), "run");
    history.replaceState(null, "", fragment);
  }

  /** Gives the keys to the machine, unless that would bring up a phone's keyboard. */
  focusScreen(): void {
    if (matchMedia("(pointer: coarse)").matches) element("picture", HTMLElement).scrollIntoView({ block: "nearest" });
    else this.keys.focus();
  }

  eject(): void {
    this.machine.send("eject", null);
    showDrive({}, () => undefined);
    this.start("prompt");
  }

  explain(subject: string): void {
    if (subject === this.explained) return;
    this.explained = subject;
    attempt(this.help(subject).then((text) => text && panels.showHelp(text)));
  }

  settingsChanged(): void {
    if (this.draft) this.keepDraft();
    this.editor.reread();
    if (this.state === "ready") this.start("prompt");
    else panels.say("note", "The new setting takes effect at the next Run or Boot.");
  }

  private help(subject: string): Promise<string> {
    return this.reader.call("help", { subject, basic: this.basic });
  }

  private keepDraft(): void {
    try {
      this.draft = saveDraft(this.program, this.draft);
      forgetLink();
    } catch {
      panels.say("warning", "The browser will not keep your draft. Download it before you leave, or delete some from Open.");
    }
  }

  private async listFromDrive(index: number): Promise<void> {
    this.showListing(await this.machine.call("read", index), "prompt");
  }

  private showListing({ text = "", owlet, warnings = [] }: Opened, action: "run" | "prompt"): void {
    this.show({ text, settings: owlet ? { basic: 2, originalSpeed: true, gxr: true } : panels.readSettings() }, action);
    for (const warning of warnings) panels.say("warning", warning);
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
