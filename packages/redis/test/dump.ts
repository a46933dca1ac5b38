// All the keys of a server, as the fixtures of the stored formats have them.

export async function dump(client) {
  const readers = {
    hash: (key) => client.hgetall(key),
    zset: (key) => client.zrange(key, 0, -1, "WITHSCORES"),
    stream: (key) => client.xrange(key, "-", "+"),
  };
  const keys = {};
  for (const key of (await client.keys("*")).sort()) {
    const type = await client.type(key);
    keys[key] = { [type]: await readers[type](key) };
  }
  return keys;
}

export async function restore(client, keys) {
  for (const [key, { hash, zset = [], stream = [] }] of Object.entries(keys)) {
    if (hash) await client.hset(key, hash);
    for (let index = 0; index < zset.length; index += 2) await client.zadd(key, zset[index + 1], zset[index]);
    for (const [id, fields] of stream) await client.xadd(key, id, ...fields);
  }
}
