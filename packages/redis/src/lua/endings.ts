// How matches, calls and leases end. Part of the step script.
//
// A match is the member `OWNER RULE ID,ID,… DELIVERY` of HELD. A call is known by its token, `PROCESS NUMBER ID`.

export const endings = `
local LAPSED, SUSPECT = '-', '!'
-- How long a process has to come back, once its lease is found to be over, before its calls are given up.
local GRACE = 5000
local mailed, left, buried = {}, {}, {}

local function mail(token, outcome)
  local process, number = token:match('^(%S+) (%d+)')
  local key = PROCESS:sub(1, -#me - 1) .. process
  call('HSET', key, number, outcome)
  call('PEXPIRE', key, ask.memory)
  mailed[process] = true
end

-- False if the caller was no longer waiting.
local function answer(token, outcome)
  if call('ZREM', CALLS, token) == 0 then return false end
  mail(token, outcome)
  return true
end

-- Takes a call out of the soup. False if a reaction has it.
local function withdraw(token)
  local id = token:sub(-16)
  local record = call('HGET', COPIES, id)
  if not isWaiting(id, record) then return false end
  lift(id, record)
  spend(id, (parse(record)))
  call('ZREM', CALLS, token)
  return true
end

local function readMatch(match)
  local rule, ids, delivery = match:match('^%S+ (%d+) (%S+) (%d+)')
  return rules[tonumber(rule)], ids, tonumber(delivery)
end

local function commit(op)
  if call('ZREM', HELD, op.commit) == 0 then return false end
  local rule, ids = readMatch(op.commit)
  local at = 1
  for _, input in ipairs(rule.inputs) do
    for _ = 1, input.count do
      spend(ids:sub(at, at + 15), input.label)
      at = at + 17
    end
  end
  for _, record in ipairs(op.emits or NONE) do add(record) end
  for _, token in ipairs(op.defers or NONE) do call('ZADD', DEFERRED, '0', me .. ' ' .. token) end
  for _, given in ipairs(op.answers or NONE) do
    call('ZREM', DEFERRED, me .. ' ' .. given[1])
    answer(given[1], given[2])
  end
  return true
end

-- Ends a match that has failed for good. Returns whether a caller was told.
local function bury(match, failure)
  local rule, list = readMatch(match)
  local ids = split(list, '%d+')
  local records, told, plain = fetch(ids), false, false
  for i, record in ipairs(records) do
    local label, caller = parse(record)
    spend(ids[i], label)
    if kinds[label] == 'static' then add(record)
    elseif caller == '' then plain = true
    elseif answer(caller .. ' ' .. ids[i], failure and 'E' .. failure or 'L') then told = true end
  end
  if plain or not told then
    call('XADD', DEAD, '*', 'reaction', rule.label, 'error', failure or '', 'inputs', cjson.encode(rule.inputs),
      'ids', list, 'records', cjson.encode(records))
  end
  return told
end

-- The matches of a process go back, whole, so that each keeps its id. So does a call that no reaction has taken: its
-- caller, if it is alive after all, emits it again.
local function lapse(process)
  call('ZREM', LEASES, process)
  for _, match in ipairs(range(HELD, process .. ' ')) do
    call('ZREM', HELD, match)
    local rule, ids, delivery = readMatch(match)
    if delivery >= ask.deliveries then
      if not bury(match) then push(buried, rule.label) end
    else
      local owner = delivery > 1 and 2 * delivery >= ask.deliveries and SUSPECT or LAPSED
      call('ZADD', HELD, '0', table.concat({ owner, rule.name, ids, delivery }, ' '))
    end
  end
  if process == me then return end
  for _, token in ipairs(range(CALLS, process .. ' ')) do
    if withdraw(token) then mail(token, 'A') end
  end
  if range(CALLS, process .. ' ', '1')[1] or range(DEFERRED, process .. ' ', '1')[1] then
    call('ZADD', LEASES, now + GRACE, '~' .. process)
  end
end

-- Ends the calls that a process has made, and those that it has deferred.
local function forget(process)
  call('ZREM', LEASES, '~' .. process)
  for _, token in ipairs(range(CALLS, process .. ' ')) do
    if not withdraw(token) then
      call('ZREM', CALLS, token)
      push(left, token)
    end
    mail(token, 'L')
  end
  for _, entry in ipairs(range(DEFERRED, process .. ' ')) do
    local token = entry:sub(#process + 2)
    call('ZREM', DEFERRED, entry)
    if answer(token, 'L') then push(left, token) end
  end
end
`;
