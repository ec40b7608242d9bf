/** A part of a picture, in fractions of its width and height. */
export interface Highlight {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** One thing that an ability can tell about the moment when its actor failed. */
export type Evidence =
  | { readonly kind: 'text'; readonly name: string; readonly text: string }
  | { readonly kind: 'picture'; readonly name: string; readonly png: Uint8Array; readonly highlight?: Highlight };
