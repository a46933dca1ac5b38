// How copies enter and leave the soup. Changes are gathered, and `settle` makes them.
import { lanes } from "./lanes.ts";
import { ready } from "./ready.ts";
import { records } from "./records.ts";

/** Follows `rules`, or `outlined`. */
export const soup = String.raw`${records}${lanes}${ready}
local newEntries, newSize, newTimers, newStatics = {}, 0, {}, {}
local timersAdded, savedClock = false, last
-- The copies that are not yet in their lanes are those younger than an id, and those that have come back.
local settledUpTo, returned = clock or '', {}

local function timerOf(spot, id)
  return string.format('%s %016d %s%s%s ', spot.lane, id + spot.delay, spot.sort, spot.rank, id) .. spot.key
end

local function recount(spot, change, emitted)
  if spot.watched then touch(spot.lane, spot.key, change > 0, change < 0) end
  local tally = tallies[spot.place] or tallyAt(spot.place)
  tally.count = tally.count + change
  if emitted then tally.emitted = emitted end
end

local function countIn(head, change)
  for i = 1, #head do
    local spot = head[i]
    if spot.sort == '=' then recount(spot, change) end
  end
end

local function countUnripe(place, change)
  local tally = tallyAt('~' .. place)
  tally.count = tally.count + change
end

local function enter(spot, rank, id, late)
  if spot.watched then touch(spot.lane, spot.key, nil, late) end
  newEntries[newSize + 1] = '0'
  newEntries[newSize + 2] = spot.prefix .. rank .. id
  newSize = newSize + 2
end

-- Puts a copy in its places. With an id, it is one that comes back at its old age.
local function add(record, id)
  local old, head = id ~= nil, headOf(record)
  if old then returned[id] = true else id = nextId() end
  store(id, record)
  if head.unsorted then marks[id], unsettled = true, true end
  for i = 1, #head do
    local spot = head[i]
    if spot.delay and (not old or id + spot.delay > micros) then
      local size = #newTimers
      newTimers[size + 1], newTimers[size + 2] = '0', timerOf(spot, id)
      if spot.sort == '' then countUnripe(spot.place, 1) end
    elseif spot.sort ~= '' then recount(spot, 1, not old and id)
    else enter(spot, spot.rank, id, old or spot.rank ~= '') end
  end
  countAll(head.label, 1)
  if head.caller ~= '' then call('ZADD', CALLS, '0', head.caller .. ' ' .. id) end
  if head.static then
    call('HSET', SITE, 'static ' .. head.label, id)
    push(newStatics, { id, record })
  end
end

-- By lane: its copies that are due before this time have ripened, and need not be looked for among the timers.
local ripeUntil = {}

-- Takes a waiting copy out of its lanes. It stays in its tallies, and keeps its record, until it is spent.
local function lift(id, record)
  local head = headOf(record)
  for i = 1, #head do
    local spot = head[i]
    if spot.delay and id + spot.delay >= (ripeUntil[spot.lane] or 0) and call('ZREM', TIMERS, timerOf(spot, id)) == 1 then
      if spot.sort == '' then
        countUnripe(spot.place, -1)
      else
        -- It was never counted there, and now it never will be.
        local at = find(record, '\t' .. spot.text, 1, true)
        record = sub(record, 1, at) .. '-' .. sub(record, at + 2)
        store(id, record)
      end
    elseif spot.sort == '' then
      local order = spot.rank == '' and id or spot.rank .. id
      if spot.watched then touch(spot.lane, spot.key, order) end
      oldEntries[#oldEntries + 1] = spot.prefix .. order
    end
  end
  -- Only now, as a touch looks at the places as they were.
  lifted[id] = true
  for i = 2, #head do
    if head[i].rank ~= '' then lifted[head[i].rank .. id] = true end
  end
end

-- Ends a copy that is in no lane. Unless its record has been read, it must be in no tally.
local function spend(id, label)
  if records[id] then countIn(headOf(records[id]), -1) end
  store(id, false)
  if unsettled then marks[id] = false end
  countAll(label, -1)
end

-- Makes the lanes and the index true.
local function settle()
  removeLifted()
  addAll(LANES, newEntries)
  addAll(TIMERS, newTimers)
  timersAdded = timersAdded or newTimers[1] ~= nil
  fronts, lifted, returned, newEntries, newSize, newTimers = {}, {}, {}, {}, 0, {}
  reindex()
  unpark()
  touched, bare, settledUpTo = {}, {}, string.format('%016d', last)
end

-- Writes all that is left. Each script that writes ends with it.
local function save()
  settle()
  saveReady()
  saveTallies()
  saveRecords()
  if last ~= savedClock then call('HSET', SITE, 'clock', settledUpTo) end
  savedClock = last
end

-- The first place of a copy has no rank or delay.
local function isWaiting(id, record)
  if not record or isPromise(record) then return false end
  if returned[id] or id > settledUpTo then settle() end
  return not lifted[id] and call('ZSCORE', LANES, headOf(record)[1].prefix .. id)
end

-- The static molecules that are younger than an id.
local function staticsSince(known)
  local copies = {}
  for label in pairs(statics) do
    local id = call('HGET', SITE, 'static ' .. label)
    if id and id > known then push(copies, { id, recordOf(id) }) end
  end
  return copies
end
`;
