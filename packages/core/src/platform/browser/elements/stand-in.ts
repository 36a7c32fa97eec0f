import type { Picture } from '@imageloader/imaging/render/renderer.js';
import type { TargetRequest } from '../../../builder/target.js';
import { PriorityMode } from '../../../request/enums.js';
import type { StandIn } from '../../../request/stand-in.js';
import { andThen } from '../../../runtime/eventually.js';
import { withDrawable } from '../pictures/with-drawable.js';
import { hasShape } from './fit.js';
import type { Layout } from './layout.js';

/** Shows a placeholder or an error image in an element, unless `signal` aborts first. */
export function showStandIn(
  standIn: StandIn,
  request: TargetRequest,
  layout: Layout,
  signal: AbortSignal,
): void {
  const shaped = standIn.shaped && hasShape(request.config);
  const show = (picture: Picture, stretch: boolean) => {
    if (signal.aborted) return undefined;
    const placing = layout.placing(picture, standIn.kind !== 'image');
    return layout.surface.show(picture, stretch ? { ...placing, fit: 'fill' } : placing);
  };
  if (standIn.kind === 'image') {
    const { width, height, pixelRatio, scaleMode, focusPoint } = layout.config;
    request
      .requestFor(standIn)
      .derive({
        width,
        height,
        pixelRatio,
        scaleMode,
        focusPoint,
        priority: PriorityMode.PRIORITY_IMMEDIATE,
      })
      .newBuilder()
      .into({
        accepts: 'display',
        prepare(config, own) {
          // The surface keeps what it shows, so this request can end as soon as something else is wanted.
          signal.addEventListener('abort', () => own.clear());
          return config;
        },
        onResult: (result) => andThen(withDrawable(result, signal), (picture) => show(picture, false)),
        onError() {},
      });
  } else if (standIn.kind === 'color' && !shaped) {
    const { r, g, b, a } = standIn.color;
    layout.surface.fill(`rgb(${r} ${g} ${b} / ${a / 255})`);
  } else {
    import('./drawn-stand-in.js')
      .then(({ drawStandIn }) => {
        const bitmap = drawStandIn(standIn, shaped ? layout.config : undefined);
        return show(
          { width: bitmap.width, height: bitmap.height, format: 'png', frames: 1, bitmap },
          !shaped,
        );
      })
      // The picture itself is still on its way.
      .catch(() => {});
  }
}
