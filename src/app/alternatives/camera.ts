import { useRef, type Dispatch, type HTMLAttributes, type SetStateAction } from 'react';
import { clamp, type Point } from '../../model/geometry.ts';
import { axesFrom, projected, type Angles, type Place, type Projection } from '../elements/model/model.ts';

/** The one camera of both views. `pan` is in pixels. */
export interface Camera {
  angles: Angles;
  zoom: number;
  pan: Point;
}

export const FROM_CORNER: Camera = { angles: [-0.55, 0.52], zoom: 1, pan: [0, 0] };
export const FROM_ABOVE: Camera = { ...FROM_CORNER, angles: [0, Math.PI / 2] };

/** In pixels. */
const MARGIN = 28;
const KEY_STEP = 20;
/** In radians, for each pixel dragged. */
const TURN = 0.01;

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** From a place to pixels about the view's middle; depth stays in m. The scale holds while the model is turned. */
export function projectionOf(
  { angles, zoom, pan }: Camera,
  box: [Place, Place],
  room: Point,
  flat: boolean,
): Projection {
  const [low, high] = box;
  const middle = low.map((it, k) => (it + high[k]) / 2) as Place;
  const fitting = axesFrom((flat ? FROM_ABOVE : FROM_CORNER).angles);
  const spanOf = (row: number[]): number => low.reduce((sum, it, k) => sum + Math.abs(row[k]) * (high[k] - it), 0);
  const scale =
    zoom * Math.min(...room.map((pixels, k) => Math.max(pixels - 2 * MARGIN, 1) / (spanOf(fitting[k]) || 1)));
  const axes = axesFrom(angles);
  const centre = projected(axes, middle);
  return axes.map(([x, y, z], k) => {
    const factor = k < 2 ? scale : 1;
    return [factor * x, factor * y, factor * z, [pan[0], -pan[1], 0][k] - factor * centre[k]];
  });
}

const turned = (camera: Camera, [dx, dy]: Point): Camera => ({
  ...camera,
  angles: [camera.angles[0] - TURN * dx, clamp(camera.angles[1] + TURN * dy, 0, Math.PI / 2)],
});

const panned = (camera: Camera, [dx, dy]: Point): Camera => ({
  ...camera,
  pan: [camera.pan[0] + dx, camera.pan[1] + dy],
});

function zoomed(camera: Camera, factor: number): Camera {
  const zoom = clamp(camera.zoom * factor, 0.5, 20);
  return { ...camera, zoom, pan: camera.pan.map((it) => (it * zoom) / camera.zoom) as Point };
}

/** A drag or an arrow key turns the model; with Shift or another button, and in a plan, it slides it. */
export function useHandling(setCamera: Dispatch<SetStateAction<Camera>>, flat: boolean): HTMLAttributes<HTMLElement> {
  const last = useRef<Point>([0, 0]);
  const move = (by: Point, slides: boolean): void => setCamera((old) => (flat || slides ? panned : turned)(old, by));
  const reset = (): void => setCamera(flat ? FROM_ABOVE : FROM_CORNER);
  return {
    tabIndex: 0,
    onPointerDown({ currentTarget, pointerId, clientX, clientY }) {
      currentTarget.setPointerCapture(pointerId);
      last.current = [clientX, clientY];
    },
    onPointerMove({ currentTarget, pointerId, clientX, clientY, shiftKey, buttons }) {
      if (!currentTarget.hasPointerCapture(pointerId)) return;
      move([clientX - last.current[0], clientY - last.current[1]], shiftKey || buttons > 1);
      last.current = [clientX, clientY];
    },
    onWheel: ({ deltaY }) => setCamera((old) => zoomed(old, 1.15 ** -Math.sign(deltaY))),
    onContextMenu: (event) => event.preventDefault(),
    onDoubleClick: reset,
    onKeyDown({ key, shiftKey }) {
      const arrow = ARROWS[key];
      if (arrow) move([KEY_STEP * arrow[0], KEY_STEP * arrow[1]], shiftKey);
      else if (key === '+' || key === '-') setCamera((old) => zoomed(old, key === '+' ? 1.25 : 0.8));
      else if (key === 'Home') reset();
    },
  };
}
