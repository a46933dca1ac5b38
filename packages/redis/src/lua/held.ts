// Matches, as HELD has them: `OWNER RULE ID,ID,… DELIVERY`, and then `ATTEMPT SINCE SIZE,SIZE,…` as far as needed.

export const held = `
-- The owners that are no process. A match that waits to be retried belongs to \`+RULE:TIME\`, whose lease ends then.
local LAPSED, SUSPECT, RESTING = '-', '!', '+'

local function readMatch(entry)
  local rule, list, delivery, attempt, details = entry:match('^%S+ (%d+) (%S+) (%d+) ?(%d*)(.*)')
  local match = { rule = named[rule], list = list, delivery = tonumber(delivery), attempt = tonumber(attempt) or 1,
    details = details, ids = #list == 16 and { list } or split(list, '%d+'), sizes = NONE }
  if details ~= '' then
    local since, sizes = details:match('^ (%d+) (%S+)')
    match.since, match.sizes = since, split(sizes, '%d+')
  end
  return match
end

local function writeMatch(owner, match)
  local entry = string.format('%s %s %s %d', owner, match.rule.name, match.list, match.delivery)
  if match.attempt == 1 and match.details == '' then return entry end
  return string.format('%s %d%s', entry, match.attempt, match.details)
end

-- How many of a match's copies belong to one input.
local function sizeOf(match, position)
  local size = match.sizes[position]
  return size and tonumber(size) or match.rule.inputs[position].count
end

-- The input of each copy.
local function inputsOf(match)
  local inputs = {}
  for position, input in ipairs(match.rule.inputs) do
    for _ = 1, sizeOf(match, position) do inputs[#inputs + 1] = input end
  end
  return inputs
end

-- Format 1 does not count the copies that are held, so they are counted here, by label.
local function heldInFormat1()
  local counts = {}
  local function note(rule, matches)
    for _, input in ipairs(rule.inputs) do counts[input.label] = (counts[input.label] or 0) + matches * input.count end
  end
  for _, entry in ipairs(call('ZRANGEBYLEX', HELD, '[0', '+')) do note(named[entry:match(' (%d+)')], 1) end
  for name, rule in pairs(named) do
    note(rule, call('ZLEXCOUNT', HELD, '[' .. RESTING .. name .. ':', '(' .. RESTING .. name .. ';'))
  end
  return counts
end
`;
