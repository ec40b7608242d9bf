import type { Session } from '../session.js';

/** One of WebDriver's pointer or key actions. */
export type InputAction = { type: string } & Record<string, unknown>;

export function usePointer({ driver }: Session, actions: InputAction[]): Promise<void> {
  return driver.performActions([
    { type: 'pointer', id: 'stagecue-mouse', parameters: { pointerType: 'mouse' }, actions },
  ]);
}

export function useKeyboard({ driver }: Session, actions: InputAction[]): Promise<void> {
  return driver.performActions([{ type: 'key', id: 'stagecue-keyboard', actions }]);
}
