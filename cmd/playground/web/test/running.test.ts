import assert from "node:assert/strict";
import { test } from "node:test";
import { home, Visitor } from "./harness";

test("a newcomer is shown a picture, and a typed program draws its own", async (t) => {
  const v = await Visitor.arrive(t);
  await v.seesColour(640, 800, "255,255,0");
  t.diagnostic(`first picture after ${await v.page.evaluate(() => performance.getEntriesByName("first picture")[0]?.startTime.toFixed()) ?? "?"} ms`);
  await v.write("");
  await v.page.keyboard.press("Backspace");
  await v.page.keyboard.type("MODE 2:GCOL 0,2\nMOVE 640,512:PLOT 157,840,512\nEND\n");
  await v.page.keyboard.press("ControlOrMeta+Enter");
  await v.seesColour(640, 512, "0,255,0");
  await v.seesColour(640, 800, "0,0,0");
});

test("two keys can be held at once", async (t) => {
  const v = await Visitor.arrive(t);
  await v.run("MODE 1:REPEAT:VDU 19,0,-INKEY(-98)-2*INKEY(-99);0;:UNTIL FALSE");
  await v.page.keyboard.down("z");
  await v.seesColour(640, 512, "255,0,0");
  await v.page.keyboard.down("Space");
  await v.seesColour(640, 512, "255,255,0");
  await v.page.keyboard.up("z");
  await v.seesColour(640, 512, "0,255,0");
});

for (const [name, loop] of Object.entries({ BASIC: "20 GOTO 20", "machine code": "20 P%=&70:[OPT 2:SEI:JMP P%:]:CALL &70" })) {
  test(`Stop ends a loop in ${name} that traps Escape`, async (t) => {
    const v = await Visitor.arrive(t);
    await v.run(`10 ON ERROR GOTO 20\n15 PRINT "LOOPING"\n${loop}`);
    await v.reads("LOOPING");
    await v.sees("#state", "Running");
    const milliseconds = await v.page.evaluate(async () => {
      const begun = performance.now();
      document.getElementById("stop")?.click();
      await new Promise((resolve) => {
        new MutationObserver(() => document.body.dataset.state === "ready" && resolve(null)).observe(document.body, { attributes: true });
      });
      return performance.now() - begun;
    });
    t.diagnostic(`stopped after ${milliseconds.toFixed()} ms`);
    await v.reads(/LOOPING\s+>/);
  });
}

test("the prompt has the editor's program, and Escape and BREAK work", async (t) => {
  const v = await Visitor.arrive(t);
  await v.run('PRINT "OLD"');
  await v.reads(/OLD\s+>/);
  await v.write('PRINT "NEW ";6*7:REPEAT UNTIL FALSE');
  await v.page.locator("#keys").focus();
  await v.page.keyboard.type("run\n");
  await v.reads("NEW 42");
  await v.page.keyboard.press("Escape");
  await v.reads("Escape at line");
  await v.page.keyboard.type('*key 10 print "broken ";1+1|m\n');
  await v.reads(/1\+1.M\s+>/);
  await v.press("BREAK");
  await v.reads("BROKEN 2");
});

test("the original's speed and the dialect can be chosen", async (t) => {
  const v = await Visitor.arrive(t);
  await v.page.getByLabel("Speed").selectOption("original");
  await v.run('TIME=0:n=0:REPEAT n=n+1:UNTIL TIME>20:IF n<500 PRINT "SLOW"');
  await v.reads("SLOW");
  await v.run('n=3:WHILE n:n-=1:ENDWHILE:PRINT "LEFT ";n');
  await v.reads("LEFT 0");
  await v.sees("#automatic", "BASIC V");
  await v.page.getByLabel("Dialect").selectOption("2");
  await v.press("Run");
  await v.sees("#messages .error", "Mistake");
});

