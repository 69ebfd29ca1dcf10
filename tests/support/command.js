// Runs the built `sppc` command.
import { execFile } from "node:child_process";
import { resolve } from "node:path";

export const SPPC = resolve("dist/sppc.js");

/** What a program prints, and its exit status. `input` goes to its standard input. */
export const outcomeOf = (program, args, { input = "", ...options } = {}) =>
  new Promise((done) => {
    const child = execFile(
      program,
      args,
      { maxBuffer: 2 ** 27, ...options },
      (error, stdout, stderr) => done({ status: error ? error.code : 0, stdout, stderr }),
    );
    // A refusal may come before the input is read.
    child.stdin.on("error", () => {}).end(input);
  });

export const sppc = (args, options) => outcomeOf(process.execPath, [SPPC, ...args], options);
