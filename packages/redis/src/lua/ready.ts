// The index of the keys under which a rule's own needs are met, best first, so that keys that are blocked cost nothing.
//
// A member of READY is `RULE ORDER KEY`. Whoever changes a place calls `touch` first, and `reindex` follows.
import { scoped } from "./scoped.ts";

const shared = `
-- By rule, the keys to look at again. By lane, whether it is empty. By member, whether it is in READY, if that is known.
local touched, bare, isReady = {}, {}, {}
-- The rules whose parked keys are to be searched again, until all of those are back in the index.
local unparked = {}
for name in (unparking or ''):gmatch('%d+') do
  if named[name] and named[name].parks then unparked[named[name]] = true end
end
`;

export const ready =
  shared +
  scoped(
    "saveReady, drop, readyKey, entryOf, touch, reindex, unpark",
    String.raw`
-- The members that Redis has yet to hear of, and the front of each rule's members.
local unsaved, queues = {}, {}
local stirred = {}

local function saveReady()
  if not next(unsaved) then return end
  local added, removed = {}, {}
  for entry in pairs(unsaved) do
    if isReady[entry] then
      push(added, '0')
      push(added, entry)
    else
      push(removed, entry)
    end
  end
  each('ZREM', READY, removed)
  addAll(READY, added)
  unsaved = {}
end

local function drop(rule, entry)
  if isReady[entry] ~= false then isReady[entry], unsaved[entry] = false, true end
  if rule.parks then isReady['parked ' .. entry], unsaved['parked ' .. entry] = false, true end
end

local function put(rule, entry)
  if rule.parks then drop(rule, entry) end
  if isReady[entry] then return end
  isReady[entry], unsaved[entry] = true, true
  local queue = queues[rule]
  if not queue or not queue.whole and entry > queue[#queue] then return end
  local low, high = queue.at, #queue + 1
  while low < high do
    local middle = math.floor((low + high) / 2)
    if queue[middle] < entry then low = middle + 1 else high = middle end
  end
  table.insert(queue, low, entry)
end

local function keyIn(entry) return sub(entry, find(entry, ' ', find(entry, ' ', 1, true) + 1, true) + 1) end

local function readyKey(rule)
  local queue = queues[rule]
  while true do
    if queue then
      while isReady[queue[queue.at]] == false do queue.at = queue.at + 1 end
      if queue[queue.at] then return keyIn(queue[queue.at]) end
      if queue.whole then return end
    end
    saveReady()
    local limit = queue and math.min(4 * #queue, 128) or 2
    queue = range(READY, rule.name .. ' ', limit)
    queue.at, queue.whole, queues[rule] = 1, #queue < limit, queue
  end
end

-- The member for a key, whether it is there or not. Inputs are filled left to right, so keys go by the first copy that
-- they would give. Where an input can do without, a digit puts the keys that have a copy for it before the others.
local function entryOf(rule, key)
  local head = rule.name .. ' '
  for _, need in ipairs(rule.leads) do
    local order = first(need.lane .. ' ' .. key)
    if not need.optional then return order and head .. order .. ' ' .. key end
    if order then return head .. '0' .. order .. ' ' .. key end
    head = head .. '1'
  end
  return head .. ' ' .. key
end

-- A rule that lacks one of its lanes altogether has no key in the index, and gains none until that lane is touched.
local function sleeps(rule)
  local required = rule.required
  for i = 1, #required do
    local lane = required[i]
    if bare[lane] == nil then bare[lane] = not range(LANES, lane .. ' ', '1')[1] end
    if bare[lane] then return true end
  end
end

-- leaving: the order of a copy that is about to leave the place, or true for a tally that is about to grow.
-- stirs: the change may allow a match of copies that searches have already seen, or put a copy before those there.
local function touch(lane, key, leaving, stirs)
  local users = owners[lane]
  if users then
    bare[lane] = false
    for i = 1, #users do
      local rule = named[users[i]]
      local keys = touched[rule]
      if keys or not sleeps(rule) then
        keys = keys or {}
        if not rule.lead then
          local entry = not keys[key] and entryOf(rule, key)
          if entry then drop(rule, entry) end
        elseif rule.lead == lane then
          local former = leaving or stirs and first(lane .. ' ' .. key)
          if former then drop(rule, rule.name .. ' ' .. former .. ' ' .. key) end
        end
        touched[rule], keys[key] = keys, true
        if stirs and rule.searched then stirred[rule.name .. ' ' .. key] = true end
      end
    end
  end
  if leaving or not sharers[lane] then return end
  for _, name in ipairs(sharers[lane]) do
    unparked[named[name]] = true
    if stirs then stirred[name] = true end
  end
end

local function reindex()
  if next(stirred) then
    local stamp = nextId()
    for field in pairs(stirred) do
      call('HDEL', BARREN, field)
      call('HSET', BARREN, field .. '\t', stamp)
    end
    stirred = {}
  end
  for rule, keys in pairs(touched) do
    for key in pairs(keys) do
      keys[key] = nil
      local entry = entryOf(rule, key)
      if entry and meets(rule.own, key) then
        put(rule, entry)
      else
        if entry then drop(rule, entry) end
        if rule.searched then call('HDEL', BARREN, rule.name .. ' ' .. key, rule.name .. ' ' .. key .. '\t') end
      end
    end
  end
end

-- A script moves only so many, but in format 1, where an older release would not go on with the rest.
local unparksLeft = format == '1' and 2 ^ 40 or 2000

local function unpark()
  local unfinished = {}
  for rule in pairs(unparked) do
    saveReady()
    local entries = range(READY, 'parked ' .. rule.name .. ' ', string.format('%d', unparksLeft))
    for _, entry in ipairs(entries) do put(rule, sub(entry, 8)) end
    unparksLeft = unparksLeft - #entries
    if unparksLeft > 0 then unparked[rule] = nil else push(unfinished, rule.name) end
  end
  local names = unfinished[1] and table.concat(unfinished, ' ') or false
  if names == unparking then return end
  if names then call('HSET', SITE, 'unparking', names) else call('HDEL', SITE, 'unparking') end
  unparking = names
end
`,
  );
