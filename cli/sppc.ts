#!/usr/bin/env node
// The `sppc` command and its options. It is built into dist/, beside the pages that it serves.
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { runClass } from "./class.ts";
import { serve } from "./serve.ts";

const folder = dirname(fileURLToPath(import.meta.url));
const page = join(folder, "index.html");

/** Loaded only when it is needed, so that serving the page does not wait for the wasm. */
const scheme = () => import("./scheme/commands.ts");

const examples = (...lines: string[]) =>
  `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;

const program = new Command("sppc")
  .usage("[options] [command]")
  .description("With no command, serves SPPC Lab to this computer, and opens it in a browser.")
  .option("--port <number>", "The port to try first. By default, $PORT or 4173.")
  .option("--no-open", "Only print the address.")
  .helpOption("-h, --help", "Print this help.")
  .helpCommand("help [command]", "Print a command's options and examples.")
  .enablePositionalOptions()
  .addHelpText(
    "after",
    examples(
      "sppc --port 8000",
      "sppc run scenario.json",
      "sppc sweep scenario.json --vary n=16..40 > rates.csv",
      "sppc class --host 0.0.0.0",
    ),
  )
  .addHelpText("after", `\nThe page is one file, which also opens by itself: ${page}`)
  .action((options) => {
    const [word] = program.args;
    if (word === undefined) return serve(page, options);
    const names = program.commands.map((command) => command.name()).join(", ");
    program.error(`error: '${word}' is not a command. Put one of these first: ${names}.`);
  });

const commandOnFile = (name: string, description: string) =>
  program
    .command(name)
    .description(description)
    .argument(
      "<file>",
      "A scenario as the page saves it, a link from Share in quotes, or - for standard input.",
    );

const JSON_OPTION = ["--json", "Print just what the API returns."] as const;

commandOnFile("run", "Run a scenario, and say what each round recovers.")
  .option(...JSON_OPTION)
  .addHelpText(
    "after",
    examples("sppc run scenario.json", "sppc run '#ladder/7'", "sppc run - --json < scenario.json"),
  )
  .action(async (file, options) => (await scheme()).runCommand(file, options));

commandOnFile("audit", "Say what some servers learn by pooling what they hold.")
  .requiredOption(
    "--servers <list>",
    "The servers that collude, such as 3,8,15 or 1..6.",
    (more, earlier?: string) => (earlier ? `${earlier},${more}` : more),
  )
  .option(...JSON_OPTION)
  .addHelpText(
    "after",
    examples(
      "sppc audit scenario.json --servers 3,8,15",
      "sppc audit scenario.json --servers 1..6 --json",
    ),
  )
  .action(async (file, options) => (await scheme()).auditCommand(file, options));

commandOnFile("compare", "Compare a scenario's costs with the earlier schemes'.")
  .option(...JSON_OPTION)
  .addHelpText(
    "after",
    examples("sppc compare scenario.json", "sppc compare '#paper/table-5' --json"),
  )
  .action(async (file, options) => (await scheme()).compareCommand(file, options));

commandOnFile("sweep", "Print every scheme's costs as a CSV, while parameters vary.")
  .requiredOption(
    "--vary <name=values>",
    "One of n, k, x, t, b, u, m, g, q and serverPrivacy, with a range (16..40), a range with a step (16..40:4) or a list (0,1,4). Repeat it to get every combination.",
    (one, earlier: string[] = []) => [...earlier, one],
  )
  .addHelpText(
    "after",
    examples(
      "sppc sweep scenario.json --vary n=16..40",
      "sppc sweep scenario.json --vary n=20..100:10 --vary x=0,1,2 > rates.csv",
    ),
  )
  .action(async (file, options) => (await scheme()).sweepCommand(file, options));

program
  .command("class")
  .description("Run a live class, in which the students' phones are the servers.")
  .option(
    "--host <address>",
    "Where to listen. By default 127.0.0.1, which no phone can reach. 0.0.0.0 lets in every network that this computer is on.",
  )
  .option("--port <number>", "By default, $PORT or 4174.")
  .option(
    "--public-url <url>",
    "The address that students use, if a tunnel or a proxy stands between.",
  )
  .option("--no-open", "Only print the lecturer's address.")
  .addHelpText(
    "after",
    examples("sppc class --host 0.0.0.0", "sppc class --public-url https://class.example.org"),
  )
  .action((options) => {
    const before = program.opts();
    return runClass(folder, { ...before, ...options, open: before.open && options.open });
  });

// Only now, or each command would inherit this, and ignore a stray word.
program.allowExcessArguments();

for (const command of [program, ...program.commands]) {
  const name = command === program ? "sppc" : `sppc ${command.name()}`;
  command.showHelpAfterError(
    `Usage: ${name} ${command.usage()}\nFor the options and examples, run: ${name} --help`,
  );
}

/** A file's own text may be quoted in a message, and must not steer the terminal. */
function refuse({ message }: Error): void {
  console.error(message.replace(/\p{Cc}/gu, " "));
  process.exitCode = 1;
}

// A reader such as `head` closes the pipe once it has enough, and that is no fault.
process.stdout.on("error", (error) => error.code === "EPIPE" || refuse(error));

// A top-level await would never end, because the chunks that load later import this one.
program.parseAsync().catch(refuse);
