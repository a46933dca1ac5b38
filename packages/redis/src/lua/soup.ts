// How copies enter and leave the soup. Changes are gathered, and `settle` makes them.
import { lanes } from "./lanes.ts";
import { ready } from "./ready.ts";
import { rules } from "./rules.ts";

export const soup = String.raw`${rules}${lanes}${ready}
local records, dirty, marks, filed = {}, {}, {}, {}
local newEntries, newTimers, newStatics, totals = {}, {}, {}, {}
local timersAdded, savedClock = false, last
-- Whether any copy may be filed otherwise than today's reactions would have it.
local unsettled = sweep or call('EXISTS', UNSORTED) == 1

local function parse(record) return record:match('^([^\n]*)\n([^\n]*)\n([^\n]*)\n') end

-- A made copy has no value until the process that holds it gives one.
local function isPromise(record) return record:byte(-1) == 10 end

local function withPlaces(record, places)
  local head, value = record:match('^([^\n]*\n[^\n]*\n)[^\n]*(.*)')
  return head .. places .. value
end

local function fetch(ids)
  local missing, found = {}, {}
  for i = 1, #ids do
    if records[ids[i]] == nil then missing[#missing + 1] = ids[i] end
  end
  for from = 1, #missing, 4000 do
    local part = call('HMGET', COPIES, unpack(missing, from, math.min(#missing, from + 3999)))
    for i = 1, #part do records[missing[from + i - 1]] = part[i] end
  end
  for i = 1, #ids do found[i] = records[ids[i]] end
  return found
end

local function store(id, record) records[id], dirty[id] = record, true end

local function total(field, change) totals[field] = (totals[field] or 0) + change end

-- The third line of a record, taken apart. Many copies have the same.
local readSpots = {}
local function spotsIn(places)
  local spots = readSpots[places]
  if spots then return spots end
  spots = {}
  for text in places:gmatch('[^\t]+') do
    local sort, lane, rank, delay, key = text:match('^([-=]?)(%d+):?(%d*)@?(%d*) (.*)')
    if lane then
      spots[#spots + 1] = { text = text, sort = sort, lane = lane, rank = rank, key = key, place = lane .. ' ' .. key,
        delay = delay ~= '' and tonumber(delay) }
    else
      spots.unsorted = true
    end
  end
  readSpots[places] = spots
  return spots
end

local function timerOf(spot, id)
  return string.format('%s %016d %s%s%s ', spot.lane, id + spot.delay, spot.sort, spot.rank, id) .. spot.key
end

local function recount(lane, key, change, emitted)
  if key ~= '?' then touch(lane, key, change > 0, change < 0) end
  local tally = tallyAt(lane .. ' ' .. key)
  tally.count, tally.emitted = tally.count + change, emitted or tally.emitted
end

local function countUnripe(place, change)
  local tally = tallyAt('~' .. place)
  tally.count = tally.count + change
end

local function enter(lane, key, order, late)
  touch(lane, key, nil, late)
  local size = #newEntries
  newEntries[size + 1], newEntries[size + 2] = '0', lane .. ' ' .. key .. '\t' .. order
end

-- Puts a copy in its places. With an id, it is one that comes back at its old age.
local function add(record, id)
  local old = id ~= nil
  id = id or nextId()
  local label, caller, places = parse(record)
  local spots = spotsIn(places)
  store(id, record)
  filed[id] = true
  if spots.unsorted then marks[id], unsettled = true, true end
  for i = 1, #spots do
    local spot = spots[i]
    if spot.delay and (not old or id + spot.delay > micros) then
      push(newTimers, '0')
      push(newTimers, timerOf(spot, id))
      if spot.sort == '' then countUnripe(spot.place, 1) end
    elseif spot.sort == '' then
      enter(spot.lane, spot.key, spot.rank .. id, old or spot.rank ~= '')
    else
      recount(spot.lane, spot.key, 1, not old and id)
    end
  end
  total('count ' .. label, 1)
  if caller ~= '' then call('ZADD', CALLS, '0', caller .. ' ' .. id) end
  if (molecules[label] or NONE).kind == 'static' then
    call('HSET', SITE, 'static ' .. label, id)
    push(newStatics, { id, record })
  end
end

-- A stored record, fit to be added again. It is marked for sorting if its places may be out of date.
local function renewed(record, doubtful)
  local places = select(3, parse(record))
  local mark = (doubtful or sweep) and not spotsIn(places).unsorted and '\t?' or ''
  return withPlaces(record, places:gsub('\t%-', '\t=') .. mark)
end

-- By lane: its copies that are due before this time have ripened, and need not be looked for among the timers.
local ripeUntil = {}

-- Takes a waiting copy out of its lanes. It stays in its tallies, and keeps its record, until it is spent.
local function lift(id, record)
  local _, _, places = parse(record)
  local spots = spotsIn(places)
  for i = 1, #spots do
    local spot = spots[i]
    if spot.delay and id + spot.delay >= (ripeUntil[spot.lane] or 0) and call('ZREM', TIMERS, timerOf(spot, id)) == 1 then
      if spot.sort == '' then
        countUnripe(spot.place, -1)
      else
        -- It was never counted there, and now it never will be.
        local at = places:find('\t' .. spot.text, 1, true)
        places = places:sub(1, at) .. '-' .. places:sub(at + 2)
        store(id, withPlaces(record, places))
      end
    elseif spot.sort == '' then
      local order = spot.rank .. id
      touch(spot.lane, spot.key, order)
      oldEntries[#oldEntries + 1] = spot.place .. '\t' .. order
    end
  end
  for i = 1, #spots do lifted[spots[i].rank .. id] = true end
end

local function countIn(record, change)
  local _, _, places = parse(record)
  local spots = spotsIn(places)
  for i = 1, #spots do
    if spots[i].sort == '=' then recount(spots[i].lane, spots[i].key, change) end
  end
end

-- Ends a copy that is in no lane. Unless it has been fetched, it must be in no tally.
local function spend(id, label)
  if records[id] then countIn(records[id], -1) end
  store(id, false)
  if unsettled then marks[id] = false end
  total('count ' .. label, -1)
end

local function saveRecords()
  local set, unset, marked, unmarked = {}, {}, {}, {}
  for id in pairs(dirty) do
    if records[id] then
      local size = #set
      set[size + 1], set[size + 2] = id, records[id]
    else
      unset[#unset + 1] = id
    end
  end
  for id, mark in pairs(marks) do
    if mark then push(marked, '0') end
    push(mark and marked or unmarked, id)
  end
  each('HDEL', COPIES, unset)
  each('HSET', COPIES, set)
  each('ZREM', UNSORTED, unmarked)
  each('ZADD', UNSORTED, marked)
  dirty, marks = {}, {}
end

-- Makes the lanes and the index true.
local function settle()
  removeLifted()
  each('ZADD', LANES, newEntries)
  each('ZADD', TIMERS, newTimers)
  timersAdded = timersAdded or newTimers[1] ~= nil
  fronts, lifted, filed, newEntries, newTimers = {}, {}, {}, {}, {}
  reindex()
  unpark()
  bare = {}
end

-- Writes all that is left. Each script that writes ends with it.
local function save()
  settle()
  saveReady()
  saveTallies()
  saveRecords()
  for field, change in pairs(totals) do
    if change ~= 0 then call('HINCRBY', SITE, field, change) end
  end
  if last ~= savedClock then call('HSET', SITE, 'clock', string.format('%016d', last)) end
  totals, savedClock = {}, last
end

-- The first place of a copy has no rank or delay.
local function isWaiting(id, record)
  if not record or isPromise(record) then return false end
  if filed[id] then settle() end
  return not lifted[id] and call('ZSCORE', LANES, spotsIn((select(3, parse(record))))[1].place .. '\t' .. id)
end

-- The static molecules that are younger than an id.
local function staticsSince(known)
  local statics = {}
  for label, molecule in pairs(molecules) do
    local id = molecule.kind == 'static' and call('HGET', SITE, 'static ' .. label)
    if id and id > known then push(statics, { id, fetch({ id })[1] }) end
  end
  return statics
end
`;
