// Each engine unpacks a zip, checks the passphrase and marks, from a lone file.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { chromium, firefox, webkit } from "../support/engines.js";
import { eventually } from "../support/eventually.js";
import { onDisk } from "../support/files.js";
import { handIn, PASSPHRASE, WEEK_9, zipOf } from "../support/homework.js";

const zip = await zipOf({
  "a.txt": handIn(WEEK_9, "Zoë", "rwr"),
  "b.txt": handIn(WEEK_9, "bo", "--r"),
});

/** The drivers pass no arguments, so the values go into the function's text. */
const deliver = new Function(`
  const [secret, picker] = ["password", "file"].map((type) => document.querySelector("input[type=" + type + "]"));
  secret.value = ${JSON.stringify(PASSPHRASE)};
  secret.dispatchEvent(new Event("input"));
  const chosen = new DataTransfer();
  chosen.items.add(new File([new Uint8Array([${[...zip]}])], "class.zip"));
  picker.files = chosen.files;
  picker.dispatchEvent(new Event("change"));
`);

for (const launch of [chromium, firefox, webkit]) {
  test(`a zip of hand-ins is marked in ${launch.name}`, async (t) => {
    const url = onDisk(t, { name: "SPPC Lab.html", bytes: readFileSync("dist/index.html") });
    const browser = await launch();
    t.after(browser.close);
    await browser.open(`${url}#exercises/marking`);
    await eventually(() => browser.evaluate(deliver));
    const rows = () => [...document.querySelectorAll("tbody tr")].map((row) => row.textContent);
    await eventually(async () =>
      assert.deepEqual(await browser.evaluate(rows), ["bo––✓1", "Zoë✓✗✓2"]),
    );
  });
}
