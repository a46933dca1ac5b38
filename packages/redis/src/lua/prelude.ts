// What every script begins with. Redis does not undo a script that fails, so each makes all its checks before its
// first write.
import { FORMATS, PARTS } from "../format/keys.ts";

export const prelude = `
local ${PARTS.map((part) => part.toUpperCase()).join(", ")}, PROCESS = unpack(KEYS, 1, ${PARTS.length + 1})
local call = redis.call
local ask = cjson.decode(ARGV[1])
local NONE = {}
local find, sub = string.find, string.sub

local time = call('TIME')
local micros = time[1] * 1e6 + time[2]
local now = math.floor(micros / 1000)
local format, digest, edition, clock, replays, sweep, sorting, unparking =
  unpack(call('HMGET', SITE, 'format', 'digest', 'edition', 'clock', 'replays', 'sweep', 'sorting', 'unparking'))
if format and ${FORMATS.map((known) => `format ~= '${known}'`).join(" and ")} then
  return cjson.encode({ refusal = 'format', format = format })
end
edition = edition or digest or ''

local function push(list, item) list[#list + 1] = item end

-- cjson would write an empty list as an object.
local function some(list) return #list > 0 and list or nil end

local function split(text, pattern)
  local parts = {}
  for part in text:gmatch(pattern) do parts[#parts + 1] = part end
  return parts
end

-- The members of a sorted set that begin with the prefix, in order.
local function range(key, prefix, limit)
  return call('ZRANGEBYLEX', key, '[' .. prefix, '(' .. prefix .. '\\255', 'LIMIT', '0', limit or '-1')
end

-- Runs a command on a list of any length. Lua passes only so many arguments at once.
local function each(command, key, list)
  for from = 1, #list, 4000 do call(command, key, unpack(list, from, math.min(#list, from + 3999))) end
end

-- Adds to a sorted set, from a list of scores and members. Redis keeps a small set as a list, where each member that
-- is added is compared with all the others, unless it has had a long member.
local function addAll(key, list)
  local long = #list > 40 and string.rep('~', 65)
  if long then call('ZADD', key, '0', long) end
  each('ZADD', key, list)
  if long then call('ZREM', key, long) end
end

local function publish(news)
  call('PUBLISH', ask.channels .. (format == '1' and digest or 'all'), cjson.encode(news))
end

local function listeners(channel) return call('PUBSUB', 'NUMSUB', ask.channels .. channel)[2] end
`;

/** For scripts that need the site to be there. */
export const present = `${prelude}
if not format then return '{"refusal":"gone"}' end
`;

/** For scripts whose `ask` speaks of lanes and rules, by the numbers of the edition that the process knows. */
export const current = `${present}
if edition ~= ask.edition or sorting then return '{"refusal":"stale"}' end
`;
