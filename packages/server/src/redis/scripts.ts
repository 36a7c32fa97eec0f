/**
 * The layout in Redis. Each key starts with the store's prefix and the format's version:
 *
 * - `e:<name>`: an entry's bytes, where the name is `<source>:<scope>:<entry>`.
 * - `uses`: the names, by their last use. `sizes`: their bytes, and the `total`.
 * - `index`: each name as `s:<name>` and as `u:<scope>:<name>`, to find them by source and by scope.
 * - `cleared`: when anything was last cleared, in microseconds. Until then, a random negative number,
 *   by which a process that reconnects tells the same data from a Redis that has started afresh.
 * - `l:<name>`: a lease.
 * - `probe` and `shrunk`: scratch keys, which last a second at most.
 *
 * Every later release must read this layout, and share it with older processes during a rolling upgrade.
 * A new layout takes a new version, beside this one.
 */
export const FORMAT_VERSION = 1;

/** A full Redis refuses a script's writes, unless the first of them needs no memory. This is such a write. */
const EVEN_IF_FULL = `redis.call('UNLINK', ARGV[1] .. 'probe')`;

/** Every script but a lease's takes the key prefix and the lifetime in seconds first. Entries' bytes never pass through Lua. */
const PRELUDE = `
${EVEN_IF_FULL}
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

-- Bounded, so that a lowered limit does not hold Redis up. Later writes go on with it.
local function shrinkTo(limit)
  for _ = 1, 1000 do
    local oldest = total() > limit and redis.call('ZRANGE', uses, 0, 0)[1]
    if not oldest then break end
    remove(oldest)
  end
end

local function use(name)
  redis.call('ZADD', uses, now, name)
  for _, key in ipairs({ uses, sizes, index, prefix .. 'e:' .. name }) do redis.call('EXPIRE', key, ttl) end
end
`;

/**
 * (channel, a new mark) → the commands that were refused, each with its error, and what `cleared` holds.
 * It tries each command that the scripts use on a key of its own, which it removes.
 */
export const HANDSHAKE = `
local probe, refusals = ARGV[1] .. 'probe', {}
for _, command in ipairs({
  { 'UNLINK', probe }, { 'TIME' }, { 'EXISTS', probe }, { 'GET', probe }, { 'SET', probe, 0 },
  { 'EXPIRE', probe, 1 }, { 'PEXPIRE', probe, 1 }, { 'HGET', probe, 0 }, { 'HSET', probe, 0, 0 },
  { 'HDEL', probe, 0 }, { 'HEXISTS', probe, 0 }, { 'HINCRBY', probe, 0, 0 }, { 'ZADD', probe, 0, 0 },
  { 'ZREM', probe, 0 }, { 'ZRANGE', probe, 0, 0 }, { 'ZRANGEBYLEX', probe, '-', '+' },
  { 'PUBLISH', ARGV[3] .. ':probe', '' },
}) do
  local reply = redis.pcall(unpack(command))
  local fault = type(reply) == 'table' and reply.err
  -- The right to the real channel was proved by subscribing to it.
  if fault and not string.find(fault, 'channel') then table.insert(refusals, { command[1], fault }) end
  if fault and command[1] == 'UNLINK' then break end
  ${EVEN_IF_FULL}
end
if #refusals > 0 then return { refusals } end
${PRELUDE}
redis.call('SET', prefix .. 'cleared', ARGV[4], 'EX', ttl, 'NX')
return { refusals, redis.call('GET', prefix .. 'cleared') }`;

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
-- Entries that expired, or that Redis evicted, leave the books faster than new ones come.
for _, oldest in ipairs(redis.call('ZRANGE', uses, 0, 1)) do
  if redis.call('EXISTS', prefix .. 'e:' .. oldest) == 0 then remove(oldest) end
end
shrinkTo(limit)
return total()`;

/**
 * (bytes, the writer's attempt) → whether anything was removed. Frees that much, and a tenth of the rest so
 * that later writes fit too. The writers that meet a full Redis together free one tenth between them.
 */
export const MAKE_ROOM = `${PRELUDE}
local before = total()
local tenth = redis.call('SET', prefix .. 'shrunk', 1, 'PX', 1000, 'NX') or tonumber(ARGV[4]) > 2
shrinkTo((before - ARGV[3]) * (tenth and 0.9 or 1))
return total() < before and 1 or 0`;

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

/** (key, token, milliseconds) → whether the lease is this token's. */
export const ACQUIRE = `
${EVEN_IF_FULL}
redis.call('SET', ARGV[1], ARGV[2], 'PX', ARGV[3], 'NX')
return redis.call('GET', ARGV[1]) == ARGV[2] and 1 or 0`;

/** (key, token, milliseconds) Renews a lease, or with 0 ends it, unless it has passed to another holder. */
export const EXTEND = `
if redis.call('GET', ARGV[1]) == ARGV[2] then redis.call('PEXPIRE', ARGV[1], ARGV[3]) end`;
