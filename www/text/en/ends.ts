// The open road in Explore: its switch, its trip and its lines.

export const ends = {
  ends: {
    label: "Kind of road",
    options: { loop: "loop", open: "open road" },
    /** What these settings mean on an open road. */
    atStart: { density: "Density at the start", vehicles: "Vehicles at the start" },
    likeOthers: "the same",
  },
};
