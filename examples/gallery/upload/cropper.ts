/** In percent of the picture. */
export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export const WHOLE: Area = { x: 0, y: 0, width: 100, height: 100 };

const SMALLEST = 2;
const STEPS: Record<string, readonly [number, number]> = {
  ArrowLeft: [-2, 0],
  ArrowRight: [2, 0],
  ArrowUp: [0, -2],
  ArrowDown: [0, 2],
};

const clamp = (value: number, low: number, high: number) => Math.round(Math.min(Math.max(value, low), high));

function inside(area: Area): Area {
  const [width, height] = [clamp(area.width, SMALLEST, 100), clamp(area.height, SMALLEST, 100)];
  return { x: clamp(area.x, 0, 100 - width), y: clamp(area.y, 0, 100 - height), width, height };
}

/** Lets the pointer or the keyboard place `frame` over `surface`. Returns a way to set its area. */
export function cropper(surface: HTMLElement, frame: HTMLElement, onChange: (area: Area) => void) {
  let area = WHOLE;
  const isWhole = () => area.width === 100 && area.height === 100;
  function show(next: Area): void {
    area = inside(next);
    const { x, y, width, height } = area;
    Object.assign(frame.style, { left: `${x}%`, top: `${y}%`, width: `${width}%`, height: `${height}%` });
    frame.classList.toggle('whole', isWhole());
  }
  function pointOf({ clientX, clientY }: PointerEvent) {
    const { left, top, width, height } = surface.getBoundingClientRect();
    return {
      x: clamp(((clientX - left) / width) * 100, 0, 100),
      y: clamp(((clientY - top) / height) * 100, 0, 100),
    };
  }

  surface.onpointerdown = (down) => {
    const [start, before] = [pointOf(down), area];
    const moves = down.target === frame && !isWhole();
    surface.setPointerCapture(down.pointerId);
    surface.onpointermove = (move) => {
      const { x, y } = pointOf(move);
      const [dx, dy] = [x - start.x, y - start.y];
      if (moves) show({ ...before, x: before.x + dx, y: before.y + dy });
      else
        show({ x: Math.min(x, start.x), y: Math.min(y, start.y), width: Math.abs(dx), height: Math.abs(dy) });
    };
    surface.onlostpointercapture = () => {
      surface.onpointermove = null;
      if (area !== before) onChange(area);
    };
  };
  frame.onkeydown = (event) => {
    const [dx, dy] = STEPS[event.key] ?? [0, 0];
    if (!dx && !dy) return;
    event.preventDefault();
    const { x, y, width, height } = area;
    show(
      event.shiftKey ? { x, y, width: width + dx, height: height + dy } : { ...area, x: x + dx, y: y + dy },
    );
    onChange(area);
  };
  return show;
}
