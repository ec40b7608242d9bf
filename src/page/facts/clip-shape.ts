import type { Box } from './box.js';
import { intersect, NOWHERE, type Region } from './region.js';

/** What is left of a region after the element's own `clip` and `clip-path`. A shape counts by its bounds. */
export function withinClipShape(box: Box, region: Region): Region {
  const { position, style } = box;
  if (position === 'absolute' || position === 'fixed') {
    const edges = argumentsOf('rect', style.getPropertyValue('clip'))?.split(',');
    if (edges) region = intersect(region, clipRect(edges, box.rect));
  }
  const path = style.clipPath;
  return path === 'none' ? region : intersect(region, pathBounds(path, box.rect) ?? region);
}

function argumentsOf(name: string, value: string): string | undefined {
  return value.startsWith(`${name}(`) && !value.includes('calc(')
    ? value.slice(name.length + 1, value.indexOf(')'))
    : undefined;
}

function clipRect([top, right, bottom, left]: string[], rect: Region): Region {
  const edge = (value: string | undefined, origin: number, auto: number): number =>
    value === undefined || value.includes('auto') ? auto : origin + parseFloat(value);
  return {
    left: edge(left, rect.left, rect.left),
    top: edge(top, rect.top, rect.top),
    right: edge(right, rect.left, rect.right),
    bottom: edge(bottom, rect.top, rect.bottom),
  };
}

function pathBounds(path: string, rect: Region): Region | undefined {
  const length = (value: string, whole: number): number => parseFloat(value) * (value.endsWith('%') ? whole / 100 : 1);
  const x = (value = '0'): number => length(value, rect.right - rect.left);
  const y = (value = '0'): number => length(value, rect.bottom - rect.top);

  const inset = argumentsOf('inset', path)?.split(' round')[0]?.split(' ');
  if (inset) {
    const [top, right = top, bottom = top, left = right] = inset;
    return {
      left: rect.left + x(left),
      top: rect.top + y(top),
      right: rect.right - x(right),
      bottom: rect.bottom - y(bottom),
    };
  }
  const corners = argumentsOf('polygon', path)
    ?.split(', ')
    .filter((corner) => /^[-\d]/.test(corner));
  if (corners) {
    const xs = corners.map((corner) => rect.left + x(corner.split(' ')[0]));
    const ys = corners.map((corner) => rect.top + y(corner.split(' ')[1]));
    return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
  }
  return /^(circle|ellipse)\(0(px|%)/.test(path) ? NOWHERE : undefined;
}
