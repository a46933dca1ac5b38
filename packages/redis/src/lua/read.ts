// Scripts that only read.
import { held } from "./held.ts";
import { present } from "./prelude.ts";
import { rules } from "./rules.ts";

/** A page of the members of LANES between two bounds. A page ends early once it is large. */
const paging = String.raw`
local bytesLeft = 4e6
local function page(from, to, limit)
  local entries = call('ZRANGEBYLEX', LANES, from, to, 'LIMIT', '0', limit)
  local copies = {}
  for _, entry in ipairs(entries) do
    if bytesLeft <= 0 then break end
    local value = call('HGET', COPIES, entry:sub(-16)):match('^[^\n]*\n[^\n]*\n[^\n]*\n(.*)')
    bytesLeft = bytesLeft - #value
    push(copies, { entry:match('\t(%d+)$'), value })
  end
  return { copies = some(copies), last = entries[#copies], more = #copies < #entries or #copies == limit }
end
`;

export const pages = `${present}${paging}
local pages = {}
for i, bounds in ipairs(ask.ranges) do pages[i] = page(bounds[1], bounds[2], ask.limit) end
return cjson.encode({ pages = pages })
`;

/** Where a search begins: a rule's first ready keys, with the first copies of their places, and their tallies. */
export const survey = String.raw`${present}${rules}${paging}
local rule = named[ask.rule]
local keys, places, tallies = {}, {}, {}
local function read(needs, key, limit)
  for _, need in ipairs(needs) do
    local place = need.lane and need.lane .. ' ' .. key
    if place then push(places, { place, page('[' .. place .. '\t', '(' .. place .. '\n', limit) }) end
    place = need.tally and need.tally .. ' ' .. key
    if place then push(tallies, { place, tonumber((call('HGET', TALLIES, place) or '0'):match('%d+')) }) end
  end
end
local entries = rule and not rule.retired and range(READY, rule.name .. ' ', ask.limit) or NONE
if entries[1] then read(rule.shared, '', ask.limit) end
local stirred = call('HGET', BARREN, ask.rule .. '\t') or ''
for _, entry in ipairs(entries) do
  local key = entry:match('^%d+ %d* (.*)')
  local barren = call('HGET', BARREN, rule.name .. ' ' .. key) or ''
  push(keys, { key, barren >= stirred and barren or '' })
  read(rule.own, key, math.max(8, math.floor(ask.limit / #entries)))
end
return cjson.encode({ keys = some(keys), places = some(places), tallies = some(tallies), horizon = clock or '',
  replays = replays or '0' })
`;

/** A page of the copies of one molecule that are in matches with no owner. They count as back in the soup. */
export const lapsed = String.raw`${present}${rules}${held}
local copies, read = {}, 0
local entries = call('ZRANGEBYLEX', HELD, ask.from, ask.to, 'LIMIT', '0', '500')
for i, entry in ipairs(entries) do
  local match = readMatch(entry)
  for at, input in ipairs(inputsOf(match)) do
    local record = input.label == ask.label and call('HGET', COPIES, match.ids[at])
    if record and record:sub(-1) ~= '\n' then push(copies, { match.ids[at], record }) end
  end
  read = i
  if #copies >= 2000 then break end
end
return cjson.encode({ copies = some(copies), last = (read == 500 or read < #entries) and entries[read] or nil })
`;

/** How many copies each molecule has, how many of them are held, and the id of the oldest that waits, if that is asked. */
export const counts = String.raw`${present}${rules}${held}
local heldNow, counts = format == '1' and heldInFormat1(), {}
for i, label in ipairs(ask.labels) do
  local all, held = unpack(call('HMGET', SITE, 'count ' .. label, 'held ' .. label))
  counts[i] = { all = tonumber(all) or 0, held = heldNow and heldNow[label] or tonumber(held) or 0 }
  for _, lane in ipairs(ask.lanes and ask.lanes[i] or NONE) do
    local entry = range(LANES, lane .. ' \t', '1')[1]
    local id = entry and entry:sub(-16)
    if id and (not counts[i].oldest or id < counts[i].oldest) then counts[i].oldest = id end
  end
end
return cjson.encode({ counts = some(counts), now = now, dead = call('XLEN', DEAD) })
`;

export const letters = `${present}
return cjson.encode({ letters = some(call('XRANGE', DEAD, ask.from, ask.to, 'COUNT', ask.limit)) })
`;
