import { useEffect, useRef, useState, type ComponentProps, type MouseEvent, type PointerEvent } from "react";
import { clamp } from "../../../geometry/numeric.ts";

/** In modules: how much a drawing spans at first. */
const [SPAN_ACROSS, SPAN_UP] = [11, 6];
/** Where the contact lies at first, as shares of the sheet. */
const HOME = { x: 0.5, y: 0.58 };
const [LEAST_ZOOM, MOST_ZOOM] = [0.2, 60];

interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** `x` and `y` are how far the contact has been moved from its home, in pixels. */
interface Look extends Pixel {
  readonly zoom: number;
}

const AT_FIRST: Look = { zoom: 1, x: 0, y: 0 };

interface Paper {
  /** For the element that holds the drawing. */
  readonly sheet: ComponentProps<"div">;
  /** Where the contact is drawn. */
  readonly origin: Pixel;
  /** Pixels to the mm. */
  readonly scale: number;
}

/** Zooms by `factor`, and brings what lay under `from` under `to`. */
function moved(look: Look, from: Pixel, to: Pixel, factor = 1): Look {
  const zoom = clamp(look.zoom * factor, LEAST_ZOOM, MOST_ZOOM);
  const growth = zoom / look.zoom;
  return { zoom, x: to.x + growth * (look.x - from.x), y: to.y + growth * (look.y - from.y) };
}

function pixelOf({ clientX, clientY, currentTarget }: MouseEvent): Pixel {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  return { x: clientX - left - HOME.x * width, y: clientY - top - HOME.y * height };
}

const apart = (a: Pixel, b: Pixel): number => Math.max(1, Math.hypot(a.x - b.x, a.y - b.y));

/** The sheet of a close-up. A drag pans it, the wheel or a pinch zooms it, and a double click takes it home. */
export function usePaper(module: number): Paper {
  const ref = useRef<HTMLDivElement>(null);
  const pointers = useRef(new Map<number, Pixel>());
  const [{ width, height }, setSize] = useState({ width: 600, height: 400 });
  const [look, setLook] = useState(AT_FIRST);
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize(contentRect));
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);

  function onPointerMove(event: PointerEvent): void {
    const [from, to] = [pointers.current.get(event.pointerId), pixelOf(event)];
    if (!from) return;
    const other = [...pointers.current.values()].find((pixel) => pixel !== from);
    pointers.current.set(event.pointerId, to);
    setLook((now) => (other ? moved(now, other, other, apart(to, other) / apart(from, other)) : moved(now, from, to)));
  }
  return {
    sheet: {
      ref,
      onPointerMove,
      onPointerDown: (event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        pointers.current.set(event.pointerId, pixelOf(event));
      },
      onLostPointerCapture: ({ pointerId }) => pointers.current.delete(pointerId),
      onWheel: (event) => {
        const at = pixelOf(event);
        setLook((now) => moved(now, at, at, 0.998 ** event.deltaY));
      },
      onDoubleClick: () => setLook(AT_FIRST),
    },
    origin: { x: HOME.x * width + look.x, y: HOME.y * height + look.y },
    scale: (look.zoom * Math.min(width / SPAN_ACROSS, height / SPAN_UP)) / module,
  };
}
