// Finds the scenario that a command is given: in a file, in a link, or on standard input.
import { createReadStream, existsSync } from "node:fs";
import type { Scenario } from "../../pkg/sppc.js";
import { linkInHash, readLink } from "../../www/core/link.ts";
import { messageOf } from "../../www/core/notices.ts";
import { MAX_BYTES, scenarioInJson, scenarioTextIn } from "../../www/core/scenario/file.ts";

/** An address, or the part of one from its # on. A mail program may have put it in brackets. */
const LINK = /^[<("']?(https?:\/\/|file:\/\/|v=\d+&|[^\s{<]*#)/;
const SAVED_PAGE = /<meta name="sppc-state" content="([^"]+)"/;

const HOW_TO_GET_ONE =
  "Give a file from Share → Save scenario, a link from Share in quotes, or - for standard input.";

async function scenarioInLink(text: string): Promise<unknown> {
  if (/^(https?|file):[^#]*$/.test(text)) {
    throw new Error(
      `It has nothing after a #, and this command fetches nothing. ${HOW_TO_GET_ONE}`,
    );
  }
  const link = linkInHash(text.slice(text.indexOf("#") + 1));
  if (/^v=\d+$/.test(link)) throw new Error("The shell cut it at its first &. Put it in quotes.");
  if (/^[a-z\d/-]+[&?]\w+=/i.test(link)) {
    throw new Error("A short link takes no settings. To change one, edit a scenario file.");
  }
  // Only a short link, such as #story/liar, needs to know the views, and they take a while to load.
  const views = link.startsWith("v=") ? [] : (await import("./views.ts")).DESCRIPTORS;
  return readLink(link, views).scenario;
}

function scenarioInText(text: string): unknown {
  if (text === "") throw new Error(`It is empty. ${HOW_TO_GET_ONE}`);
  if (LINK.test(text)) return scenarioInLink(text);
  if (/^\{\s*"seed":.*"storageNoise":/s.test(text)) {
    throw new Error(
      "It is what run --json prints, which has no scenario. Give the file that you ran.",
    );
  }
  if (!text.startsWith("<")) return scenarioInJson(text);
  const [, link] = SAVED_PAGE.exec(text) ?? [];
  if (!link) throw new Error(`It is a page with no scenario inside. ${HOW_TO_GET_ONE}`);
  return scenarioInLink(link);
}

const UNREADABLE: Record<string, string> = {
  ENOENT: "There is no such file.",
  EISDIR: "It is a folder.",
  EACCES: "This account may not read it.",
};

async function textOfFile(file: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_BYTES) break;
    }
  } catch (error) {
    throw new Error(
      `${UNREADABLE[Object(error).code] ?? `${messageOf(error)}.`} ${HOW_TO_GET_ONE}`,
    );
  }
  return scenarioTextIn(Buffer.concat(chunks));
}

/** The call that is given the scenario checks it, and names whatever is wrong. */
export async function readScenario(file: string): Promise<Scenario> {
  const isLink = !existsSync(file) && LINK.test(file.trim());
  try {
    return (await scenarioInText((isLink ? file : await textOfFile(file)).trim())) as Scenario;
  } catch (error) {
    const name = isLink ? "The link" : file === "-" ? "Standard input" : `“${file}”`;
    throw new Error(`${name} could not be opened. ${messageOf(error)}`);
  }
}
