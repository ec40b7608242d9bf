import { register } from 'tsx/esm/api';

register();

// TODO_LEVEL is `ui` or `api`. A scenario that fits only one level has that level as its tag.
export default {
  import: ['features/steps.ts'],
  tags: process.env.TODO_LEVEL === 'api' ? 'not @ui' : 'not @api',
};
