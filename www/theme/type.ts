export const FONTS = "Inter, -apple-system, Segoe UI, Roboto, Arial, sans-serif";
/** Of the words in pictures and charts, in pixels. */
export const TYPE_SIZE = 12;
