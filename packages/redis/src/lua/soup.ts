// What every script begins with: the keys, and how copies enter and leave the soup.
// Redis does not undo a script that fails, so each one makes all its checks before its first write.
import { FORMAT, PARTS } from "../format/keys.ts";

export const prelude = String.raw`
local ${PARTS.map((part) => part.toUpperCase()).join(", ")}, PROCESS = unpack(KEYS)
local call = redis.call
local ask = cjson.decode(ARGV[1])
local NONE = {}
local FORMAT = '${FORMAT}'

local time = call('TIME')
local micros = time[1] * 1e6 + time[2]
local now = math.floor(micros / 1000)
local format, digest, chemistry, clock, replays, version, sorting =
  unpack(call('HMGET', SITE, 'format', 'digest', 'chemistry', 'clock', 'replays', 'version', 'sorting'))
if format and format ~= FORMAT then return cjson.encode({ refusal = 'format', format = format }) end

local function push(list, item) list[#list + 1] = item end

local function split(text, pattern)
  local parts = {}
  for part in text:gmatch(pattern) do push(parts, part) end
  return parts
end

-- The members of a sorted set that begin with the prefix, in order.
local function range(key, prefix, limit)
  return call('ZRANGEBYLEX', key, '[' .. prefix, '(' .. prefix .. '\255', 'LIMIT', '0', limit or '-1')
end

-- Runs a command on a list of any length. Lua passes only so many arguments at once.
local function each(command, key, list)
  for from = 1, #list, 4000 do call(command, key, unpack(list, from, math.min(#list, from + 3999))) end
end

local function fetch(ids)
  local records = {}
  for from = 1, #ids, 4000 do
    local part = call('HMGET', COPIES, unpack(ids, from, math.min(#ids, from + 3999)))
    for i = 1, #part do records[from + i - 1] = part[i] end
  end
  return records
end
`;

/** For scripts that run against a site that is open, with the very reactions that the process has. */
export const opened = `${prelude}
if not format then return '{"refusal":"gone"}' end
if digest ~= ask.digest then return cjson.encode({ refusal = 'conflict', version = tonumber(version) }) end
`;

