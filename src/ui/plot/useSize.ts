import { useLayoutEffect, useState, type RefObject } from 'react';
import type { Size } from './scale';

export function useSize(box: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const element = box.current as HTMLElement;
    const measure = (): void => {
      const zoom = Number(getComputedStyle(element).getPropertyValue('--zoom')) || 1;
      const next = { width: element.clientWidth, height: element.clientHeight, zoom };
      if (next.width > 130 * zoom && next.height > 80 * zoom)
        setSize((old) => (JSON.stringify(old) === JSON.stringify(next) ? old : next));
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [box]);
  return size;
}