test("a note reaches Web Audio", async (t) => {
  const v = await Visitor.arrive(t);
  await v.page.evaluate(() => {
    AudioBufferSourceNode.prototype.start = function () {
      if (this.buffer?.getChannelData(0).some((sample) => Math.abs(sample) > 0.01)) document.title = "heard";
    };
  });
  await v.run("SOUND 1,-15,100,20");
  await v.page.waitForFunction(() => document.title === "heard");
});

test("a program stops at a breakpoint, and can be stepped", async (t) => {
  const v = await Visitor.arrive(t);
  await v.write('total=40\nPROCadd(2)\nPRINT "TOTAL ";total:END\nDEF PROCadd(n)\nP."ADDING":total=total+n\nENDPROC');
  await v.page.keyboard.press("ArrowUp");
  await v.page.keyboard.press("F9");
  await v.press("Run");
  await v.sees(".paused-statement", 'P."ADDING"');
  await v.sees("#calls", "PROCadd");
  await v.sees("#variables div", "total40");
  await v.press("Step");
  await v.sees(".paused-statement", /^total=total\+n$/);
  await v.press("Step over");
  await v.sees("#variables div", "total42");
  await v.press("Continue");
  await v.reads("TOTAL 42");
});

test("the editor colours, completes, explains, checks, and shows where a run failed", async (t) => {
  const v = await Visitor.arrive(t);
  await v.write('PRINT "a":ENVE');
  await v.sees(".basic-string", '"a"');
  await v.page.keyboard.type("L");
  await v.sees(".cm-tooltip-autocomplete li", "ENVELOPE");
  await v.page.getByRole("option", { name: "ENVELOPE" }).click();
  await v.sees(".basic-keyword", "ENVELOPE");
  await v.sees("#help", "ENVELOPE");
  await v.page.getByLabel("Look up in the manual").fill("indirection");
  await v.sees("#help", "INDIRECTION");
  await v.write("PROCmissing");
  await v.sees(".cm-lintRange", "PROC");
  await v.run("zero=0\nP.1/zero");
  await v.sees("#messages .error", "Division by zero");
  await v.page.locator(".cm-line:nth-child(2) .cm-lintRange-error").first().waitFor();
  await v.sees(".line-numbers .cm-gutterElement", "20");
});

test("the pointer's place on the screen is given as a program would name it", async (t) => {
  const v = await Visitor.arrive(t);
  await v.seesColour(640, 800, "255,255,0");
  await v.page.locator("#keys").hover({ position: { x: 20, y: 36 } });
  await v.sees("#pointer", /^4\d,9[345]\d TAB\(1,2\)$/);
});

test("a phone has room for everything, and keys to tap and to hold", async (t) => {
  const v = await Visitor.arrive(t, home, { viewport: { width: 340, height: 700 }, isMobile: true, hasTouch: true, colorScheme: "dark" });
  await v.seesColour(640, 800, "255,255,0");
  assert.equal(await v.page.evaluate(() => document.documentElement.scrollWidth), 340);
  await v.run('INPUT a$:PRINT "GOT ";a$:REPEAT UNTIL INKEY(-73):PRINT "HELD"');
  await v.press("KEYS");
  for (const legend of ["A", "SHIFT", "1!", "1!", "RETURN"]) await v.page.locator(`[data-legend="${legend}"]`).tap();
  await v.reads("GOT A!1");
  await v.page.locator('[data-legend=":*"]').hover();
  await v.page.mouse.down();
  await v.reads("HELD");
});

test("Tab reaches every control, through the editor and the screen", async (t) => {
  const v = await Visitor.arrive(t);
  const reached = new Set<string | undefined>();
  for (let i = 0; i < 28; i++) {
    await v.page.keyboard.press("Tab");
    reached.add(await v.page.evaluate(() => document.activeElement?.id));
  }
  assert.deepEqual(["share", "run", "step-in", "keys", "break", "basic", "gxr"].filter((id) => !reached.has(id)), []);
});