/** Needs `chemistry`. Changes to the soup are gathered, and `settle` makes them. */
export const soup = String.raw`
local plan = cjson.decode(chemistry)
local rules, kinds, owners, sharers = plan.rules, {}, {}, {}
for _, molecule in ipairs(plan.molecules) do kinds[molecule.label] = molecule.kind end
for number, rule in ipairs(rules) do
  rule.name = tostring(number)
  for _, input in ipairs(rule.inputs) do rule.blocking = rule.blocking or input.kind == 'blocking' end
  -- A key that a search found barren is parked, if a copy in a shared lane could change that.
  rule.parks = rule.searched and #rule.shared > 0
  for users, needs in pairs({ [owners] = rule.own, [sharers] = rule.parks and rule.shared or NONE }) do
    for _, need in ipairs(needs) do
      users[need.lane] = users[need.lane] or {}
      push(users[need.lane], rule)
    end
  end
end

local last = tonumber(clock) or 0
local newCopies, newEntries, spent, counts, touched, unparked, newStatics = {}, {}, {}, {}, {}, {}, {}

local function parse(record) return record:match('^([^\n]*)\n([^\n]*)\n([^\n]*)\n') end

-- LANES may be very large, so a script reads the front of a place once, and removes what it has lifted in one go.
local fronts, lifted, oldEntries = {}, {}, {}

local function removeLifted()
  each('ZREM', LANES, oldEntries)
  oldEntries = {}
end

-- The ids of the oldest copies in a place.
local function peek(place, count)
  local front, ids = fronts[place], {}
  if front then
    while lifted[front[front.at]] do front.at = front.at + 1 end
    for i = front.at, #front do
      if not lifted[front[i]] then ids[#ids + 1] = front[i] end
      if #ids == count then return ids end
    end
    if front.whole then return ids end
  end
  removeLifted()
  local limit = count + (front and math.min(4 * #front, 128) or 1)
  front = range(LANES, place .. '\t', limit == 2 and '2' or limit)
  for i = 1, #front do front[i] = front[i]:sub(-16) end
  front.at, front.whole, fronts[place] = 1, #front < limit, front
  return peek(place, count)
end

local function has(place, count)
  if count == 1 then return peek(place, 1)[1] end
  removeLifted()
  return call('ZLEXCOUNT', LANES, '[' .. place .. '\t', '(' .. place .. '\t\255') >= count
end

-- Notes that a place has changed. A key is indexed under its oldest copy, so the one that stops being so is given.
local function touch(place, former)
  local lane, key = place:match('^(%d+) (.*)')
  for _, rule in ipairs(owners[lane] or NONE) do
    if former and rule.own[1].lane == lane then
      local entry = rule.name .. ' ' .. former .. ' ' .. key
      call('ZREM', READY, entry, 'parked ' .. entry)
    end
    touched[rule] = touched[rule] or {}
    touched[rule][key] = true
  end
  return lane
end

-- The member of READY for a key, whether it is there or not.
local function readyEntry(rule, key)
  local oldest = peek(rule.own[1].lane .. ' ' .. key, 1)[1]
  return oldest and rule.name .. ' ' .. oldest .. ' ' .. key
end

local function reindex(rule, key)
  local entry = readyEntry(rule, key)
  local enough = entry
  for _, need in ipairs(rule.own) do enough = enough and has(need.lane .. ' ' .. key, need.count) end
  if entry and rule.parks then call('ZREM', READY, 'parked ' .. entry) end
  if enough then return call('ZADD', READY, '0', entry) end
  if entry then call('ZREM', READY, entry) end
  if rule.searched then call('HDEL', BARREN, rule.name .. ' ' .. key) end
end

local function file(id, record, places)
  push(newCopies, id)
  push(newCopies, record)
  for place in places:gmatch('[^\t]+') do
    push(newEntries, '0')
    push(newEntries, place .. '\t' .. id)
    for _, rule in ipairs(sharers[touch(place)] or NONE) do unparked[rule] = true end
  end
end

-- Ids follow the clock, so that none is given twice even if the server loses its last writes.
local function add(record, id)
  if not id then
    last = math.max(last + 1, micros)
    id = string.format('%016d', last)
  end
  local label, caller, places = parse(record)
  file(id, record, places)
  counts[label] = (counts[label] or 0) + 1
  if caller ~= '' then call('ZADD', CALLS, '0', caller .. ' ' .. id) end
  if kinds[label] == 'static' then
    call('HSET', SITE, 'static ' .. label, id)
    push(newStatics, { id, record })
  end
end

local function isWaiting(id, record)
  return record and not lifted[id] and call('ZSCORE', LANES, select(3, parse(record)):match('[^\t]+') .. '\t' .. id)
end

-- Takes a copy out of its lanes. Its record stays until it is spent.
local function lift(id, record)
  lifted[id] = true
  for place in select(3, parse(record)):gmatch('[^\t]+') do
    push(oldEntries, place .. '\t' .. id)
    touch(place, id)
  end
end

local function spend(id, label)
  push(spent, id)
  counts[label] = (counts[label] or 0) - 1
end

local function reindexTouched()
  if not next(touched) then return end
  for rule, keys in pairs(touched) do
    for key in pairs(keys) do reindex(rule, key) end
  end
  touched = {}
end

local function settle()
  removeLifted()
  fronts = {}
  each('HDEL', COPIES, spent)
  each('HSET', COPIES, newCopies)
  each('ZADD', LANES, newEntries)
  if #newCopies > 0 then call('HSET', SITE, 'clock', string.format('%016d', last)) end
  for label, count in pairs(counts) do
    if count ~= 0 then call('HINCRBY', SITE, 'count ' .. label, count) end
  end
  reindexTouched()
  for rule in pairs(unparked) do
    for _, entry in ipairs(range(READY, 'parked ' .. rule.name .. ' ')) do
      call('ZREM', READY, entry)
      call('ZADD', READY, '0', entry:sub(8))
    end
  end
  newCopies, newEntries, spent, counts, unparked = {}, {}, {}, {}, {}
end

-- The static molecules that are younger than an id.
local function staticsSince(known)
  local statics = {}
  for label, kind in pairs(kinds) do
    local id = kind == 'static' and call('HGET', SITE, 'static ' .. label)
    if id and id > known then push(statics, { id, call('HGET', COPIES, id) }) end
  end
  return statics
end

-- cjson would write an empty list as an object.
local function some(list) return #list > 0 and list or nil end
`;
