// Works out the addresses of a class, and which pages may connect to its relay.
import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";
import { hostname, type NetworkInterfaceInfo } from "node:os";

export interface Listening {
  host: string;
  port: number;
  publicUrl?: URL;
}

const isEverywhere = (host: string) => host === "0.0.0.0" || host === "::";
const isLoopback = (host: string) => /^(localhost|127\.[\d.]+|\[::1\])$/.test(host);
const urlOf = (host: string, port: number) =>
  new URL(`http://${isIP(host) === 6 ? `[${host}]` : host}:${port}/`);

export function readPublicUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash || url.username) {
    throw new Error(
      `“${text}” cannot be a --public-url. Give the address of your tunnel or proxy, such as https://example.org/class/, with no ? or # in it.`,
    );
  }
  if (!url.pathname.endsWith("/")) url.pathname += "/";
  return url;
}

/** This computer's addresses on its networks, with those of containers and VPNs last. */
function networkAddresses(interfaces: NodeJS.Dict<NetworkInterfaceInfo[]>): string[] {
  const isVirtual = (name: string) =>
    Number(/^(docker|br-|bridge|veth|virbr|vbox|virtualbox|vm|u?tun|tap|wg|tailscale)/i.test(name));
  return Object.entries(interfaces)
    .toSorted(([a], [b]) => isVirtual(a) - isVirtual(b))
    .flatMap(([, all = []]) => all)
    .filter(({ family, internal }) => family === "IPv4" && !internal)
    .map(({ address }) => address)
    .filter((address) => !address.startsWith("169.254."));
}

export function addressesOf(
  { host, port, publicUrl }: Listening,
  interfaces: NodeJS.Dict<NetworkInterfaceInfo[]>,
) {
  const lecturer = urlOf(isEverywhere(host) ? "127.0.0.1" : host, port);
  const onNetworks = isEverywhere(host) && !publicUrl ? networkAddresses(interfaces) : [];
  const [likeliest = lecturer, ...others] = onNetworks.map((address) => urlOf(address, port));
  const join = new URL("join", publicUrl ?? likeliest);
  return { lecturer, join, others, isLocal: isLoopback(join.hostname) };
}

/**
 * A browser names the page that is connecting, and only our own pages may. Any site can point a name
 * of its own at this computer, so a name must be one that we know. A program that is no browser sends
 * no origin, and could send any.
 */
export function isOwnOrigin(
  { origin, host }: IncomingHttpHeaders,
  { host: given, publicUrl }: Listening,
): boolean {
  if (origin === undefined || origin === publicUrl?.origin) return true;
  if (origin !== `http://${host}` || !URL.canParse(origin)) return false;
  const name = new URL(origin).hostname.replace(/^\[|\]$/g, "");
  const known = ["localhost", given, hostname(), `${hostname()}.local`];
  return isIP(name) > 0 || known.some((one) => one.toLowerCase() === name);
}
