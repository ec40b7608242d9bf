import { DEFLATED } from '../plan/wire.js';
import { isScriptless } from './scriptless.js';

// Over BiDi, ChromeDriver takes ten times as long to pass a byte on as the page does to compress it.
const WORTH_IT = 8000;

/** Hands on a reply, deflated if it is long and the browser can do that. */
export function withDeflated(json: string, use: (reply: string) => void): void {
  if (json.length < WORTH_IT || isScriptless || !('toBase64' in Uint8Array.prototype)) return use(json);
  void (async () => {
    let reply = json;
    try {
      reply = DEFLATED + (await deflate(json));
    } catch {
      // The page has replaced something that streams need.
    }
    use(reply);
  })();
}

async function deflate(text: string): Promise<string> {
  const { readable, writable } = new CompressionStream('deflate-raw');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  void writer.write(new TextEncoder().encode(text));
  void writer.close();
  const pieces: string[] = [];
  for (let chunk; (chunk = (await reader.read()).value);)
    pieces.push((chunk as Uint8Array & { toBase64(): string }).toBase64());
  return pieces.join();
}
