// One step of one process at its locks, and all that they ever write. docs/redis-locks.md says what is in each key.
//
// Every lock is a semaphore with a queue of tickets. A rate limit is one whose permits come back only after a while.
// A ticket's fencing number is also its place in the queue, so it is given when the ticket arrives.

export const LOCK_FORMAT = "1";

/** In the order in which the script gets them. Nothing is written to the last: see the parts of a site. */
export const LOCK_PARTS = ["state", "queue", "tickets", "leases", "cooling", "returns", "absent"] as const;

export interface Ask {
  readonly process: string;
  /** What the name of each process's channel begins with. */
  readonly channels: string;
  readonly lease: number;
  readonly sequence: number;
  /** Whether this process has no ticket that it sent before. */
  readonly fresh: boolean;
  /** The terms are `NUMBER WEIGHT SIZE INTERVAL`. A ticket that will not wait is dropped unless it is let in at once. */
  readonly joins: readonly (readonly [lock: string, terms: string, waits: boolean])[];
  readonly leaves: readonly (readonly [number: string, used: boolean])[];
  /** Rate limits whose time has come. */
  readonly alarms: readonly string[];
  /** Whether news may have been missed. */
  readonly deaf: boolean;
}

/** What a step has for one process. The one that made the step finds it in the result, and others on their channels. */
export interface Word {
  readonly grants?: [number: string, fence: string][];
  /** This process is first in line at a rate limit, where a permit comes back in so many milliseconds. */
  readonly alarms?: [lock: string, ms: number][];
}

export interface Stepped extends Word {
  /** The stored format, if it is another. */
  readonly format?: string;
  /** Whether the server had none of this process's tickets, or not the latest. Nothing of the step was done. */
  readonly lost?: boolean;
  readonly leased?: boolean;
  /** In how many milliseconds the first lease of another process ends. */
  readonly due?: number;
}

