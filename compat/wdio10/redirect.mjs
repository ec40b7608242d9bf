import Module, { createRequire, registerHooks } from 'node:module';

// Whoever imports WebdriverIO gets the one that is installed in this folder.
registerHooks({
  resolve: (specifier, context, next) =>
    next(specifier, specifier === 'webdriverio' ? { ...context, parentURL: import.meta.url } : context),
});

// `require.resolve` passes through no hook.
const entry = createRequire(import.meta.url).resolve('webdriverio');
const resolveFilename = Module._resolveFilename;
Module._resolveFilename = (specifier, ...rest) =>
  specifier === 'webdriverio' ? entry : resolveFilename.call(Module, specifier, ...rest);
