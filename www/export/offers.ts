// What the Export menu offers: whatever the components on the page have put up.
import { signal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";

export type Ending = "csv" | "svg" | "png" | "gif" | "mp4" | "txt";

/** Steps, both ends included. */
export interface Span {
  from: number;
  to: number;
}

export interface Offer {
  title: string;
  /** If its files are for a span of steps, the one that they cover unless another is chosen. */
  usualSpan?: () => Span;
  /** By file ending. There is no file if making it was cancelled. */
  files: Partial<Record<Ending, (span: Span) => Blob | Promise<Blob | undefined>>>;
}

export const offers = signal<{ current: Offer | undefined }[]>([]);

export function useOffer(offer: Offer | undefined): void {
  const latest = useRef(offer);
  latest.current = offer;
  useEffect(() => {
    offers.value = [...offers.peek(), latest];
    return () => (offers.value = offers.peek().filter((other) => other !== latest));
  }, [offer?.title]);
}
