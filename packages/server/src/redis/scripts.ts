/**
 * The layout in Redis. Each key starts with the store's prefix and the format's version:
 *
 * - `e:<name>`: an entry's bytes, where the name is `<source>:<scope>:<entry>`.
 * - `uses`: the names, by their last use. `sizes`: their bytes, and the `total`.
 * - `index`: each name as `s:<name>` and as `u:<scope>:<name>`, to find them by source and by scope.
 * - `cleared`: when anything was last cleared, in microseconds. Until then, a random negative number,
 *   by which a process that reconnects tells the same data from a Redis that has started afresh.
 * - `l:<name>`: a lease.
 *
 * Every later release must read this layout, and share it with older processes during a rolling upgrade.
 * A new layout takes a new version, beside this one.
 */
export const FORMAT_VERSION = 1;

/** Every script takes the key prefix and the lifetime in seconds first. Entries' bytes never pass through Lua. */
const PRELUDE = `
local prefix, ttl = ARGV[1], ARGV[2]
local uses, sizes, index = prefix .. 'uses', prefix .. 'sizes', prefix .. 'index'
local time = redis.call('TIME')
local now = time[1] * 1000000 + time[2]

-- Redis's own eviction may have taken a part of the books. An entry that is not in them is never served.
if redis.call('EXISTS', uses, sizes, index) < 3 then redis.call('UNLINK', uses, sizes, index) end

local function total() return tonumber(redis.call('HGET', sizes, 'total') or 0) end
local function byScope(name) return 'u:' .. string.match(name, ':(.-):') .. ':' .. name end

local function remove(name)
  redis.call('UNLINK', prefix .. 'e:' .. name)
  local size = redis.call('HGET', sizes, name)
  if size then redis.call('HINCRBY', sizes, 'total', 0 - size) end
  redis.call('HDEL', sizes, name)
  redis.call('ZREM', uses, name)
  redis.call('ZREM', index, 's:' .. name, byScope(name))
end

local function use(name)
  redis.call('ZADD', uses, now, name)
  for _, key in ipairs({ uses, sizes, index, prefix .. 'e:' .. name }) do redis.call('EXPIRE', key, ttl) end
end
`;

/** (name) → whether the entry is in the books, and the total. */
export const TOUCH = `${PRELUDE}
local name = ARGV[3]
local held = redis.call('HEXISTS', sizes, name) * redis.call('EXISTS', prefix .. 'e:' .. name)
if held == 1 then use(name) else remove(name) end
return { held, total() }`;

/**
 * (name, size, limit, the last clear heard of) → the total. Follows a SET in one transaction, and undoes it
 * if the writer has yet to hear of a clear: its load may be one that must not write back.
 */
export const ADMIT = `${PRELUDE}
local name, size, limit = ARGV[3], tonumber(ARGV[4]), tonumber(ARGV[5])
if tonumber(redis.call('GET', prefix .. 'cleared') or 0) > tonumber(ARGV[6]) then
  remove(name)
  return total()
end
redis.call('HINCRBY', sizes, 'total', size - (redis.call('HGET', sizes, name) or 0))
redis.call('HSET', sizes, name, size)
redis.call('ZADD', index, 0, 's:' .. name, 0, byScope(name))
use(name)
-- Bounded, so that a lowered limit does not hold Redis up. Later writes go on with it.
for _ = 1, 1000 do
  local oldest = total() > limit and redis.call('ZRANGE', uses, 0, 0)[1]
  if not oldest then break end
  remove(oldest)
end
return total()`;

/** (name) → the total. */
export const REMOVE = `${PRELUDE}
remove(ARGV[3])
return total()`;

/** (source) → the names of its entries that are still there. */
export const NAMES = `${PRELUDE}
local names, start = {}, 's:' .. ARGV[3] .. ':'
for _, member in ipairs(redis.call('ZRANGEBYLEX', index, '[' .. start, '(' .. start .. '~')) do
  local name = string.sub(member, 3)
  if redis.call('EXISTS', prefix .. 'e:' .. name) == 1 then table.insert(names, name) end
end
return names`;

/**
 * (the start of the index's members, channel, message) → whether more are left, the total, and the times
 * of the clear before and of this one. It removes one batch and announces it, in one step.
 */
export const CLEAR = `${PRELUDE}
local members = redis.call('ZRANGEBYLEX', index, '[' .. ARGV[3], '(' .. ARGV[3] .. '~', 'LIMIT', 0, 1000)
for _, member in ipairs(members) do remove(string.match(member, '[^:]+:[^:]+:[^:]+$')) end
local before = tonumber(redis.call('GET', prefix .. 'cleared') or 0)
local cleared = math.max(now, before + 1)
local text = string.format('%.0f', cleared)
redis.call('SET', prefix .. 'cleared', text, 'EX', ttl)
redis.call('PUBLISH', ARGV[4], text .. ' ' .. ARGV[5])
return { #members == 1000 and 1 or 0, total(), before, cleared }`;

/** (key, token, milliseconds) Renews a lease, or with 0 ends it, unless it has passed to another holder. */
export const EXTEND = `
if redis.call('GET', ARGV[1]) == ARGV[2] then redis.call('PEXPIRE', ARGV[1], ARGV[3]) end`;
