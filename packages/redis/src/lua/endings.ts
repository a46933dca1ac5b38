// How matches and leases end. Part of the step script.
import { scoped } from "./scoped.ts";

const shared = `
local buried, backoffAdded = {}, false
`;

export const endings =
  shared +
  scoped(
    "countHeld, release, claim, commit, bury, handBack, backOff, dissolve, lapse",
    `
-- How long a process has to come back, once its lease is found to be over, before its calls are given up.
local GRACE = 5000

local function countHeld(match, sign)
  for position, input in ipairs(match.rule.inputs) do
    heldCounts[input.label] = (heldCounts[input.label] or 0) + sign * sizeOf(match, position)
  end
end

-- For a match that has just been taken out of HELD.
local function release(entry)
  local match = readMatch(entry)
  countHeld(match, -1)
  return match
end

-- Calls back with each copy of one of this process's matches, and its input. It makes no tables, as every commit needs it.
local function eachCopy(entry, visit)
  local at = find(entry, ' ', #me + 2, true)
  local rule = named[sub(entry, #me + 2, at - 1)]
  local inputs, match = rule.inputs, rule.varies and readMatch(entry)
  for position = 1, #inputs do
    local input = inputs[position]
    for _ = 1, match and sizeOf(match, position) or input.count do
      visit(sub(entry, at + 1, at + 16), input, rule)
      at = at + 17
    end
  end
end

-- Takes out of HELD the matches that the ops end, and reads the records that tallies need. By op, whether it was there.
local function claim(ops)
  local entries, indexes, claimed, ids = {}, {}, {}, {}
  local function note(id, input, rule)
    if input.tallied or rule.retired or unsettled then ids[#ids + 1] = id end
  end
  for index = 1, #ops do
    local op = ops[index]
    local entry = type(op) == 'table' and (op.commit or op.fail or op.retry or op.back or op.dissolve)
    if entry then entries[#entries + 1], indexes[#indexes + 1] = entry, index end
  end
  for from = 1, #entries, 4000 do
    for i, score in ipairs(call('ZMSCORE', HELD, unpack(entries, from, math.min(#entries, from + 3999)))) do
      claimed[indexes[from + i - 1]] = score and entries[from + i - 1]
      if score and (tallied or unsettled) then eachCopy(entries[from + i - 1], note) end
    end
  end
  each('ZREM', HELD, entries)
  prefetch(ids)
  return claimed
end

local function consume(id, input)
  heldCounts[input.label] = (heldCounts[input.label] or 0) - 1
  spend(id, input.label)
end

local function commit(op)
  eachCopy(op.commit, consume)
  for i = 1, #(op.records or NONE) do add(op.records[i]) end
  if not op.defers and not op.answers then return end
  for _, token in ipairs(op.defers or NONE) do call('ZADD', DEFERRED, '0', me .. ' ' .. token) end
  for _, given in ipairs(op.answers or NONE) do
    call('ZREM', DEFERRED, me .. ' ' .. given[1])
    answer(given[1], given[2])
  end
end

-- Whether a copy that a failed match took as the state of its key is still that: none has been emitted there since.
-- One that the match made is younger than the match.
local function isState(match, index, input, record)
  if input.max ~= 1 or match.ids[index] > match.since then return false end
  for _, spot in ipairs(headOf(record)) do
    if spot.lane == input.tally then return tallyAt(spot.place).emitted <= match.since end
  end
  return true
end

-- Ends a match that has failed for good. Returns whether a caller was told.
local function bury(match, failure)
  local inputs, copies = inputsOf(match), {}
  prefetch(match.ids)
  local ids, kept, told, plain, lost = {}, {}, false, false, false
  for i, id in ipairs(match.ids) do
    local record, input = records[id], inputs[i]
    local label, caller = input.label, headOf(record).caller
    copies[i] = record
    if not input.borrow and not input.max then
      push(ids, id)
      push(kept, record)
      lost = lost or input.kind ~= 'static'
      plain = plain or input.kind == 'plain'
    end
    spend(id, label)
    if caller ~= '' and answer(caller .. ' ' .. id, failure and 'E' .. failure or 'L') then told = true end
  end
  for i, record in ipairs(copies) do
    if inputs[i].kind == 'static' then add(renewed(record)) end
  end
  for i, record in ipairs(copies) do
    if not isPromise(record) and (inputs[i].borrow or isState(match, i, inputs[i], record)) then add(renewed(record)) end
  end
  if plain or lost and not told then
    local described = {}
    for position, input in ipairs(match.rule.inputs) do
      described[position] = { label = input.label, kind = input.kind, batch = input.batch, lane = input.lane,
        count = (input.borrow or input.max) and 0 or sizeOf(match, position) }
    end
    call('XADD', DEAD, '*', 'reaction', match.rule.label, 'error', failure or '', 'inputs', cjson.encode(described),
      'ids', table.concat(ids, ','), 'records', cjson.encode(kept), 'attempts', match.attempt)
  end
  return told
end

-- Puts a match, whole, where any process can take it. So it keeps its id.
local function shelve(match)
  local owner = match.delivery > 1 and 2 * match.delivery >= ask.deliveries and SUSPECT or LAPSED
  call('ZADD', HELD, '0', writeMatch(owner, match))
end

-- The same, for a match that its process gives up by choice. That delivery does not count.
local function handBack(match)
  match.delivery = match.delivery - 1
  shelve(match)
end

local function backOff(match, delay)
  match.attempt = match.attempt + 1
  if delay <= 0 then return handBack(match) end
  local due = math.ceil(micros / 1000 + delay)
  local owner = string.format('%s%s:%d', RESTING, match.rule.name, due)
  match.delivery, backoffAdded = match.delivery - 1, true
  call('ZADD', HELD, '0', writeMatch(owner, match))
  call('ZADD', LEASES, string.format('%d', due), owner)
  countHeld(match, 1)
end

-- Undoes a match that today's reactions would not have made. Its copies go back at their old ages, to be sorted.
local function dissolve(match)
  for _, id in ipairs(match.ids) do
    local record = recordOf(id)
    local label, caller = headOf(record).label, headOf(record).caller
    local made = isPromise(record) or match.since and id > match.since
    spend(id, label)
    if not made and (caller == '' or call('ZSCORE', CALLS, caller .. ' ' .. id)) then add(renewed(record, true), id) end
  end
end

-- The matches of a process go back. So does a call that no reaction has taken: its caller, if it is alive after all,
-- emits it again. Returns how many matches there were.
local function lapse(process)
  call('ZREM', LEASES, process)
  local entries, resting = range(HELD, process .. ' '), process:sub(1, 1) == RESTING
  each('ZREM', HELD, entries)
  for _, entry in ipairs(entries) do
    local match = release(entry)
    if resting or match.delivery < ask.deliveries then shelve(match)
    elseif not bury(match) then push(buried, match.rule.label) end
  end
  if process == me or resting then return #entries end
  for _, token in ipairs(range(CALLS, process .. ' ')) do
    if withdraw(token) then mail(token, 'A') end
  end
  if range(CALLS, process .. ' ', '1')[1] or range(DEFERRED, process .. ' ', '1')[1] then
    call('ZADD', LEASES, now + GRACE, '~' .. process)
  end
  return #entries
end
`,
  );
