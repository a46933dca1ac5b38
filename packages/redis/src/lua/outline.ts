// The stored reactions, already parsed and in parts, so that a step pays only for the rules that it has work for.
//
// The field `parsed` of SITE is the outline, and `parsed NAME` and `parsed LABEL` are each rule and molecule. They are
// written with the chemistry. Format 1 has none, since an older release could change its chemistry and leave them stale.
import { lookups, parse } from "./rules.ts";

/** Follows `rules`. */
export const writeOutline = `
-- What a step can look at to know that a rule has no match: its index (true), or a lane that it needs. Else nothing.
local function gateOf(rule)
  if rule.searched then return false end
  if rule.indexed then return true end
  for _, need in ipairs(rule.shared) do
    if need.count > 0 and not need.tally then return need.lane end
  end
  return false
end

local function writeOutline()
  local stale, fields, gates = {}, {}, {}
  for _, field in ipairs(call('HKEYS', SITE)) do
    if sub(field, 1, 7) == 'parsed ' then push(stale, field) end
  end
  for _, parts in ipairs({ named, molecules }) do
    for name, part in pairs(parts) do
      push(fields, 'parsed ' .. name)
      push(fields, cjson.encode(part))
    end
  end
  for i, name in ipairs(order) do gates[i] = gateOf(named[name]) end
  each('HDEL', SITE, stale)
  each('HSET', SITE, fields)
  call('HSET', SITE, 'parsed', cjson.encode({ order = order, gates = gates, statics = statics, timedLanes = timedLanes,
    owners = owners, sharers = sharers, retired = retired, tallied = tallied, adrift = layout.adrift }))
end
`;

/** In place of `rules`. `named` and `molecules` may then hold only what has been asked of them. */
export const outlined = `${lookups}
local outline = format ~= '1' and call('HGET', SITE, 'parsed')
if outline then
  layout = cjson.decode(outline)
  order, statics, timedLanes, tallied = layout.order, layout.statics, layout.timedLanes, layout.tallied
  owners, sharers, retired = layout.owners, layout.sharers, layout.retired
  local lazy = {}
  function lazy.__index(parts, name)
    local text = call('HGET', SITE, 'parsed ' .. name)
    if text then parts[name] = cjson.decode(text) end
    return rawget(parts, name)
  end
  setmetatable(named, lazy)
  setmetatable(molecules, lazy)
else${parse}end
`;
