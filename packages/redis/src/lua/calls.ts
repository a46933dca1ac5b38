// Blocking calls, and the way back to their callers. Part of the step script.
//
// A call is known by its token, `PROCESS NUMBER ID`.
import { scoped } from "./scoped.ts";

const shared = `
local mailed, left = {}, {}
`;

export const calls =
  shared +
  scoped(
    "mail, forward, answer, withdraw, leave, forget",
    `
-- The keys of the processes that the script was given, by process. It may write to no other.
local mailboxes = {}
for i, process in ipairs(ask.mailboxes) do mailboxes[process] = KEYS[#KEYS - #ask.mailboxes + i] end

-- Mail for any other process waits in POST, for a step that names its key.
local function mail(token, outcome)
  local process, number = token:match('^(%S+) (%d+)')
  local key = mailboxes[process]
  if not key then return call('HSET', POST, process .. ' ' .. number, outcome) end
  call('HSET', key, number, outcome)
  call('PEXPIRE', key, ask.memory)
  mailed[process] = true
end

-- Delivers what it can of a page of POST. Returns the processes that the rest is for.
local function forward()
  local page, others = call('HRANDFIELD', POST, '500'), {}
  for _, field in ipairs(page) do
    local process = field:match('^%S+')
    if mailboxes[process] then
      mail(field, call('HGET', POST, field))
      call('HDEL', POST, field)
    elseif not others[process] then
      push(others, process)
      others[process] = true
    end
  end
  return { unpack(others) }, #page > 0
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
  local record = recordOf(id)
  if not isWaiting(id, record) then return false end
  lift(id, record)
  spend(id, headOf(record).label)
  call('ZREM', CALLS, token)
  return true
end

-- Ends a call whose caller has stopped waiting.
local function leave(token)
  if withdraw(token) then return end
  call('ZREM', CALLS, token)
  push(left, token)
end

-- Ends the calls that a process has made, and those that it has deferred.
local function forget(process)
  call('ZREM', LEASES, '~' .. process)
  for _, token in ipairs(range(CALLS, process .. ' ')) do
    leave(token)
    mail(token, 'L')
  end
  for _, entry in ipairs(range(DEFERRED, process .. ' ')) do
    local token = entry:sub(#process + 2)
    call('ZREM', DEFERRED, entry)
    if answer(token, 'L') then push(left, token) end
  end
end
`,
  );
