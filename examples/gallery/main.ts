// npm run gallery: serves the gallery and its photos on this machine. PORT chooses the port.
import { startGallery } from './server.js';

const { PORT } = process.env;
const gallery = await startGallery(Number(PORT ?? 4173)).catch((error) => {
  if (PORT === undefined && error.code === 'EADDRINUSE') return startGallery(0);
  throw error;
});
console.log(`The gallery is at ${gallery.url} (Ctrl+C stops it)`);
