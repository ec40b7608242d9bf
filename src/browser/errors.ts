import { StagecueError } from '../screenplay/messages/errors.js';

/** A selector is not valid CSS or XPath. */
export class InvalidSelectorError extends StagecueError {}

/** An element is of the wrong kind for what was asked of it, such as text entered into a `<div>`. */
export class UnsuitableElementError extends StagecueError {}

/** An alert, confirm or prompt is open, and the page can do nothing else until it is answered. */
export class UnexpectedDialogError extends StagecueError {}

/** The browser could not start, has gone away, or failed a command. */
export class BrowserError extends StagecueError {}
