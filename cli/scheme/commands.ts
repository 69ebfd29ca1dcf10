// The commands that run the scheme from a shell. Each reads all its input before it prints anything.
import { once } from "node:events";
import { audit, compare, run } from "../../pkg/node.js";
import { mostOf } from "../../www/core/engine/limits.ts";
import { auditAccount, comparisonAccount, runAccount } from "./accounts.ts";
import { readScenario } from "./scenario.ts";
import { readVariations, sweepCsv } from "./sweep.ts";
import { readValues } from "./values.ts";

/** Waits for a slow reader, and stops if the output fails. The entry decides whether to say so. */
async function print(texts: Iterable<string>): Promise<void> {
  for (const text of texts) {
    if (process.stdout.write(text)) continue;
    try {
      await once(process.stdout, "drain");
    } catch {
      return;
    }
  }
}

interface Format {
  json?: boolean;
}

const report = (result: unknown, account: () => string[], { json }: Format) =>
  print([`${json ? JSON.stringify(result) : account().join("\n")}\n`]);

export async function runCommand(file: string, format: Format): Promise<void> {
  const scenario = await readScenario(file);
  const transcript = run(scenario);
  await report(transcript, () => runAccount(scenario, transcript), format);
}

export async function auditCommand(file: string, options: Format & { servers: string }) {
  const servers: number[] = [];
  for (const server of readValues("--servers", options.servers)) {
    if (servers.push(server) > mostOf("n")) {
      throw new Error(
        `--servers lists over ${mostOf("n")} servers. List some of the scenario’s N.`,
      );
    }
  }
  const scenario = await readScenario(file);
  const found = audit(scenario, servers);
  await report(found, () => auditAccount(scenario, servers, found), options);
}

export async function compareCommand(file: string, format: Format): Promise<void> {
  const scenario = await readScenario(file);
  const entries = compare(scenario);
  await report(entries, () => comparisonAccount(scenario, entries), format);
}

export async function sweepCommand(file: string, { vary }: { vary: string[] }): Promise<void> {
  const variations = readVariations(vary);
  await print(sweepCsv(await readScenario(file), variations));
}
