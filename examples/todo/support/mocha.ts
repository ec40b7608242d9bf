import { configure } from 'stagecue/mocha';
import { options } from './options.js';

export { mochaHooks } from 'stagecue/mocha';

configure(options);
