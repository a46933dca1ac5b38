// Scripts that only read.
import { opened, soup } from "./soup.ts";

/** A page of the members of LANES between two bounds. A page ends early once it is large. */
const paging = String.raw`
local bytesLeft = 4e6
local function page(from, to, limit)
  local entries = call('ZRANGEBYLEX', LANES, from, to, 'LIMIT', '0', limit)
  local copies = {}
  for _, entry in ipairs(entries) do
    if bytesLeft <= 0 then break end
    local id = entry:sub(-16)
    local value = call('HGET', COPIES, id):match('^[^\n]*\n[^\n]*\n[^\n]*\n(.*)')
    bytesLeft = bytesLeft - #value
    push(copies, { id, value })
  end
  return { copies = #copies > 0 and copies or nil, last = entries[#copies], more = #copies < #entries or #copies == limit }
end
`;

export const pages = `${opened}${paging}
local pages = {}
for i, bounds in ipairs(ask.ranges) do pages[i] = page(bounds[1], bounds[2], ask.limit) end
return cjson.encode({ pages = pages })
`;

/** Where a search begins: a rule's oldest ready keys, with the first copies of each of their places. */
export const survey = String.raw`${opened}${soup}${paging}
local rule = rules[ask.rule]
local keys, places = {}, {}
local function read(needs, key, limit)
  for _, need in ipairs(needs) do
    local place = need.lane .. ' ' .. key
    push(places, { place, page('[' .. place .. '\t', '(' .. place .. '\t\255', limit) })
  end
end
local entries = range(READY, rule.name .. ' ', ask.limit)
if entries[1] then read(rule.shared, '', ask.limit) end
for _, entry in ipairs(entries) do
  local key = entry:sub(#rule.name + 19)
  push(keys, { key, call('HGET', BARREN, rule.name .. ' ' .. key) or '' })
  read(rule.own, key, math.max(8, math.floor(ask.limit / #entries)))
end
return cjson.encode({ keys = some(keys), places = some(places), horizon = clock or '', replays = replays or '0' })
`;

/** Those of the lapsed matches' copies that are of one molecule. They count as back in the soup. */
export const lapsed = `${opened}
local copies = {}
for _, owner in ipairs({ '-', '!' }) do
  for _, match in ipairs(range(HELD, owner)) do
    local ids = split(match:match('^%S+ %d+ (%S+)'), '%d+')
    for i, record in ipairs(fetch(ids)) do
      if record:sub(1, #ask.label + 1) == ask.label .. '\\n' then push(copies, { ids[i], record }) end
    end
  end
end
return cjson.encode({ copies = #copies > 0 and copies or nil })
`;

export const count = `${opened}
return '{"count":' .. (call('HGET', SITE, 'count ' .. ask.label) or '0') .. '}'
`;

export const letters = `${opened}
local letters = call('XRANGE', DEAD, ask.from, ask.to, 'COUNT', ask.limit)
return cjson.encode({ letters = #letters > 0 and letters or nil })
`;
