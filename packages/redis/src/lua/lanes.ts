// Reading LANES and TALLIES through caches. Changes wait in memory, so that a step needs few commands for many copies.
//
// A place is `LANE KEY`. A copy's *order* in a place is its id, after its rank if the lane has ranks.

export const lanes = String.raw`
local fronts, lifted, oldEntries = {}, {}, {}

local function removeLifted()
  if not oldEntries[1] then return end
  each('ZREM', LANES, oldEntries)
  oldEntries = {}
end

local function readFront(place, limit)
  local front = range(LANES, place .. '\t', limit == 2 and '2' or limit)
  local from = #place + 2
  for i = 1, #front do front[i] = sub(front[i], from) end
  front.at, front.whole, fronts[place] = 1, #front < limit, front
  return front
end

-- The order of the first copy in a place.
local function first(place)
  local front = fronts[place] or readFront(place, 2)
  while true do
    local at = front.at
    while lifted[front[at]] do at = at + 1 end
    front.at = at
    if front[at] or front.whole then return front[at] end
    removeLifted()
    front = readFront(place, math.min(4 * #front, 128))
  end
end

-- The orders of the first copies in a place.
local function peek(place, count)
  local front = fronts[place] or readFront(place, count + 1)
  while true do
    local orders, size = {}, 0
    while lifted[front[front.at]] do front.at = front.at + 1 end
    for i = front.at, #front do
      if size == count then break end
      if not lifted[front[i]] then
        size = size + 1
        orders[size] = front[i]
      end
    end
    if size == count or front.whole then return orders end
    removeLifted()
    front = readFront(place, count + math.min(4 * #front, 128))
  end
end

local function has(place, count)
  if count <= 1 then return count <= 0 or first(place) end
  removeLifted()
  return call('ZLEXCOUNT', LANES, '[' .. place .. '\t', '(' .. place .. '\n') >= count
end

-- How many copies a place of a tally has, waiting or held, and the id of the last that was emitted there.
-- Before the place of a lane with a delay, "~" gives how many are not yet ripe.
local tallies = {}

local function tallyAt(place)
  local tally = tallies[place]
  if tally then return tally end
  local stored = call('HGET', TALLIES, place)
  local count, emitted = 0, ''
  if stored then count, emitted = stored:match('^(%d+) (%d*)') end
  tally = { count = tonumber(count), emitted = emitted, stored = stored }
  tallies[place] = tally
  return tally
end

local function saveTallies()
  local set, unset = {}, {}
  for place, tally in pairs(tallies) do
    local text = tally.count > 0 and string.format('%d %s', tally.count, tally.emitted)
    if text and text ~= tally.stored then
      push(set, place)
      push(set, text)
    elseif tally.stored and not text then
      push(unset, place)
    end
    tally.stored = text
  end
  each('HSET', TALLIES, set)
  each('HDEL', TALLIES, unset)
end

-- Whether each need is met under a key: by copies in its lane, or by a tally that is below its max.
-- A need keeps the places of the last key, which is most often the next.
local function meets(needs, key)
  for i = 1, #needs do
    local need = needs[i]
    if need.key ~= key then
      need.key, need.place = key, need.lane and need.lane .. ' ' .. key
      need.counter = need.tally and need.tally .. ' ' .. key
    end
    local counter = need.counter
    local met = counter and (tallies[counter] or tallyAt(counter)).count < need.max
    if not met and not (need.place and has(need.place, need.count)) then return false end
  end
  return true
end
`;
