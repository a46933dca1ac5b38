// The records of copies (format/records.ts), through a cache whose changes `saveRecords` writes.
import { scoped } from "./scoped.ts";

const shared = `
-- By id: its record, or false if it has none; and whether it is to be in UNSORTED.
local records, marks = {}, {}
-- By label: by how many the copies of a molecule have grown, and those that are held.
local allCounts, heldCounts = {}, {}
-- Whether any copy may be filed otherwise than today's reactions would have it.
local unsettled = sweep or call('EXISTS', UNSORTED) == 1
`;

export const records =
  shared +
  scoped(
    "spotOf, headOf, isPromise, withPlaces, renewed, recordOf, prefetch, store, countAll, saveRecords",
    String.raw`
local dirty, dirtySize, spots, heads = {}, 0, {}, {}
local lastHead, lastText = nil, '?'

-- A place of a record, taken apart. Nothing for the mark of an unsorted copy.
local function spotOf(text)
  local spot = spots[text]
  if spot then return spot end
  local sort, lane, rank, delay, key = text:match('^([-=]?)(%d+):?(%d*)@?(%d*) (.*)')
  if not lane then return end
  local place = lane .. ' ' .. key
  spot = { text = text, sort = sort, lane = lane, rank = rank, key = key, place = place, prefix = place .. '\t',
    delay = delay ~= '' and tonumber(delay), watched = (owners[lane] or sharers[lane] or false) and key ~= '?' }
  spots[text] = spot
  return spot
end

-- The first three lines of a record, taken apart: the list of its places, with some fields. Many copies have the same.
local function headOf(record)
  -- The record of a made copy is all head.
  local head = heads[record]
  if head then return head end
  if sub(record, 1, #lastText) == lastText then return lastHead end
  local first = find(record, '\n', 1, true)
  local second = find(record, '\n', first + 1, true)
  local text = sub(record, 1, (find(record, '\n', second + 1, true)))
  head, lastText = heads[text], text
  lastHead = head
  if head then return head end
  local label, places = sub(text, 1, first - 1), sub(text, second + 1, -2)
  head = { false, label = label, caller = sub(text, first + 1, second - 1), places = places, unsorted = false,
    static = statics[label] or false }
  local size = 0
  for place in places:gmatch('[^\t]+') do
    local spot = spotOf(place)
    if spot then
      size = size + 1
      head[size] = spot
    else
      head.unsorted = true
    end
  end
  heads[text], lastHead = head, head
  return head
end

-- A made copy has no value until the process that holds it gives one.
local function isPromise(record) return record:byte(-1) == 10 end

local function withPlaces(record, places)
  local head, value = record:match('^([^\n]*\n[^\n]*\n)[^\n]*(.*)')
  return head .. places .. value
end

-- A stored record, fit to be added again. It is marked for sorting if its places may be out of date.
local function renewed(record, doubtful)
  local head = headOf(record)
  local mark = (doubtful or sweep) and not head.unsorted and '\t?' or ''
  return withPlaces(record, head.places:gsub('\t%-', '\t=') .. mark)
end

local function recordOf(id)
  if records[id] == nil then records[id] = call('HGET', COPIES, id) end
  return records[id]
end

-- Reads many records with few commands.
local function prefetch(ids)
  local missing = {}
  for i = 1, #ids do
    if records[ids[i]] == nil then missing[#missing + 1] = ids[i] end
  end
  for from = 1, #missing, 4000 do
    local part = call('HMGET', COPIES, unpack(missing, from, math.min(#missing, from + 3999)))
    for i = 1, #part do records[missing[from + i - 1]] = part[i] end
  end
end

local function store(id, record)
  dirtySize = dirtySize + 1
  records[id], dirty[dirtySize] = record, id
end

local function countAll(label, change) allCounts[label] = (allCounts[label] or 0) + change end

local function saveCounts(field, counts)
  for label, change in pairs(counts) do
    if change ~= 0 then call('HINCRBY', SITE, field .. label, change) end
    counts[label] = 0
  end
end

local function saveRecords()
  local set, unset, marked, unmarked = {}, {}, {}, {}
  local setSize, unsetSize = 0, 0
  for i = 1, dirtySize do
    local id = dirty[i]
    local record = records[id]
    if record then
      set[setSize + 1] = id
      set[setSize + 2] = record
      setSize = setSize + 2
    else
      unsetSize = unsetSize + 1
      unset[unsetSize] = id
    end
  end
  for id, mark in pairs(marks) do
    if mark then push(marked, '0') end
    push(mark and marked or unmarked, id)
  end
  each('HDEL', COPIES, unset)
  each('HSET', COPIES, set)
  each('ZREM', UNSORTED, unmarked)
  addAll(UNSORTED, marked)
  saveCounts('count ', allCounts)
  if format ~= '1' then saveCounts('held ', heldCounts) end
  dirty, dirtySize, marks = {}, 0, {}
end
`,
  );
