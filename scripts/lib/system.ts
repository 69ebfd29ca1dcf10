// Running programs, finding them, and installing the system packages that provide them.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function stop(message: string): never {
  console.error(message);
  process.exit(1);
}

/** Runs a program in the open, and ends this one if it fails. */
export function run(program: string, args: string[], env: NodeJS.ProcessEnv = {}): void {
  const { status, error } = spawnSync(program, args, {
    stdio: "inherit",
    env: { ...process.env, ...env },
  });
  if (status !== 0) stop(`Failed: ${program} ${args.join(" ")}\n${error?.message ?? ""}`);
}

/** Runs the command of an npm package, by the path of its script inside node_modules. */
export function runTool(script: string, args: string[]): void {
  run(process.execPath, [join("node_modules", script), ...args]);
}

/** What a program prints, or undefined if it is missing or fails. */
export function output(program: string, args: string[]): string | undefined {
  const limits = { timeout: 300_000, maxBuffer: 2 ** 26 };
  const { status, stdout } = spawnSync(program, args, { encoding: "utf8", ...limits });
  return status === 0 ? stdout.trim() : undefined;
}

export function onPath(name: string): string | undefined {
  const file = process.platform === "win32" ? `${name}.exe` : name;
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, file))
    .find(existsSync);
}

/** Whether `installPackages` would succeed with this package, and ask nothing of anyone. */
export function canInstall(name: string): boolean {
  if (!onPath("apt-get") || process.getuid?.() !== 0) return false;
  const isKnown = () => Boolean(output("apt-cache", ["show", name]));
  return isKnown() || (output("apt-get", ["update", "-qq"]) !== undefined && isKnown());
}

/** Installs Debian packages as root. Anyone else is told the command, or `elsewhere` without apt. */
export function installPackages(packages: string[], elsewhere: string): void {
  if (!onPath("apt-get")) stop(elsewhere);
  const install = ["install", "-y", "--no-install-recommends", ...packages];
  if (process.getuid?.() !== 0) {
    stop(`Run this, then try again:\n  sudo apt-get update && sudo apt-get ${install.join(" ")}`);
  }
  run("apt-get", ["update", "-qq"]);
  run("apt-get", ["-qq", ...install], { DEBIAN_FRONTEND: "noninteractive" });
}
