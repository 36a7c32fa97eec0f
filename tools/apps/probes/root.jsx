import { createRoot } from 'react-dom/client';
import Samples from './samples.jsx';

createRoot(document.getElementById('root')).render(<Samples />);
