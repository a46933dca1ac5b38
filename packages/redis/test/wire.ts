import { once } from "node:events";
import { connect, createServer } from "node:net";

/** A wire to a server, which the test can cut. */
export async function startWire(port) {
  const sockets = new Set();
  let trap;
  let down = false;
  const cut = () => {
    for (const socket of sockets) socket.destroy();
  };
  const server = createServer((near) => {
    if (down) return near.destroy();
    const far = connect(port, "127.0.0.1");
    let sprung;
    for (const [socket, other] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(socket.setNoDelay());
      socket.on("error", () => {});
      socket.on("close", () => {
        sockets.delete(socket);
        other.destroy();
      });
    }
    near.on("data", (data) => {
      if (trap && data.includes(trap.text)) [sprung, trap] = [trap, undefined];
      far.write(data);
    });
    far.on("data", (data) => {
      if (!sprung) return near.write(data);
      cut();
      sprung.resolve();
    });
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `redis://127.0.0.1:${server.address().port}`,
    cut,
    /** Lets the next request that has the text through, and cuts the wire in place of its reply. */
    loseReplyTo: (text) => new Promise((resolve) => (trap = { text, resolve })),
    unplug() {
      down = true;
      cut();
    },
    plugIn() {
      down = false;
    },
    async stop() {
      cut();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
