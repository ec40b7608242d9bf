import { joe, server } from './browser.js';

export const mochaHooks = {
  async afterAll() {
    await joe.dismiss();
    await server.close();
  },
};
