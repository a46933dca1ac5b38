// Taking matches, oldest first (rule 4). Part of the step script.

export const matching = String.raw`
-- A step stops taking at these, so that it never holds the server for long.
local copiesLeft, bytesLeft = 2000, 4e6
local room, taken, newMatches = ask.room or NONE, {}, {}
local plans, stalled, unsearched = {}, {}, {}
if ask.replays == (replays or '0') then
  for _, found in ipairs(ask.plans or NONE) do plans[rules[found.rule]] = found end
end

local function hasRoom(number) return (room[number] or 0) > 0 end

local function describe(match, rule, ids, records)
  for i, record in ipairs(records) do
    local caller = rule.blocking and select(2, parse(record)) or ''
    local token = caller ~= '' and caller .. ' ' .. ids:sub(17 * i - 16, 17 * i - 1)
    if token and not call('ZSCORE', CALLS, token) then push(left, token) end
    bytesLeft = bytesLeft - #record
  end
  copiesLeft = copiesLeft - #records
  push(taken, { match = match, records = records })
end

local function deliver(number, ids, delivery, records)
  local match = me .. ' ' .. rules[number].name .. ' ' .. ids .. ' ' .. delivery
  room[number] = room[number] - 1
  push(newMatches, '0')
  push(newMatches, match)
  describe(match, rules[number], ids, records)
  changed = true
end

local function isFull() return copiesLeft <= 0 or bytesLeft <= 0 end

-- Matches whose lease has lapsed go first. One that has often done so may be what kills its process, so a process
-- takes only one such at a time, and the innocent do not share its fate.
local function takeLapsed(work)
  if not range(HELD, LAPSED, '1')[1] and not range(HELD, SUSPECT, '1')[1] then return end
  local suspects = ask.suspects or 0
  for _, owner in ipairs({ LAPSED, SUSPECT }) do
    for number, rule in ipairs(rules) do
      for _, match in ipairs(range(HELD, owner .. ' ' .. rule.name .. ' ', (room[number] or 0) + 1)) do
        if isFull() or not hasRoom(number) or owner == SUSPECT and suspects > 0 then
          work[number] = true
          break
        end
        local _, ids, delivery = readMatch(match)
        call('ZREM', HELD, match)
        deliver(number, ids, tostring(delivery + 1), fetch(split(ids, '%d+')))
        if owner == SUSPECT then suspects = 1 end
      end
    end
  end
end

local function matchOf(ids)
  if #ids == 1 then return { ids = ids, ages = ids } end
  local ages = {}
  for i = 1, #ids do ages[i] = ids[i] end
  table.sort(ages)
  return { ids = ids, ages = ages }
end

local function older(a, b)
  for i = 1, math.min(#a.ages, #b.ages) do
    if a.ages[i] ~= b.ages[i] then return a.ages[i] < b.ages[i] end
  end
  return false
end

local function readyKey(rule)
  local entry = range(READY, rule.name .. ' ', '1')[1]
  return entry and entry:sub(#rule.name + 19)
end

local function hasShared(rule)
  for _, need in ipairs(rule.shared) do
    if not has(need.lane .. ' ', need.count) then return false end
  end
  return true
end

-- The oldest match of a rule whose inputs just take the oldest copies of their lanes.
local function counted(rule)
  local lanes, key = {}, #rule.own > 0 and readyKey(rule)
  if #rule.own > 0 and not key then return end
  for _, need in ipairs(rule.shared) do
    if need.count > 1 and not has(need.lane .. ' ', need.count) then return end
    lanes[need.lane] = peek(need.lane .. ' ', need.count)
    if not lanes[need.lane][1] then return end
  end
  for _, need in ipairs(rule.own) do lanes[need.lane] = peek(need.lane .. ' ' .. key, need.count) end
  local ids = {}
  for _, input in ipairs(rule.inputs) do
    local lane = lanes[input.lane]
    local used = lane.used or 0
    for i = 1, input.count do push(ids, lane[used + i]) end
    lane.used = used + input.count
  end
  return matchOf(ids)
end

-- A search of the copies up to an id found no match under a key. Unless others have come since, the key can rest.
local function rest(rule, key, horizon, hopeless)
  local entry = readyEntry(rule, key)
  if not entry or not call('ZSCORE', READY, entry) then return end
  if hopeless then call('HSET', BARREN, rule.name .. ' ' .. key, horizon) end
  removeLifted()
  for needs, under in pairs({ [rule.own] = key, [rule.shared] = '' }) do
    for _, need in ipairs(needs) do
      local prefix = need.lane .. ' ' .. under .. '\t'
      if call('ZLEXCOUNT', LANES, '(' .. prefix .. horizon, '(' .. prefix .. '\255') > 0 then return end
    end
  end
  call('ZREM', READY, entry)
  if rule.parks then call('ZADD', READY, '0', 'parked ' .. entry) end
  changed = true
end

-- The next match that the process has found for a rule. Where that is not known, its rivals must wait for a search.
local function searched(rule)
  local found = plans[rule] or { moves = NONE }
  found.at = found.at or 1
  local move = found.moves[found.at]
  while move and not move.ids do
    rest(rule, move.key, found.horizon, move.hopeless)
    found.at = found.at + 1
    move = found.moves[found.at]
  end
  if move then
    local whole = true
    for i, record in ipairs(fetch(move.ids)) do whole = whole and isWaiting(move.ids[i], record) end
    if whole then return matchOf(move.ids) end
  end
  if not readyKey(rule) or not hasShared(rule) then return end
  unsearched[rule] = true
  if move or not found.complete then stalled[rule.group] = true end
end

-- Returns the rules that have work left, and the groups that this process should search.
local function take()
  local work, best, passed, reserved = {}, {}, {}, {}
  takeLapsed(work)
  local function look(number)
    local rule = rules[number]
    best[number] = (rule.searched and searched or counted)(rule)
  end
  for number in ipairs(rules) do look(number) end
  while not isFull() do
    local first
    for number, rule in ipairs(rules) do
      local free = best[number] and not passed[number] and not stalled[rule.group]
      if free and (not first or older(best[number], best[first])) then first = number end
    end
    if not first then break end
    local rule, ids = rules[first], best[first].ids
    local free = hasRoom(first)
    for _, id in ipairs(ids) do free = free and not reserved[id] end
    if free then
      local records = fetch(ids)
      for i, id in ipairs(ids) do lift(id, records[i]) end
      reindexTouched()
      deliver(first, table.concat(ids, ','), '1', records)
      if rule.searched then plans[rule].at = plans[rule].at + 1 end
      for number, rival in ipairs(rules) do
        if rival.group == rule.group and not passed[number] then look(number) end
      end
    else
      -- It is left for a process with room, and no younger match may take its copies meanwhile.
      passed[first] = true
      for _, id in ipairs(ids) do reserved[id] = true end
    end
  end
  removeLifted()
  each('ZADD', HELD, newMatches)

  local numbers, wanted, groups = {}, {}, {}
  for number, rule in ipairs(rules) do
    if work[number] or best[number] or unsearched[rule] then push(numbers, number) end
    if hasRoom(number) and (best[number] or unsearched[rule]) then wanted[rule.group] = true end
  end
  for rule in pairs(unsearched) do
    if wanted[rule.group] then push(groups, rule.group) end
  end
  return numbers, groups
end
`;
