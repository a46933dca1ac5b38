// Moving a copy that is already stored to the places that a process has worked out for it.
import { scoped } from "./scoped.ts";

export const refiling = scoped(
  "refilePromise, refile",
  String.raw`
-- Of a held copy only the tallies matter. It is in one with a delay if it has lived that long, as far as can be told.
local function refileHeld(id, old, record)
  local texts, uncounted = {}, {}
  for _, lane in ipairs(isPromise(old) and timedLanes or NONE) do uncounted[lane] = true end
  for _, spot in ipairs(headOf(old)) do uncounted[spot.lane] = spot.sort == '-' end
  local spots = headOf(record)
  for i, spot in ipairs(spots) do
    local unripe = spot.sort == '=' and (uncounted[spot.lane] or spot.delay and id + spot.delay > micros)
    texts[i] = unripe and '-' .. spot.text:sub(2) or spot.text
  end
  if spots.unsorted then push(texts, '?') end
  record = withPlaces(record, table.concat(texts, '\t'))
  countIn(headOf(record), 1)
  countIn(headOf(old), -1)
  store(id, record)
  marks[id] = spots.unsorted or false
end

-- Only its holder can tell which new tallies a made copy belongs in.
local function refilePromise(id, old, molecule)
  local places = headOf(old).places
  for _, lane in ipairs(molecule.lanes) do
    if lane.tally and not lane.timed and not ('\t' .. places):find('\t=' .. lane.id .. ' ', 1, true) then
      places = places .. '\t=' .. lane.id .. ' ?'
    end
  end
  refileHeld(id, old, withPlaces(old, places))
end

local function refile(id, record)
  local old = recordOf(id)
  if not old then return end
  local label, caller = headOf(old).label, headOf(old).caller
  -- The indexes of such a site were emptied, and nothing is held.
  local adrift = layout.adrift and sweep
  local waiting = isWaiting(id, old)
  if not waiting and not adrift then return refileHeld(id, old, record) end
  if adrift and caller ~= '' and not waiting then
    marks[id] = false
    return store(id, false)
  end
  if waiting then lift(id, old) end
  spend(id, label)
  add(record, id)
end
`,
);
