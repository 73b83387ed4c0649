import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { home, Visitor } from "./harness";

test("a downloaded disc boots when it is dropped on the page", async (t) => {
  const author = await Visitor.arrive(t);
  await author.run('PRINT "FROM A DISC"');
  const disc = await author.download(/disc that boots/);

  const v = await Visitor.arrive(t);
  await v.drop("game.ssd.gz", gzipSync(disc));
  await v.reads("FROM A DISC");
  await v.sees("#medium", "game.ssd");
  await v.press("Open");
  await v.press("The program in the machine");
  await v.sees(".cm-line", "FROM A DISC");
  await v.write("REM Something else");
  await v.page.getByLabel("Edit a program from the drive").selectOption("PROGRAM");
  await v.sees(".cm-line", "FROM A DISC");
});

test("a zip of several programs offers them", async (t) => {
  const v = await Visitor.arrive(t);
  await v.run('FOR n=1 TO 2:f=OPENOUT("P"+STR$n):a$="10 PRINT "+STR$n+"*111":FOR i=1 TO LEN a$:BPUT#f,ASC MID$(a$,i):NEXT:CLOSE#f:NEXT:PRINT "SAVED"');
  await v.reads("SAVED");
  await v.drop("both.zip", await v.download(/as a zip/));
  await v.page.getByLabel("Pick from the archive").selectOption("P2");
  await v.reads("222");
});

test("two tabs do not overwrite each other's drafts", async (t) => {
  const v = await Visitor.arrive(t);
  await v.write("REM Begun");
  const tab = await v.page.context().newPage();
  await tab.goto(home);
  await tab.getByText("Begun").waitFor();
  await v.write("REM First tab");
  await tab.waitForFunction(() => JSON.stringify(localStorage).includes("First tab"));
  await tab.locator(".cm-content").fill("REM Second tab");
  await tab.getByRole("button", { name: "Open" }).click();
  await tab.getByRole("button", { name: "Second tab", exact: true }).waitFor();
  tab.once("dialog", (dialog) => void dialog.accept());
  await tab.getByRole("button", { name: "Delete First tab" }).click();
  await tab.waitForFunction(() => !JSON.stringify(localStorage).includes("First tab"));
});

test("a dropped listing runs, and what is not one is refused by name", async (t) => {
  const v = await Visitor.arrive(t);
  await v.drop("price.bas", Buffer.from('10 PRINT "\xA35"\r\n', "latin1"));
  await v.reads("£5");
  await v.drop("broken.ssd", Buffer.alloc(100, 0xee));
  await v.sees("#messages .error", "broken.ssd");
  assert.match(await v.program(), /£5/);
});

test("the program, the screen and the run can be downloaded", async (t) => {
  const v = await Visitor.arrive(t);
  const program = 'MODE 1:FOR i=1 TO 3:PRINT i:A=INKEY(30):NEXT:PRINT "DONE"';
  await v.run(program);
  await v.reads("DONE");
  assert.equal(String(await v.download(/as text/)), program);
  assert.equal((await v.download(/PNG/)).toString("latin1", 1, 4), "PNG");
  const gif = (await v.download(/GIF/)).toString("latin1");
  assert.ok(gif.startsWith("GIF89a") && gif.split("\x21\xF9\x04").length > 2, "the GIF has more than one frame");
});

test("a share link runs its program, and leaves the draft alone", async (t) => {
  const author = await Visitor.arrive(t);
  const shared = 'REM <img src=x onerror="alert(1)">\nPRINT "<b>SHARED</b> £"';
  await author.write(shared);
  await author.press("Share");
  await author.page.getByRole("dialog").waitFor();
  const link = await author.page.getByLabel("Link").inputValue();

  const v = await Visitor.arrive(t);
  await v.write("REM My draft");
  await v.page.reload();
  await v.sees(".cm-line", "My draft");
  await v.page.goto("about:blank");
  await v.page.goto(link);
  await v.reads("<b>SHARED</b> £");
  assert.equal(await v.program(), shared);
  assert.equal(v.page.url(), link);
  await v.page.goto(home);
  await v.sees(".cm-line", "My draft");

  // Changing the shared program makes a second draft.
  await v.page.goto(link);
  await v.reads("SHARED");
  await v.page.locator(".cm-content").press("Enter");
  await v.press("Open");
  await v.sees("#drafts button", "<img src=x");
  assert.equal(await v.page.locator("#drafts img, #screen-text b, .cm-line img[src=x]").count(), 0);
  await v.press("My draft");
  await v.sees(".cm-line", "My draft");

  await v.page.goto(link.slice(0, -9));
  await v.sees("#messages .error", "damaged or cut short");
});

test("a link from Owlet opens", async (t) => {
  const fragment = encodeURIComponent(JSON.stringify({ v: 1, program: 'MODE 2:GCOL 0,4:MOVE 0,0:PLOT 101,400,400\n\xF1"OWL"' }));
  const v = await Visitor.arrive(t, `${home}#${fragment}`);
  await v.seesColour(200, 200, "0,0,255");
  assert.match(await v.program(), /PRINT"OWL"/);
});

test("an example is chosen from the menu", async (t) => {
  const v = await Visitor.arrive(t);
  await v.press("Examples");
  await v.press("Lander");
  await v.reads("SPACE thrust");
});
