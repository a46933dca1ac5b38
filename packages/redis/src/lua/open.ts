// Opening a site: creating it, joining it, or changing its reactions.
import { opened, prelude, soup } from "./soup.ts";

/**
 * A change of reactions empties the indexes, which also ends every match, and leaves a cursor in `sorting`.
 * The processes of the new version then file each copy again, a page at a time, and any of them can finish the work.
 */
export const open = `${prelude}
if format and digest ~= ask.digest then
  local refusal = { refusal = 'conflict', version = tonumber(version) }
  if ask.version <= refusal.version then return cjson.encode(refusal) end
  refusal.members = call('PUBSUB', 'NUMSUB', ask.channels .. digest)[2]
  if refusal.members > 0 then return cjson.encode(refusal) end
  refusal.members = nil
  local kept, dropped = {}, {}
  for _, molecule in ipairs(cjson.decode(ask.chemistry).molecules) do kept[molecule.label] = molecule.kind end
  for _, molecule in ipairs(cjson.decode(chemistry).molecules) do
    local label, kind = molecule.label, molecule.kind
    if kind == 'plain' and kept[label] ~= kind and (tonumber(call('HGET', SITE, 'count ' .. label)) or 0) > 0 then
      refusal.stranded = label
      return cjson.encode(refusal)
    end
    if kind == 'blocking' or kept[label] ~= kind then push(dropped, label) end
  end
  call('HSET', SITE, 'sorting', '0')
  for _, label in ipairs(dropped) do
    local id = call('HGET', SITE, 'static ' .. label)
    if id then call('HDEL', COPIES, id) end
    call('HDEL', SITE, 'static ' .. label, 'count ' .. label)
  end
  call('UNLINK', LANES, READY, BARREN, HELD, CALLS, DEFERRED, LEASES)
  sorting = '0'
end
if digest ~= ask.digest then
  call('HSET', SITE, 'format', FORMAT, 'digest', ask.digest, 'version', ask.version, 'chemistry', ask.chemistry)
  chemistry = ask.chemistry
end
if sorting then
  local page = call('HSCAN', COPIES, sorting, 'COUNT', '200')
  return cjson.encode({ unsorted = { from = sorting, to = page[1], copies = #page[2] > 0 and page[2] or nil } })
end
${soup}
-- A write that changes nothing, so that a replica refuses at once.
call('HDEL', SITE, 'sorting')
for _, record in ipairs(ask.statics) do
  if call('HEXISTS', SITE, 'static ' .. parse(record)) == 0 then add(record) end
end
settle()
return cjson.encode({ statics = some(staticsSince('')) })
`;

/** Files one page of copies under the new reactions. The calls among them have no caller any more. */
export const sort = String.raw`${opened}
if sorting ~= ask.from then return '{}' end
${soup}
if ask.to == '0' then call('HDEL', SITE, 'sorting') else call('HSET', SITE, 'sorting', ask.to) end
each('HDEL', COPIES, ask.calls)
for _, copy in ipairs(ask.copies) do
  local id, record = unpack(copy)
  local places = select(3, parse(record))
  for place in places:gmatch('[^\t]+') do touch(place, peek(place, 1)[1]) end
  file(id, record, places)
end
settle()
return '{}'
`;
