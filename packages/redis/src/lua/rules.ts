// The stored reactions (format/layout.ts), and what the other parts look up in them.

/** Declares what `parse` fills in, and so does the outline (outline.ts). */
export const lookups = `
-- order: the names of the rules that can fire, as declared. retired: those of the rest. statics: a set of labels.
local layout, order, retired, named, molecules, statics, timedLanes = nil, {}, {}, {}, {}, {}, {}
-- By lane, the names of the rules that index it by key, and of the searched rules whose keys all share it.
local owners, sharers = {}, {}
-- Whether any copy may be in a tally.
local tallied

local function allRules()
  local all = {}
  for i, name in ipairs(order) do all[i] = named[name] end
  return all
end

local last = tonumber(clock) or 0

-- Ids follow the clock, so that none is given twice even if the server loses its last writes.
local function nextId()
  last = last < micros and micros or last + 1
  return string.format('%016d', last)
end
`;

export const parse = `
layout = cjson.decode(call('HGET', SITE, 'chemistry'))
tallied = layout.revised

local function enlist(users, lane, rule)
  if not lane then return end
  local list = users[lane] or {}
  if list[#list] ~= rule.name then push(list, rule.name) end
  users[lane] = list
end

for _, molecule in ipairs(layout.molecules) do
  molecules[molecule.label], statics[molecule.label] = molecule, molecule.kind == 'static' or nil
  for _, lane in ipairs(molecule.lanes or NONE) do
    if lane.timed then push(timedLanes, lane.id) end
    if lane.tally then molecule.tallied, tallied = true, true end
  end
end

for index, rule in ipairs(layout.rules) do
  rule.name = tostring(rule.number or index)
  named[rule.name] = rule
  if rule.retired then
    push(retired, rule.name)
  else
    push(order, rule.name)
    -- leads: the lanes that put its keys in order. required: those without which no key is ready.
    rule.leads, rule.required = {}, {}
    for _, need in ipairs(rule.own) do
      enlist(owners, need.lane, rule)
      enlist(owners, need.tally, rule)
      need.optional = need.tally or need.count == 0
      if need.lane and not rule.required[1] then push(rule.leads, need) end
      if not need.optional then push(rule.required, need.lane) end
    end
    rule.indexed = rule.own[1] ~= nil
    rule.lead = rule.leads[1] and not rule.leads[1].optional and rule.leads[1].lane
    -- A key that a search found barren is parked, if a change in a shared lane could mend that.
    rule.parks = rule.searched and rule.shared[1] ~= nil
    for _, need in ipairs(rule.parks and rule.shared or NONE) do
      enlist(sharers, need.lane, rule)
      enlist(sharers, need.tally, rule)
    end
  end
  for _, input in ipairs(rule.inputs) do
    rule.blocking = rule.blocking or input.kind == 'blocking'
    input.tallied = (molecules[input.label] or NONE).tallied
    -- Whether its matches differ in size, and whether they have more to say than their ids.
    rule.varies = rule.varies or input.most
    rule.detailed = rule.varies or rule.detailed or input.max == 1
  end
end
`;

export const rules = lookups + parse;
