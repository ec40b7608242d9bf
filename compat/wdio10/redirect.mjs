import { registerHooks } from 'node:module';

// Whoever imports WebdriverIO gets the one that is installed in this folder.
registerHooks({
  resolve: (specifier, context, next) =>
    next(specifier, specifier === 'webdriverio' ? { ...context, parentURL: import.meta.url } : context),
});
