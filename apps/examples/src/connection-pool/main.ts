import { once } from "node:events";
import { type AddressInfo, createConnection, createServer } from "node:net";
import { connectionPool } from "./chemistry.ts";

// It stands for a database, and answers each query with the query.
let accepted = 0;
const server = createServer((socket) => {
  accepted++;
  socket.pipe(socket);
});
await once(server.listen(0, "127.0.0.1"), "listening");

async function connect() {
  const socket = createConnection((server.address() as AddressInfo).port, "127.0.0.1");
  await once(socket, "connect");
  return {
    get open(): boolean {
      return socket.readyState === "open";
    },
    async query(text: string): Promise<string> {
      socket.write(text);
      return String(await once(socket, "data"));
    },
    end: () => once(socket.end(), "close"),
  };
}

const pool = connectionPool({ connect, max: 4 });
const queries = Array.from({ length: 100 }, (_, n) =>
  pool.use(async (connection) => {
    const answer = await connection.query(`select ${n}`);
    if (n % 10 === 0) throw new Error(`Bad row in ${answer}`);
  }),
);
const failed = (await Promise.allSettled(queries)).filter(({ status }) => status === "rejected");
await pool.close();
server.close();
console.log(`${queries.length} queries, of which ${failed.length} threw, on ${accepted} connections`);
