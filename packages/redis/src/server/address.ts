import { ChymystError } from "@chymyst/core";

/** A server, and how to be let in. */
export interface Address {
  readonly host: string;
  readonly port: number;
  readonly secure: boolean;
  readonly username: string;
  readonly password: string;
  readonly db: number;
}

/** No error repeats the URL, which may hold a password. */
export function addressOf(url: unknown, usualPort: number): Address {
  try {
    const { protocol, hostname, port, username, password, pathname, search, hash } = new URL(url as string);
    if (
      typeof url === "string" &&
      /^rediss?:$/.test(protocol) &&
      hostname &&
      /^\/?\d*$/.test(pathname + search + hash)
    ) {
      return {
        host: hostname.replace(/^\[|\]$/g, ""),
        port: Number(port || usualPort),
        secure: protocol === "rediss:",
        username: decodeURIComponent(username),
        password: decodeURIComponent(password),
        db: Number(pathname.slice(1)),
      };
    }
  } catch {
    // The error below says all that is safe to say.
  }
  const form = "redis[s]://[USER:PASSWORD@]HOST[:PORT][/DB]";
  throw new ChymystError(
    "BAD_ARGUMENT",
    `url is not of the form ${form}. Pass one, with the password percent-encoded.`,
  );
}

/** From what a server says of another, `HOST:PORT`, to where this process reaches it. */
export type Translation = (endpoint: string) => { readonly host: string; readonly port: number } | null | undefined;

/** A server that this one has named as `HOST:PORT`. An empty host means the same one. */
export function neighbour(address: Address, endpoint: string, translate: Translation): Address {
  const colon = endpoint.lastIndexOf(":");
  const named = { host: endpoint.slice(0, colon) || address.host, port: Number(endpoint.slice(colon + 1)) };
  const { host, port } = translate(endpoint) ?? named;
  return { ...address, host, port };
}

/** Each place once, where it first comes. */
export function distinct(addresses: readonly Address[]): Address[] {
  return [...new Map(addresses.map((address) => [showAddress(address), address])).values()];
}

export function showAddress({ host, port }: Address): string {
  return `${host.includes(":") ? `[${host}]` : host}:${port}`;
}
