// One step of one process, and all that an open site ever writes: it ends lapsed leases, applies a batch of emits and
// commits, takes matches, renews the lease of the process, and tells the others what they need to know.
// server/protocol.ts has the shapes of `ask` and of the result.
import { endings } from "./endings.ts";
import { matching } from "./matching.ts";
import { opened, soup } from "./soup.ts";

export const step = String.raw`${opened}
if sorting then return '{"refusal":"gone"}' end
${soup}
local me, changed = ask.process, false
${endings}
${matching}
local result = {}

local function finish()
  local fields, outcomes = call('HGETALL', PROCESS), {}
  for i = 1, #fields, 2 do
    if tonumber(fields[i]) then push(outcomes, { fields[i], fields[i + 1] }) end
  end
  result.mail, result.taken, result.left = some(outcomes), some(taken), some(left)
  result.statics, result.clock = some(staticsSince(ask.known)), string.format('%016d', last)
  return cjson.encode(result)
end

-- A step that is sent again changes nothing. It only says again what its lost result said.
local sequence, verdicts = unpack(call('HMGET', PROCESS, 'sequence', 'verdicts'))
sequence = tonumber(sequence)
if sequence and sequence >= ask.sequence then
  for _, match in ipairs(range(HELD, me .. ' ')) do
    local rule, ids = readMatch(match)
    describe(match, rule, ids, fetch(split(ids, '%d+')))
  end
  result.verdicts, result.more = verdicts, true
  return finish()
end

-- A server that is out of memory refuses a script at its first write, if that is one that adds. So a step that brings
-- nothing new begins with one that does not, and workers can go on to empty the soup.
if not ask.adds then call('PEXPIRE', PROCESS, ask.memory) end
call('HSET', PROCESS, 'sequence', ask.sequence)
call('PEXPIRE', PROCESS, ask.memory)
each('HDEL', PROCESS, ask.read or NONE)

call('ZREM', LEASES, '~' .. me)
if (sequence or 0) ~= ask.sequence - 1 then
  -- The server has forgotten steps that it had applied, so what it has of this process cannot be trusted.
  result.reset, result.lost, changed = true, sequence and true, true
  lapse(me)
  forget(me)
  settle()
end
for _, process in ipairs(call('ZRANGEBYSCORE', LEASES, '-inf', now)) do
  if process:sub(1, 1) == '~' then forget(process:sub(2)) else lapse(process) end
  changed = true
end

-- Returns a letter for the process: y for done, n for refused, t for a failure that a caller was told of.
local function apply(op)
  if type(op) == 'string' then add(op)
  elseif op.commit then return commit(op) and 'y' or 'n'
  elseif op.fail then return call('ZREM', HELD, op.fail) == 0 and 'n' or bury(op.fail, op.error) and 't' or 'y'
  elseif op.release then
    if call('ZREM', DEFERRED, me .. ' ' .. op.release) == 1 and op.outcome then answer(op.release, op.outcome) end
  elseif op.leave then
    local token = range(CALLS, me .. ' ' .. op.leave .. ' ', '1')[1]
    if token and not withdraw(token) then
      call('ZREM', CALLS, token)
      push(left, token)
    end
  elseif op.check then
    if not call('ZSCORE', CALLS, op.check) then push(left, op.check) end
  elseif op.letter then
    if call('XDEL', DEAD, op.letter) == 0 then return 'n' end
    -- They come back with their old ids, ahead of copies that searches have already seen.
    for _, copy in ipairs(op.copies) do
      for place in select(3, parse(copy[2])):gmatch('[^\t]+') do touch(place, peek(place, 1)[1]) end
      add(copy[2], copy[1])
      call('HINCRBY', SITE, 'replays', '1')
      call('UNLINK', BARREN)
      plans = {}
    end
  end
  return 'y'
end

local letters = {}
for i, op in ipairs(ask.ops) do letters[i] = apply(op) end
result.verdicts = table.concat(letters)
call('HSET', PROCESS, 'verdicts', result.verdicts)
changed = changed or #letters > 0
settle()

local work, groups = take()
local news = { from = me, left = some(left), statics = some(newStatics) }
result.search, result.buried, result.more = some(groups), some(buried), isFull() and #work > 0
result.quiet = #work == 0 and call('EXISTS', HELD) == 0
if changed then news.work, news.quiet = some(work), result.quiet or nil end

local mine = me .. ' '
result.leased = (range(HELD, mine, '1')[1] or range(CALLS, mine, '1')[1] or range(DEFERRED, mine, '1')[1]) and true
if result.leased then
  if call('ZADD', LEASES, now + ask.lease, me) == 1 then news.due = ask.lease end
else
  changed = call('ZREM', LEASES, me) == 1 or changed
end
local first = call('ZRANGE', LEASES, '0', '1', 'WITHSCORES')
local deadline = first[first[1] == me and 4 or 2]
result.due = deadline and deadline - now
news.free = changed and not first[1] or nil

mailed[me] = nil
if next(mailed) then news.mail = mailed end
if news.left or news.statics or news.work or news.quiet or news.due or news.free or news.mail then
  call('PUBLISH', ask.channels .. digest, cjson.encode(news))
end
return finish()
`;
