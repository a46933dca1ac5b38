// One step of one process: it ends lapsed leases, applies a batch of emits and commits, ripens copies, takes matches,
// renews the lease of the process, and tells the others what they need to know.
// server/protocol.ts has the shapes of `ask` and of the result.
import { calls } from "./calls.ts";
import { endings } from "./endings.ts";
import { held } from "./held.ts";
import { matching } from "./matching.ts";
import { outlined } from "./outline.ts";
import { current } from "./prelude.ts";
import { refiling } from "./refiling.ts";
import { soup } from "./soup.ts";
import { taking } from "./taking.ts";
import { timers } from "./timers.ts";

export const step = `${current}${outlined}${soup}
local me, changed = ask.process, false
${timers}${calls}${held}${endings}${refiling}${matching}${taking}
local result = {}

local function finish()
  local fields, outcomes = call('HGETALL', PROCESS), {}
  for i = 1, #fields, 2 do
    if tonumber(fields[i]) then push(outcomes, { fields[i], fields[i + 1] }) end
  end
  result.mail, result.taken, result.left = some(outcomes), some(taken), some(left)
  result.statics, result.clock = some(staticsSince(ask.known)), string.format('%016d', last)
  result.unsorted = unsettled and true or nil
  return cjson.encode(result)
end

-- A step that is sent again changes nothing. It only says again what its lost result said.
local sequence, verdicts = unpack(call('HMGET', PROCESS, 'sequence', 'verdicts'))
sequence = tonumber(sequence)
if sequence and sequence >= ask.sequence then
  for _, entry in ipairs(range(HELD, me .. ' ')) do describeAgain(entry, readMatch(entry)) end
  result.verdicts, result.more, result.whole = verdicts, true, true
  return finish()
end

-- A server that is out of memory refuses only a script's first write, and only if that is one that adds. So the step
-- asks with such a write whether there is room for new emits, and does all the rest in any case, which makes room.
local full = ask.adds and type(redis.pcall('HSET', PROCESS, 'sequence', ask.sequence)) == 'table'
call('PEXPIRE', PROCESS, ask.memory)
call('HSET', PROCESS, 'sequence', ask.sequence)
if not sequence then call('PEXPIRE', PROCESS, ask.memory) end
each('HDEL', PROCESS, ask.read or NONE)

call('ZREM', LEASES, '~' .. me)
if (sequence or 0) ~= ask.sequence - 1 then
  -- The server has forgotten steps that it had applied, so what it has of this process cannot be trusted.
  result.reset, result.lost, changed = true, sequence and true, true
  lapse(me)
  forget(me)
end
local lapsing = 0
for _, process in ipairs(ask.visiting and NONE or call('ZRANGEBYSCORE', LEASES, '-inf', now, 'LIMIT', '0', '1000')) do
  if lapsing >= 1000 then break end
  if process:sub(1, 1) == '~' then forget(process:sub(2)) else lapsing = lapsing + lapse(process) end
  changed = true
end
result.whole = ask.leased and not call('ZSCORE', LEASES, me) or nil

-- Returns a letter: y for done, n for refused, t for a failure that a caller was told of.
local function finishMatch(op, entry)
  if not entry then return 'n' end
  if op.commit then commit(op)
  elseif op.retry then backOff(release(entry), op.delay)
  elseif op.back then handBack(release(entry))
  elseif op.dissolve then dissolve(release(entry))
  elseif bury(release(entry), op.error) then return 't' end
  return 'y'
end

local function revive(op)
  if call('XDEL', DEAD, op.letter) == 0 then return 'n' end
  for i, id in ipairs(op.ids) do add(op.records[i], id) end
  if format == '1' and op.ids[1] then
    call('HINCRBY', SITE, 'replays', '1')
    call('UNLINK', BARREN)
  end
  return 'y'
end

-- Also returns o, for what must be sent again when the server has room: new emits, and all that must follow them.
local function apply(op, claimed)
  if type(op) == 'string' then
    if full then return 'o' end
    add(op)
  elseif claimed ~= nil then return finishMatch(op, claimed)
  elseif op.release then
    if call('ZREM', DEFERRED, me .. ' ' .. op.release) == 1 and op.outcome then answer(op.release, op.outcome) end
  elseif op.check then
    if not call('ZSCORE', CALLS, op.check) then push(left, op.check) end
  elseif op.file then refile(op.file, op.records[1])
  elseif full then return 'o'
  elseif op.leave then
    local token = range(CALLS, me .. ' ' .. op.leave .. ' ', '1')[1]
    if token then leave(token) end
  elseif op.letter then return revive(op) end
  return 'y'
end

local letters, claimed = {}, claim(ask.ops)
for i = 1, #ask.ops do letters[i] = apply(ask.ops[i], claimed[i]) end
result.verdicts = table.concat(letters)
call('HSET', PROCESS, 'verdicts', result.verdicts)
if ask.quit then
  local entries = range(HELD, me .. ' ')
  each('ZREM', HELD, entries)
  for _, entry in ipairs(entries) do handBack(release(entry)) end
  forget(me)
end
local lapsed = hasLapsed()
local more = lapsed and dissolveRetired()
settle()
changed = ripen() or changed or #letters > 0 or ask.quit

local behind = false
for _, lane in ipairs(timedLanes) do behind = behind or isBehind(lane) end
local work, searches = take(lapsed, behind)
save()
local post, posted = forward()
more = more or behind or unparking
result.search, result.buried, result.post = some(searches), some(buried), some(post)

-- Whether nothing is under way or possible, but for what time will bring. If so, gives the rules that count.
local function isQuiet()
  if #work == 0 and not unsettled and call('EXISTS', HELD) == 0 then return order end
  -- With no process of the stored version, the reactions that only it has are nobody's to wait for.
  if not ask.guest or listeners(digest .. ':2') > 0 or call('ZLEXCOUNT', HELD, '[0', '+') > 0 then return end
  local own = {}
  for _, name in ipairs(work) do
    if room[name] then return end
  end
  for _, name in ipairs(order) do
    if room[name] and range(HELD, RESTING .. name .. ':', '1')[1] then return end
    if room[name] then push(own, name) end
  end
  return own
end

local quiet = not more and isQuiet()
if quiet and ask.idle then
  local later, cursor = foresee(quiet, ask.idle.cursor)
  result.quiet, result.cursor = not later, cursor
end
result.more = more and true or posted or result.cursor ~= nil or isFull() and #work > 0

local news = { from = me, left = some(left), statics = some(newStatics) }
if changed then news.work, news.quiet, news.unsorted = some(work), quiet and true or nil, unsettled and true or nil end

local mine = me .. ' '
result.leased = (range(HELD, mine, '1')[1] or range(CALLS, mine, '1')[1] or range(DEFERRED, mine, '1')[1]) and true
if result.leased then
  if call('ZADD', LEASES, now + ask.lease, me) == 1 then news.due = ask.lease end
else
  changed = call('ZREM', LEASES, me) == 1 or changed
end
local leases = call('ZRANGE', LEASES, '0', '1', 'WITHSCORES')
local deadline = tonumber(leases[leases[1] == me and 4 or 2] or '')
for _, due in pairs(nextDue) do deadline = math.min(deadline or math.huge, math.ceil(due / 1000)) end
result.due = deadline and math.max(0, deadline - now)
if result.due and (timersAdded or backoffAdded) then news.due = math.min(news.due or math.huge, result.due) end
news.free = changed and not leases[1] and not deadline or nil

mailed[me] = nil
if next(mailed) then news.mail = mailed end
if news.left or news.statics or news.work or news.quiet or news.due or news.free or news.mail or news.unsorted then
  publish(news)
end
return finish()
`;