export const step = String.raw`
local ${LOCK_PARTS.map((part) => part.toUpperCase()).join(", ")} = unpack(KEYS)
local call, ask = redis.call, cjson.decode(ARGV[1])
local me = ask.process
local time = call('TIME')
local now = time[1] * 1e6 + time[2]
local format, fence, sequence = unpack(call('HMGET', STATE, 'format', 'fence', 'sequence ' .. me))
if format and format ~= '${LOCK_FORMAT}' then return cjson.encode({ format = format }) end
fence, sequence = tonumber(fence) or 0, tonumber(sequence)

local function digits(number) return string.format('%016d', number) end
local function range(key, prefix, limit)
  return call('ZRANGEBYLEX', key, '[' .. prefix, '(' .. prefix .. '\255', 'LIMIT', '0', limit)
end

local locks, words = {}, {}

-- Each lock that a step has looked at lets in whom it can, and is stored, at the end of the step.
local function lockOf(name)
  if not locks[name] then
    local used, sole = (call('HGET', STATE, name) or '0 '):match('(%d+) (.*)')
    locks[name] = { used = tonumber(used), sole = sole }
  end
  return locks[name]
end

local function tell(process, subject, item)
  local word = words[process] or {}
  local list = word[subject] or {}
  words[process], word[subject], list[#list + 1] = word, list, item
end

local function read(entry)
  local name, fence, process, number, weight, size, interval = entry:match('^([^\t]+)\t(%d+) (%S+) (%d+) (%d+) (%d+) (%d+)')
  return name, fence, process, number, tonumber(weight), tonumber(size), tonumber(interval)
end

local function drop(ticket, used)
  local entry = ticket:match('^%S+ %d+ (.*)')
  local name, fence, _, _, weight, _, interval = read(entry)
  local lock = lockOf(name)
  call('ZREM', TICKETS, ticket)
  if call('ZREM', QUEUE, entry) == 1 then return end
  if used and interval > 0 then
    local back = digits(now + interval)
    local permit = name .. '\t' .. back .. ' ' .. fence
    call('ZADD', COOLING, '0', permit)
    call('ZADD', RETURNS, back, permit)
  else
    lock.used = lock.used - weight
  end
end

local function evict(process)
  call('ZREM', LEASES, process)
  call('HDEL', STATE, 'sequence ' .. process)
  for _, ticket in ipairs(range(TICKETS, process .. ' ', '-1')) do drop(ticket, true) end
end

-- Tickets of one process that each take the whole lock, and that are next to each other, are let in together. The
-- process runs them one by one, in order, with no round trip between.
local function advance(name)
  local lock, page = lockOf(name), 2
  repeat
    local entries, count = range(QUEUE, name .. '\t', page), 0
    for _, entry in ipairs(entries) do
      local _, fence, process, number, weight, size = read(entry)
      local whole = weight == size and name:sub(1, 1) == 's'
      if lock.used + weight > size and not (whole and lock.sole == process) then
        local permit = name:sub(1, 1) == 'r' and range(COOLING, name .. '\t', '1')[1]
        if permit then tell(process, 'alarms', { name, math.ceil((permit:sub(-33, -18) - now) / 1000) }) end
        break
      end
      lock.used, lock.sole, count = lock.used + weight, whole and process or '', count + 1
      tell(process, 'grants', { number, fence })
    end
    if count > 0 then call('ZREM', QUEUE, unpack(entries, 1, count)) end
    local full = count == page
    page = math.min(8 * page, 1000)
  until not full
end

local queued, issued = {}, {}

local function saveJoins()
  if not queued[1] then return end
  call('ZADD', QUEUE, unpack(queued))
  call('ZADD', TICKETS, unpack(issued))
  queued, issued = {}, {}
end

local function join(name, terms, waits)
  local lock = lockOf(name)
  if not waits then
    local weight, size = terms:match(' (%d+) (%d+)')
    saveJoins()
    advance(name)
    if lock.used + weight > tonumber(size) or range(QUEUE, name .. '\t', '1')[1] then return end
  end
  -- Fencing numbers follow the clock, so that they go on rising even if the server loses its last writes.
  fence = math.max(fence + 1, now)
  local entry, size = name .. '\t' .. digits(fence) .. ' ' .. me .. ' ' .. terms, #queued
  queued[size + 1], queued[size + 2] = '0', entry
  issued[size + 1], issued[size + 2] = '0', me .. ' ' .. terms:match('^%d+ ') .. entry
end

for _, permit in ipairs(call('ZRANGEBYSCORE', RETURNS, '-inf', digits(now), 'LIMIT', '0', '1000')) do
  call('ZREM', RETURNS, permit)
  call('ZREM', COOLING, permit)
  local lock = lockOf(permit:match('^[^\t]+'))
  lock.used = lock.used - 1
end
for _, process in ipairs(call('ZRANGEBYSCORE', LEASES, '-inf', digits(now))) do
  evict(process)
  if process == me then sequence = nil end
end
-- A server that is out of memory refuses a script at its first write, if that is one that adds. So holders can renew.
if sequence then call('ZREM', LEASES, me) end

local again = sequence and sequence >= ask.sequence
local lost = not again and not ask.fresh and sequence ~= ask.sequence - 1
if sequence and not again and (ask.fresh or lost) then evict(me) end
if not again and not lost then
  sequence = ask.sequence
  for _, leave in ipairs(ask.leaves) do
    local ticket = range(TICKETS, me .. ' ' .. leave[1] .. ' ', '1')[1]
    if ticket then drop(ticket, leave[2]) end
  end
  for _, terms in ipairs(ask.joins) do join(unpack(terms)) end
  saveJoins()
  for _, name in ipairs(ask.alarms) do lockOf(name) end
end
if again or ask.deaf then
  for _, ticket in ipairs(range(TICKETS, me .. ' ', '-1')) do
    local entry = ticket:match('^%S+ %d+ (.*)')
    local name, fence, _, number = read(entry)
    if call('ZSCORE', QUEUE, entry) then lockOf(name) else tell(me, 'grants', { number, fence }) end
  end
end

for name, lock in pairs(locks) do
  advance(name)
  if lock.used > 0 then call('HSET', STATE, name, string.format('%d %s', lock.used, lock.sole)) else call('HDEL', STATE, name) end
end
for process, word in pairs(words) do
  -- Nobody may be reading the result of a step that has come twice.
  if process ~= me or again then call('PUBLISH', ask.channels .. process, cjson.encode(word)) end
end

local result = words[me] or {}
local first = call('ZRANGE', LEASES, '0', '0', 'WITHSCORES')[2]
result.lost, result.due = lost, first and math.ceil((first - now) / 1000)
result.leased = range(TICKETS, me .. ' ', '1')[1] and true
if result.leased then
  call('ZADD', LEASES, digits(now + 1000 * ask.lease), me)
  call('HSET', STATE, 'sequence ' .. me, sequence, 'fence', digits(fence), 'format', '${LOCK_FORMAT}')
else
  call('HDEL', STATE, 'sequence ' .. me)
end
return cjson.encode(result)
`;
