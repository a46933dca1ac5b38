// Copies under `after`, until they are ripe. Part of the step script.
//
// A member of TIMERS is `LANE DUE ORDER KEY`, with "=" before the order for a tally.
import { scoped } from "./scoped.ts";

const shared = `
-- By lane: when its next copy is due, in microseconds.
local nextDue = {}
`;

export const timers =
  shared +
  scoped(
    "ripen, isBehind, foresee",
    `
-- Each lane gets a share of the step, so that a crowd in one keeps neither the server nor the other lanes waiting.
local function ripen()
  local due, ripened = {}, false
  local bound = string.format('%016d', micros + 1)
  local function look(lane)
    local timer = range(TIMERS, lane .. ' ', '1')[1]
    nextDue[lane] = timer and tonumber(timer:match(' (%d+)'))
    ripeUntil[lane] = nextDue[lane] or math.huge
  end
  for _, lane in ipairs(timedLanes) do
    look(lane)
    if nextDue[lane] and nextDue[lane] <= micros then push(due, lane) end
  end
  for _, lane in ipairs(due) do
    local from = '[' .. lane .. ' '
    local page = call('ZRANGEBYLEX', TIMERS, from, '(' .. lane .. ' ' .. bound, 'LIMIT', '0', math.ceil(1000 / #due))
    for _, timer in ipairs(page) do
      local sort, order, key = timer:match('^%d+ %d+ (=?)(%d+) (.*)')
      local spot = spotOf(lane .. ' ' .. key)
      if sort == '' then
        enter(spot, '', order, true)
        countUnripe(spot.place, -1)
      else
        recount(spot, 1)
      end
    end
    call('ZREMRANGEBYLEX', TIMERS, from, '[' .. page[#page])
    look(lane)
    ripened = true
  end
  if ripened then settle() end
  return ripened
end

-- Whether some of a lane's ripe copies have yet to enter it, so that its first may not be the first.
local function isBehind(lane) return nextDue[lane] and nextDue[lane] <= micros end

local function willMeet(needs, key)
  for _, need in ipairs(needs) do
    local place = need.lane and need.lane .. ' ' .. key
    local met = place and has(place, need.count - tallyAt('~' .. place).count)
    if not met and not (need.tally and tallyAt(need.tally .. ' ' .. key).count < need.max) then return false end
  end
  return true
end

-- Whether time alone would let one of the rules fire. If a step is too short to tell, it gives a cursor as well.
local function foresee(candidates, cursor)
  local stamp = string.format('%016d', last)
  if not cursor or cursor.clock ~= stamp then cursor = { turn = 0 } end
  local turn, budget = 0, 500
  for _, name in ipairs(next(nextDue) and candidates or NONE) do
    local rule = named[name]
    if rule.awaited and willMeet(rule.shared, '') then
      for _, need in ipairs(rule.shared) do
        local keyed = not rule.indexed or readyKey(rule) or range(READY, 'parked ' .. rule.name .. ' ', '1')[1]
        if keyed and need.lane and tallyAt('~' .. need.lane .. ' ').count > 0 then return true end
      end
      for _, need in ipairs(rule.own) do
        turn = turn + 1
        if need.lane and nextDue[need.lane] and turn >= cursor.turn then
          local from = turn == cursor.turn and '(' .. cursor.after or '[' .. need.lane .. ' '
          local page = call('ZRANGEBYLEX', TIMERS, from, '(' .. need.lane .. '!', 'LIMIT', '0', budget)
          for _, timer in ipairs(page) do
            if willMeet(rule.own, timer:match('^%d+ %d+ %d+ (.*)')) then return true end
          end
          budget = budget - #page
          if budget == 0 then return true, { clock = stamp, turn = turn, after = page[#page] } end
        end
      end
    end
  end
  return false
end
`,
  );
