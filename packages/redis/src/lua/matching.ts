// The best match of one rule (rule 4). Part of the step script.
//
// It is `{ ids, sizes, key }`. MADE stands for a copy that `orElse` would make.
import { scoped } from "./scoped.ts";

const shared = `
local MADE = '0000000000000000'
local plans, stalled, unsearched = {}, {}, {}
`;

export const matching =
  shared +
  scoped(
    "agesOf, older, counted, eachMade, searched",
    String.raw`
if ask.replays == (replays or '0') then
  for _, found in ipairs(ask.plans or NONE) do plans[found.rule] = found end
end

-- The ids of the waiting copies that it takes, oldest first.
local function agesOf(match)
  local ages = match.ages
  if ages then return ages end
  ages = {}
  for _, id in ipairs(match.ids) do
    if id ~= MADE then ages[#ages + 1] = id end
  end
  if ages[2] then table.sort(ages) end
  match.ages = ages
  return ages
end

local function older(one, other)
  local a, b = agesOf(one), agesOf(other)
  for i = 1, math.min(#a, #b) do
    if a[i] ~= b[i] then return a[i] < b[i] end
  end
  return #a > #b
end

-- Notes of each input whether it goes by the key, and how many copies of its lane the inputs before it take.
local function prepare(rule)
  local own, taken = {}, {}
  for _, need in ipairs(rule.own) do own[need.lane or need.tally] = true end
  for _, input in ipairs(rule.inputs) do
    input.keyed = own[input.lane or input.tally]
    if input.lane then
      input.unkeyed, input.skip = input.lane .. ' ', taken[input.lane] or 0
      taken[input.lane] = input.skip + input.count
    end
  end
  rule.mine, rule.found = me .. ' ' .. rule.name .. ' ', { ids = {}, sizes = {}, key = false, ages = false }
end

local function tallyOf(input, key) return input.tally .. ' ' .. (input.keyed and key or '') end

-- A rule that has fired in this step will likely do so again, so the records of its next copies are read together.
local function readAhead(place, wanted)
  local front, ids = fronts[place], {}
  for i = front.at, math.min(#front, front.at + math.min(wanted, 32) - 1) do ids[#ids + 1] = sub(front[i], -16) end
  prefetch(ids)
end

-- For a rule whose inputs just take the first copies of their lanes. Each match takes the tables of the one before.
local function counted(rule)
  local key = ''
  if rule.indexed then key = readyKey(rule) end
  if not key or not meets(rule.shared, '') then return end
  if not rule.found then prepare(rule) end
  local found, inputs, size = rule.found, rule.inputs, 0
  local ids = found.ids
  for position = 1, #inputs do
    local input, before = inputs[position], size
    if input.lane then
      local place = input.keyed and input.unkeyed .. key or input.unkeyed
      local count = input.skip + (input.most or input.count)
      if count == 1 then
        local order = first(place)
        local id = order and (#order == 16 and order or sub(order, -16)) or input.max and MADE
        if order and found.key == key and records[id] == nil then readAhead(place, ask.room[rule.name] or 0) end
        if id then size, ids[size + 1] = size + 1, id end
      else
        local orders = peek(place, count)
        for i = input.skip + 1, #orders do size, ids[size + 1] = size + 1, sub(orders[i], -16) end
      end
    end
    found.sizes[position] = size - before
  end
  for i = #ids, size + 1, -1 do ids[i] = nil end
  found.key, found.ages = key, false
  return found
end

-- Calls back with each input that makes a copy in a match, and the place of its tally.
local function eachMade(rule, match, visit)
  local at = 0
  for position, input in ipairs(rule.inputs) do
    at = at + match.sizes[position]
    if input.max and match.ids[at] == MADE then visit(input, tallyOf(input, match.key)) end
  end
end

-- A search of the copies up to an id found no match under a key. Unless something has changed since, the key can rest.
local function rest(rule, key, horizon, hopeless)
  local entry, field = entryOf(rule, key), rule.name .. ' ' .. key
  saveReady()
  if not entry or not call('ZSCORE', READY, entry) then return end
  for _, stamp in ipairs(call('HMGET', BARREN, field .. '\t', rule.name .. '\t')) do
    if stamp and stamp > horizon then return end
  end
  if hopeless then call('HSET', BARREN, field, horizon) end
  removeLifted()
  for needs, under in pairs({ [rule.own] = key, [rule.shared] = '' }) do
    for _, need in ipairs(needs) do
      local place = need.lane and not need.ranked and need.lane .. ' ' .. under
      if place and call('ZLEXCOUNT', LANES, '(' .. place .. '\t' .. horizon, '(' .. place .. '\n') > 0 then return end
    end
  end
  drop(rule, entry)
  if rule.parks then isReady['parked ' .. entry] = true end
  changed = true
end

-- Whether a match that a process has proposed can still be made.
local function stands(rule, move)
  if not rule.found then prepare(rule) end
  local ids = agesOf(move)
  prefetch(ids)
  for _, id in ipairs(ids) do
    if not isWaiting(id, records[id]) then return false end
  end
  for _, input in ipairs(rule.inputs) do
    if input.none and tallyAt(tallyOf(input, move.key)).count > 0 then return false end
  end
  local made, fits = {}, true
  eachMade(rule, move, function(input, place)
    made[place] = (made[place] or 0) + 1
    fits = fits and tallyAt(place).count + made[place] <= input.max
  end)
  return fits
end

-- The next match that the process has found for a rule. Where that is not known, its rivals must wait for a search.
local function searched(rule, foreign)
  if unparked[rule] then
    stalled[rule.group], changed = stalled[rule.group] or not foreign, true
    return
  end
  local found = plans[rule.name] or { moves = NONE }
  found.at = found.at or 1
  local move = found.moves[found.at]
  while move and not move.ids do
    rest(rule, move.key, found.horizon, move.hopeless)
    found.at = found.at + 1
    move = found.moves[found.at]
  end
  if move and stands(rule, move) then return move end
  if not readyKey(rule) or not meets(rule.shared, '') then return end
  unsearched[rule] = true
  if not foreign and (move or not found.complete) then stalled[rule.group] = true end
end
`,
  );
