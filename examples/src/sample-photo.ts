import { createCanvas, type SKRSContext2D } from '@napi-rs/canvas';

/** A repeatable stream of numbers from 0 to 1. */
function randomNumbers(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x6d2b79f5;
    return ((state ^ (state >>> 13)) >>> 0) / 2 ** 32;
  };
}

interface Scene {
  readonly pen: SKRSContext2D;
  readonly width: number;
  readonly height: number;
  readonly horizon: number;
  readonly random: () => number;
  /** A colour from the scene's palette, which is turned around the hue circle by the seed. */
  readonly tone: (hue: number, saturation: number, lightness: number, alpha?: number) => string;
}

function fillDown({ pen }: Scene, from: number, to: number, colors: readonly string[]): void {
  const gradient = pen.createLinearGradient(0, from, 0, to);
  for (const [i, color] of colors.entries()) gradient.addColorStop(i / (colors.length - 1), color);
  pen.fillStyle = gradient;
}

function drawSky(scene: Scene): void {
  const { pen, width, height, horizon, random, tone } = scene;
  fillDown(scene, 0, horizon, [tone(232, 58, 27), tone(282, 44, 48), tone(350, 82, 68), tone(36, 100, 70)]);
  pen.fillRect(0, 0, width, horizon);
  for (let i = 0; i < 90; i++) {
    const y = random() ** 2 * horizon * 0.4;
    pen.fillStyle = `rgba(255,255,255,${random() * 0.8})`;
    pen.fillRect(random() * width, y, height / 450, height / 450);
  }
  const x = width * (0.3 + 0.4 * random());
  const y = horizon * (0.42 + 0.12 * random());
  const glow = pen.createRadialGradient(x, y, 0, x, y, height * 0.5);
  glow.addColorStop(0, 'rgb(255,252,232)');
  glow.addColorStop(0.15, 'rgb(255,244,200)');
  glow.addColorStop(0.16, 'rgba(255,225,160,0.55)');
  glow.addColorStop(1, 'rgba(255,190,130,0)');
  pen.fillStyle = glow;
  pen.fillRect(0, 0, width, horizon);
}

/** Heights from about -1 to 1, by halving each segment and nudging its middle. */
function ridge(random: () => number): number[] {
  let heights = Array.from({ length: 6 }, () => random() * 2 - 1);
  for (let roughness = 0.9; heights.length < 300; roughness *= 0.53) {
    heights = heights.flatMap((height, i, all) =>
      i === 0 ? [height] : [(all[i - 1]! + height) / 2 + (random() - 0.5) * roughness, height],
    );
  }
  return heights;
}

function drawMountains(scene: Scene): void {
  const { pen, width, height, horizon, random, tone } = scene;
  for (let layer = 0; layer < 4; layer++) {
    const level = horizon - height * (0.21 - 0.055 * layer);
    const swing = height * (0.085 - 0.015 * layer);
    pen.beginPath();
    pen.moveTo(0, horizon);
    for (const [i, rise] of ridge(random).entries())
      pen.lineTo((i / 320) * width, Math.min(level - rise * swing, horizon));
    pen.lineTo(width, horizon);
    const hue = 300 - 24 * layer;
    fillDown(scene, level - swing, horizon, [
      tone(hue, 34, 48 - 10 * layer),
      tone(hue + 30, 48, 66 - 13 * layer),
    ]);
    pen.fill();
  }
}

function drawLake(scene: Scene): void {
  const { pen, width, height, horizon, random, tone } = scene;
  const above = createCanvas(width, horizon);
  above.getContext('2d').drawImage(pen.canvas, 0, 0);
  const strip = Math.ceil(height / 300);
  for (let y = 0; y < height - horizon; y += strip) {
    const ripple = (random() - 0.5) * y * 0.09;
    const from = Math.max(horizon - strip - y * 1.15, 0);
    pen.drawImage(above, 0, from, width, strip, ripple - y * 0.05, horizon + y, width + y * 0.1, strip);
  }
  fillDown(scene, horizon, height, [tone(200, 70, 50, 0.25), tone(215, 75, 16, 0.7)]);
  pen.fillRect(0, horizon, width, height - horizon);
}

function drawPines({ pen, width, height, random, tone }: Scene): void {
  pen.fillStyle = tone(222, 48, 9);
  pen.beginPath();
  pen.ellipse(0, height * 1.03, width * 0.36, height * 0.14, 0, 0, 2 * Math.PI);
  pen.fill();
  for (let i = 0; i < 9; i++) {
    const x = width * (0.01 + i * 0.03 + random() * 0.015);
    const tall = height * (0.5 - i * 0.04) * (0.75 + random() * 0.35);
    for (let tier = 0; tier < 12; tier++) {
      const top = height * 0.96 - tall * (1 - tier / 13);
      const reach = tall * (0.02 + tier * 0.012) * (0.85 + random() * 0.3);
      pen.beginPath();
      pen.moveTo(x, top);
      pen.lineTo(x + reach, top + tall * 0.14);
      pen.lineTo(x - reach, top + tall * 0.14);
      pen.fill();
    }
  }
}

/** Draws a mountain lake at dusk as a JPEG. Each seed gives another landscape in other colours. */
export function drawSample(seed: number, width: number, height: number): Promise<Buffer> {
  const canvas = createCanvas(width, height);
  const turn = (seed * 47) % 360;
  const scene: Scene = {
    pen: canvas.getContext('2d'),
    width,
    height,
    horizon: Math.round(height * 0.64),
    random: randomNumbers(seed),
    tone: (hue, saturation, lightness, alpha = 1) =>
      `hsla(${(hue + turn) % 360},${saturation}%,${lightness}%,${alpha})`,
  };
  for (const draw of [drawSky, drawMountains, drawLake, drawPines]) draw(scene);
  return canvas.encode('jpeg', 90);
}
