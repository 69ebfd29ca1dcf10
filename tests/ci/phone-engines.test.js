// A phone is a server in the other two engines, since half of a class has Safari.
import { test } from "node:test";
import { standIns } from "../support/classroom.js";
import { firefox, webkit } from "../support/engines.js";
import { eventually } from "../support/eventually.js";
import { button } from "../support/page.js";
import { says, startClass } from "../support/phones.js";

for (const launch of [firefox, webkit]) {
  test(`a phone answers honestly, and then lies, in ${launch.name}`, async (t) => {
    const { relay, lecturer, join } = await startClass(t);
    await standIns(t, relay, 11);
    await button(lecturer, "Every phone a server").click();
    await button(lecturer, "Send the queries").click();
    const phone = await launch();
    t.after(phone.close);
    await phone.open(join);
    const choose = (place) => eventually(() => phone.click(`fieldset button:nth-child(${place})`));
    await choose(1);
    await says(lecturer, /^3 of 3 recovered.*12 of 12.*Nobody is named/s);
    await choose(2);
    await says(lecturer, /^3 of 3 recovered.*names 1 liar/s);
  });
}
