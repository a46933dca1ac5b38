import { clearTimeout, setTimeout } from "node:timers";
import { show } from "@chymyst/core/seams";
import { type Address, distinct, neighbour, showAddress } from "./address.ts";
import { Connection, type Purpose } from "./connection.ts";
import { firstToAnswer } from "./first-to-answer.ts";
import { Silence } from "./line.ts";
import { type Credentials, checkCredentials } from "./options.ts";
import { Sentinels } from "./sentinels.ts";

/** For how many seconds a server may be silent. It doubles each time, lest one that is only slow never get to answer. */
const PATIENCE = { least: 3, most: 30 };
const CREDENTIALS_MS = 10_000;

export interface DialerListener {
  news(text: string): void;
  dropped(error: Error): void;
}

/** Finds the primary that has the keys, among the addresses, the nodes of their cluster, or through Sentinel. */
export class Dialer {
  connection: Connection | undefined;
  readonly #purpose: Purpose;
  readonly #listener: DialerListener;
  readonly #sentinels: Sentinels | undefined;
  /** In the order to try them. */
  #addresses: Address[];
  #dialing: Promise<Connection> | undefined;
  readonly #all = new Set<Connection>();
  #patience = PATIENCE.least;
  #token = "";
  #watching = false;
  #ended = false;

  constructor(purpose: Purpose, listener: DialerListener) {
    const { server } = purpose;
    this.#purpose = purpose;
    this.#listener = listener;
    this.#addresses = [...server.addresses];
    this.#sentinels = server.sentinel && new Sentinels(server, server.sentinel);
  }

  connect(): Promise<Connection> {
    this.#dialing ??= this.#dialEach().finally(() => {
      this.#dialing = undefined;
    });
    return this.#dialing;
  }

  /** The server has run a script, so it is not too slow for that. */
  answered(): void {
    this.#patience = PATIENCE.least;
  }

  /** A server may quote what it was sent. */
  withoutSecrets(text: string): string {
    const { addresses, sentinel } = this.#purpose.server;
    const secrets = [this.#token, sentinel?.password, ...addresses.map(({ password }) => password)];
    return secrets.reduce<string>((text, secret) => (secret ? text.replaceAll(secret, "…") : text), text);
  }

  end(): void {
    this.#ended = true;
    this.#sentinels?.end();
    for (const connection of this.#all) connection.end();
  }

  async #dialEach(): Promise<Connection> {
    const { server } = this.#purpose;
    const given = await this.#credentials();
    const untried = this.#sentinels ? [await this.#sentinels.primary()] : [...this.#addresses];
    const { connection, nodes } = await firstToAnswer(untried, (address) => {
      const login = given && { username: given.username ?? address.username, password: given.password };
      const connection = this.#create({ ...address, ...login });
      const result = connection.open(this.#patience, this.#listener.news).then(
        (nodes) => ({ connection, nodes }),
        (error: Error) => {
          const owner = /^MOVED \d+ (\S+)/.exec(error.message)?.[1];
          if (owner) untried.unshift(neighbour(address, owner, server.translate));
          throw error;
        },
      );
      return { result, cancel: () => connection.end() };
    });
    if (connection.ended) throw new Error(`${showAddress(connection.address)}: the connection was closed`);
    this.#addresses = distinct([connection.address, ...server.addresses, ...nodes]);
    this.connection = connection;
    if (!this.#watching) void this.#sentinels?.watch(() => this.#checkPrimary().catch(() => {}));
    this.#watching = true;
    return connection;
  }

  #create(address: Address): Connection {
    const connection = new Connection(address, this.#purpose, (error) => {
      this.#all.delete(connection);
      if (this.connection !== connection) return;
      this.connection = undefined;
      // It may have hung, or become a replica, so the others get their turn.
      this.#addresses.push(this.#addresses.shift()!);
      if (error instanceof Silence) this.#patience = Math.min(2 * this.#patience, PATIENCE.most);
      this.#listener.dropped(error);
    });
    this.#all.add(connection);
    if (this.#ended) connection.end();
    return connection;
  }

  async #checkPrimary(): Promise<void> {
    // A dial that is under way may have been told of the old primary.
    const connection = await (this.connection ?? this.#dialing);
    if (connection && showAddress(await this.#sentinels!.primary()) !== showAddress(connection.address)) {
      connection.end(new Error("Sentinel has chosen another primary"));
    }
  }

  async #credentials(): Promise<Credentials | undefined> {
    const { credentials } = this.#purpose.server;
    if (!credentials) return undefined;
    let timer: NodeJS.Timeout | undefined;
    const given = await new Promise<Credentials>((resolve, reject) => {
      timer = setTimeout(reject, CREDENTIALS_MS, new Silence(CREDENTIALS_MS / 1000)).unref();
      Promise.resolve(credentials()).then(resolve, reject);
    })
      .catch((error) => Promise.reject(new Error(`credentials() failed: ${show(error)}`)))
      .finally(() => clearTimeout(timer));
    this.#token = checkCredentials(given).password;
    return given;
  }
}
