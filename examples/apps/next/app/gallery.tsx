'use client';

import { ImageLoader } from '@imageloader/core';
import { CanvasLoader } from '@imageloader/engine-canvas';
import { Image } from '@imageloader/view/react';

if (typeof document !== 'undefined') ImageLoader.init({ engine: new CanvasLoader() });

const box = { width: 240, height: 160, roundedCornerRadius: 12, placeholderImage: '#eee' };

export function Gallery() {
  return (
    <section>
      <Image {...box} src="/lake.jpg" alt="Blurred" request={(request) => request.blur(12)} />
      <Image {...box} src="/dawn.jpg" alt="Sepia" request={(request) => request.sepiaFilter()} />
      <Image {...box} src="/sunrise.gif" alt="Animated" autoPlayAnimations />
    </section>
  );
}
