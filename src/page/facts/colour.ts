let canvas: OffscreenCanvasRenderingContext2D | null | undefined;

/** Whether two CSS values paint the same pixel. */
export function sameColour(a: string, b: string): boolean {
  const first = paint(a);
  const second = paint(b);
  // Converting between colour spaces may round a channel either way.
  const slack = /^(#|rgb|[a-z]+$)/i.test(a.trim()) && /^(#|rgb|[a-z]+$)/i.test(b.trim()) ? 0 : 1;
  return !!first && !!second && first.every((channel, index) => Math.abs(channel - (second[index] ?? 0)) <= slack);
}

function paint(colour: string): Uint8ClampedArray | undefined {
  canvas ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!canvas || /currentcolor/i.test(colour)) return undefined;
  const context = canvas;
  // The canvas ignores what is no colour, and so keeps whichever it had before.
  const over = (previous: string): unknown => {
    context.fillStyle = previous;
    context.fillStyle = colour;
    return context.fillStyle;
  };
  if (over('#000') !== over('#fff')) return undefined;
  context.clearRect(0, 0, 1, 1);
  context.fillRect(0, 0, 1, 1);
  return context.getImageData(0, 0, 1, 1).data;
}
