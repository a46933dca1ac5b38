// Opening a site: creating it, joining it, or changing its reactions. The process decides which (deploy/succession.ts).
import { held } from "./held.ts";
import { writeOutline } from "./outline.ts";
import { current, prelude } from "./prelude.ts";
import { refiling } from "./refiling.ts";
import { rules } from "./rules.ts";
import { soup } from "./soup.ts";

/** Those that know only format 1 listen on the first of the two channels alone. */
const census = `
local function census()
  local members = listeners(digest .. ':2')
  return members, format == '1' and listeners(digest) - members or 0
end
`;

/** All that a process needs in order to decide. */
export const describe = `${prelude}${census}
if not format then return '{}' end
local fields, counts = call('HGETALL', SITE), {}
local site = { format = format, digest = digest, edition = edition, counts = counts, sweeping = sweep and true,
  adrift = sorting and true }
for i = 1, #fields, 2 do
  if fields[i] == 'chemistry' then site.chemistry = fields[i + 1] end
  if fields[i] == 'version' then site.version = tonumber(fields[i + 1]) end
  if fields[i]:sub(1, 6) == 'count ' then counts[fields[i]:sub(7)] = tonumber(fields[i + 1]) end
end
site.members, site.elders = census()
if call('ZCARD', HELD) <= 2000 then
  site.busy = {}
  for _, entry in ipairs(call('ZRANGE', HELD, '0', '-1')) do site.busy[entry:match(' (%d+)')] = true end
end
return cjson.encode({ site = site })
`;

/** Does nothing unless the site is still as it was described. */
export const open = `${prelude}${census}
local install, before = ask.install, format
if edition ~= ask.edition or install and format and install.format ~= format and select(2, census()) > 0 then
  return '{"refusal":"stale"}'
end
-- A write that adds nothing, so that a replica refuses at once, and a server that is out of memory does not.
call('HDEL', SITE, 'sorting')
if install then
  format, digest = install.format, install.digest
  call('HSET', SITE, 'format', format, 'digest', digest, 'version', install.version, 'chemistry', install.chemistry)
  if install.edition then call('HSET', SITE, 'edition', install.edition) end
end
${rules}${writeOutline}${soup}${held}
if install and format ~= '1' then writeOutline() end
if install and before and format == '2' then
  for label, count in pairs(before == '1' and heldInFormat1() or NONE) do heldCounts[label] = count end
  for _, label in ipairs(install.dropped or NONE) do
    local id = call('HGET', SITE, 'static ' .. label)
    local record = id and recordOf(id)
    if id and (layout.adrift or isWaiting(id, record)) then
      lift(id, record)
      spend(id, label)
      call('HDEL', SITE, 'static ' .. label)
    end
  end
  local needed = install.retires
  for label, molecule in pairs(molecules) do
    needed = needed or molecule.stale and (tonumber(call('HGET', SITE, 'count ' .. label)) or 0) > 0
  end
  if needed then call('HSET', SITE, 'sweep', '0') end
  sweep = needed and '0' or sweep
  call('UNLINK', BARREN)
  call('HINCRBY', SITE, 'replays', '1')
  publish({ again = true })
end
-- A rule that can fire with no copy there is never touched by one.
for _, rule in ipairs(install and allRules() or NONE) do
  if rule.indexed and not rule.required[1] then touched[rule] = { [''] = true } end
end
for _, record in ipairs(ask.statics) do
  if call('HEXISTS', SITE, 'static ' .. headOf(record).label) == 0 then add(record) end
end
save()
return cjson.encode({ statics = some(staticsSince('')), sweeping = sweep and true })
`;

/**
 * Files the copies that the process has worked out, and gives it the next page of those in UNSORTED. After a change of
 * reactions, a sweep of COPIES feeds that.
 */
export const sort = `${current}${rules}${soup}${refiling}
call('HDEL', SITE, 'sorting')
for _, op in ipairs(ask.ops) do
  if call('ZSCORE', UNSORTED, op.file) then refile(op.file, op.records[1]) end
end
save()

if sweep and call('ZCARD', UNSORTED) < 200 then
  if sweep ~= 'read' then
    local page = call('HSCAN', COPIES, sweep, 'COUNT', '300')
    for i = 1, #page[2], 2 do
      if (molecules[page[2][i + 1]:match('[^\\n]*')] or NONE).stale then marks[page[2][i]] = true end
    end
    save()
    call('HSET', SITE, 'sweep', page[1] == '0' and 'read' or page[1])
  else
    local left = call('EXISTS', UNSORTED) == 1
    for _, name in ipairs(retired) do
      for _, prefix in ipairs({ name .. ' ', 'parked ' .. name .. ' ' }) do
        local entries = range(READY, prefix, '2000')
        each('ZREM', READY, entries)
        left = left or entries[1]
      end
    end
    if not left then
      call('HDEL', SITE, 'sweep')
      sweep = false
    end
  end
end

local copies, bytesLeft, page = {}, 4e6, call('ZRANGE', UNSORTED, '0', '299')
for _, id in ipairs(page) do
  if bytesLeft <= 0 then break end
  local record = recordOf(id)
  local molecule = record and molecules[headOf(record).label]
  if not molecule or molecule.dormant then
    marks[id] = false
  elseif isPromise(record) then
    refilePromise(id, record, molecule)
  else
    push(copies, { id, record })
    bytesLeft = bytesLeft - #record
  end
end
save()
if not sweep then publish({ again = true }) end
return cjson.encode({ copies = some(copies), more = (sweep or page[1]) and true or false })
`;
