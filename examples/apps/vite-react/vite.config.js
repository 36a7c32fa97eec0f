import react from '@vitejs/plugin-react';
import { photoApi } from './photo-api.js';

export default { plugins: [react(), photoApi] };
