// What the Export menu offers: whatever the components on the page have put up.
import { signal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";

export interface Offer {
  title: string;
  /** By file ending. */
  files: Partial<Record<"csv" | "svg" | "png", () => Blob | Promise<Blob>>>;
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
