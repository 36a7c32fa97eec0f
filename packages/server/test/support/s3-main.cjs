// node s3-main.cjs <port> <folder> <bucket>...: s3rver on loopback. It prints its port when it is ready.
const S3rver = require('s3rver');

const [port, directory, ...buckets] = process.argv.slice(2);

// s3rver keeps objects as files, and a write that meets a deletion of its folder throws past its handlers.
process.on('uncaughtException', (error) => {
  if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'ENOENT') throw error;
});
// It ends with the process that started it.
process.stdin.on('end', () => process.exit()).resume();

const configureBuckets = buckets.map((name) => ({ name, configs: [] }));
new S3rver({ address: '127.0.0.1', port: Number(port), directory, silent: true, configureBuckets })
  .run()
  .then((/** @type {{ port: number }} */ address) => console.log(address.port));
