// Giving matches to the process, best first, as far as it has room. Part of the step script.
import { scoped } from "./scoped.ts";

const shared = `
-- By rule: how many more matches the process would take. It has no entry for a rule of another version.
local room, taken = ask.room, {}
`;

export const taking =
  shared +
  scoped(
    "isFull, describeAgain, hasLapsed, dissolveRetired, take",
    String.raw`
-- A step stops taking at these, so that it never holds the server for long.
local copiesLeft, bytesLeft = 2000, 4e6
local newMatches, certain = {}, {}

local function isFull() return copiesLeft <= 0 or bytesLeft <= 0 end

-- The list has the member of each match, and then its records.
local function describe(entry, rule, ids)
  local size = #taken + 1
  taken[size] = entry
  for i = 1, #ids do
    local record = records[ids[i]]
    local caller = rule.blocking and headOf(record).caller or ''
    local token = caller ~= '' and caller .. ' ' .. ids[i]
    if token and not call('ZSCORE', CALLS, token) then push(left, token) end
    taken[size + i], bytesLeft = record, bytesLeft - #record
  end
  copiesLeft = copiesLeft - #ids
end

local function describeAgain(entry, match)
  prefetch(match.ids)
  describe(entry, match.rule, match.ids)
end

local function hold(entry, rule)
  local size = #newMatches
  newMatches[size + 1], newMatches[size + 2] = '0', entry
  room[rule.name], changed = room[rule.name] - 1, true
end

local function hasLapsed() return range(HELD, LAPSED, '1')[1] or range(HELD, SUSPECT, '1')[1] end

-- Returns whether some are left for the next step.
local function dissolveRetired()
  local budget = 500
  for _, name in ipairs(retired) do
    for _, owner in ipairs({ LAPSED, SUSPECT }) do
      for _, entry in ipairs(range(HELD, owner .. ' ' .. name .. ' ', budget)) do
        call('ZREM', HELD, entry)
        dissolve(readMatch(entry))
        budget, changed = budget - 1, true
      end
    end
  end
  return budget == 0
end

-- Matches that have been made before go first. One that has often lost its lease may be what kills its process, so a
-- process takes only one such at a time, and the innocent do not share its fate.
local function takeLapsed(rules, work)
  local suspects = ask.suspects or 0
  for _, owner in ipairs({ LAPSED, SUSPECT }) do
    for _, rule in ipairs(rules) do
      for _, entry in ipairs(range(HELD, owner .. ' ' .. rule.name .. ' ', math.min(room[rule.name] or 0, 2000) + 1)) do
        if isFull() or (room[rule.name] or 0) <= 0 or owner == SUSPECT and suspects > 0 then
          work[rule] = true
          break
        end
        local match = readMatch(entry)
        match.delivery = match.delivery + 1
        call('ZREM', HELD, entry)
        entry = writeMatch(me, match)
        hold(entry, rule)
        countHeld(match, 1)
        describeAgain(entry, match)
        if owner == SUSPECT then suspects = 1 end
      end
    end
  end
end

-- The server cannot call make(), so it stores a copy with no value. Where that would decide whether a tally counts the
-- copy, it is counted under the key "?", and the rules that read that tally wait to be told. It is never ripe, so no
-- tally with a delay counts it.
local function promise(input, key)
  if not input.others then
    local others = {}
    for _, lane in ipairs(molecules[input.label].lanes) do
      if lane.tally and lane.id ~= input.tally and not lane.timed then
        push(others, '\t=' .. lane.id .. (lane.open and ' ' or ' ?'))
      end
    end
    input.start, input.others = input.label .. '\n\n=' .. input.tally .. ' ', table.concat(others) .. '\n'
    input.unkeyedPromise = input.start .. input.others
  end
  local id, record = nextId(), input.keyed and input.start .. key .. input.others or input.unkeyedPromise
  store(id, record)
  countIn(headOf(record), 1)
  countAll(input.label, 1)
  if #input.others > 1 then certain = {} end
  return id
end

-- Whether all that decides a rule's best match is known.
local function isCertain(rule)
  if rule.fresh and sweep then return false end
  for _, input in ipairs(rule.inputs) do
    if input.tally and (isBehind(input.tally) or tallyAt(input.tally .. ' ?').count > 0) then return false end
  end
  certain[rule] = true
  return true
end

local function fire(rule, found)
  local ids, sizes, inputs, at = found.ids, found.sizes, rule.inputs, 0
  local tail = rule.detailed and string.format(' 1 1 %016d %s', last, table.concat(sizes, ',')) or ' 1'
  if #ids > #inputs then prefetch(ids) end
  for position = 1, #inputs do
    local input, size = inputs[position], sizes[position]
    for i = at + 1, at + size do
      local id = ids[i]
      if id == MADE then ids[i] = promise(input, found.key) else lift(id, records[id] or recordOf(id)) end
    end
    if size > 0 then at, heldCounts[input.label] = at + size, (heldCounts[input.label] or 0) + size end
  end
  reindex()
  local entry
  if ids[3] then entry = rule.mine .. table.concat(ids, ',') .. tail
  elseif ids[2] then entry = rule.mine .. ids[1] .. ',' .. ids[2] .. tail
  else entry = rule.mine .. ids[1] .. tail end
  hold(entry, rule)
  describe(entry, rule, ids)
  if rule.searched then plans[rule.name].at = plans[rule.name].at + 1 end
end

-- What is kept for the matches that wait for a process with room: ids, and by place, room in tallies.
local reserved = {}

local function reserve(rule, found)
  for _, id in ipairs(agesOf(found)) do reserved[id] = true end
  eachMade(rule, found, function(_, place) reserved[place] = (reserved[place] or 0) + 1 end)
end

local function isFree(rule, found)
  if not next(reserved) then return true end
  local free = true
  for _, id in ipairs(found.ids) do free = free and not reserved[id] end
  eachMade(rule, found, function(input, place)
    free = free and tallyAt(place).count + (reserved[place] or 0) < input.max
  end)
  return free
end

-- The rules that may have a match. One that this step has not read has no changes to its index in memory.
local function awakeRules()
  local awake = {}
  for i, name in ipairs(order) do
    local gate = not rawget(named, name) and layout.gates[i]
    local open = not gate or gate == true and range(READY, name .. ' ', '1')[1] or gate ~= true and first(gate .. ' ')
    if open then push(awake, named[name]) end
  end
  return awake
end

-- Returns the rules that have work left, and those that this process should search. behind: not all that is due is ripe.
local function take(lapsed, behind)
  local rules = (lapsed or behind) and allRules() or awakeRules()
  local work, best, running = {}, {}, {}
  if lapsed then takeLapsed(rules, work) end
  local function look(rule)
    if rule.searched then best[rule] = searched(rule, not room[rule.name]) else best[rule] = counted(rule) end
  end
  for _, rule in ipairs(rules) do
    look(rule)
    -- Taking a match never allows another, so a rule that has none is done with.
    if room[rule.name] and (best[rule] or rule.searched) then push(running, rule) end
    -- Its best match is not known, however good the one that it has looks.
    if behind and room[rule.name] then
      for _, input in ipairs(rule.inputs) do
        if input.lane and isBehind(input.lane) then stalled[rule.group] = true end
      end
    end
  end
  while not isFull() do
    local winner, index
    for i = 1, #running do
      local rule = running[i]
      if best[rule] and not stalled[rule.group] and (not winner or older(best[rule], best[winner])) then
        winner, index = rule, i
      end
    end
    if not winner then break end
    if not certain[winner] and not isCertain(winner) then
      stalled[winner.group] = true
    elseif room[winner.name] > 0 and isFree(winner, best[winner]) then
      fire(winner, best[winner])
      for i = 1, #running do
        local rival = running[i]
        if rival.group == winner.group and (best[rival] or rival.searched) then look(rival) end
      end
    else
      -- It is left for a process with room, and no younger match may take its copies meanwhile.
      reserve(winner, best[winner])
      table.remove(running, index)
    end
  end
  addAll(HELD, newMatches)

  local busy, wanted, waiting, searches = {}, {}, {}, {}
  for _, rule in ipairs(rules) do
    if work[rule] or best[rule] or unsearched[rule] or unparked[rule] then push(busy, rule.name) end
    if (room[rule.name] or 0) > 0 and (best[rule] or unsearched[rule]) then wanted[rule.group] = true end
    if room[rule.name] and unsearched[rule] then waiting[rule.group] = true end
  end
  for _, rule in ipairs(rules) do
    if rule.searched and room[rule.name] and wanted[rule.group] and waiting[rule.group] then push(searches, rule.name) end
  end
  return busy, searches
end
`,
  );
