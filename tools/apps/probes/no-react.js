// The manual's samples for a page that need no React.
import './view.js';
import './into.js';
import './page.js';
