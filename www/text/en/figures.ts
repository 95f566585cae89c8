// The figures' titles and captions.
import type { FigureName } from "../../engine/pkg/twolane";

export const figures = {
  figures: {
    list: "Figure",
    from: (number: number) => `Figure ${number} of Knospe et al. (1999), recomputed`,
    beyond: "Beyond the paper",
    computing: "Computing…",
    opens: "opens it in Explore",
    finished: "Finished.",
    cancelled: "Cancelled.",
    refining: "Refining…",
    cancel: "Cancel",
    resume: "Resume",
    key: "Bands show how far luck typically moves a value (its standard error). Hollow points have not settled. Click a point to watch it.",
    chosen: (choice: string) => `Our choice where the paper is silent: ${choice}.`,
    changed: "The caption describes the original parameters.",
    parameters: "Parameters",
    restore: "Restore",
    each: {
      "two-lanes": {
        title: "Two lanes against one",
        caption:
          "A second lane lifts the peak flow of each lane a little, because drivers can dodge small jams. With steady drivers, lane changes have a first peak near 12 vehicles/km (density 0.09), and fall to under a third of it near 20 (0.15), where evenly spaced traffic leaves no hole to move into.",
        chosen: "the four braking probabilities in the second panel",
      },
      plug: {
        title: "The room a lane change needs",
        caption:
          "A lane change at full speed needs a long hole in the other lane. So two trucks need not be side by side to close the road: a car can follow the front one and still be too near the rear one to pull over. Both distances are found by trying them on the engine.",
        chosen: "a changer whose leader is just close enough to hinder it",
      },
      overtaking: {
        title: "Which lane changes pay off",
        caption:
          "A change pays off if the driver passes the former leader before changing lane again. That is rarest just below the density of peak flow, where both lanes move alike. In jammed traffic most changes gain a place.",
        chosen: "the braking probabilities, and counting a pass at any time before the next change",
      },
      trucks: {
        title: "A few trucks rule the road",
        caption:
          "With a few trucks the flow leaves the cars' curve early and runs close to that of trucks alone, almost as if there were no second lane. Past the peak, jams set the pace and trucks no longer matter.",
        chosen: "",
      },
      profiles: {
        title: "The jam behind a truck",
        caption:
          "Seen from the truck with the longest queue, one big jam fills both lanes alike, for kilometres. A single truck does the same: it never leaves the right lane, and yet the left lane jams beside its queue.",
        chosen: "the truck that leads the longest queue in each second as the observer, and bins of 1/128 of the loop",
      },
      "lane-changes": {
        title: "Trucks make drivers change lane",
        caption:
          "In light traffic trucks multiply the lane changes, and in the lightest most of those take a car past a truck. As the road fills, changes still pay off, but by passing other cars in the queue.",
        chosen: "",
      },
      "single-truck": {
        title: "One truck is enough",
        caption:
          "Up to a threshold density a lone truck costs next to nothing. Beyond it the flow rises only at the truck's speed: every further car joins the queue.",
        chosen: "",
      },
      "waiting-times": {
        title: "Waiting behind one truck",
        caption:
          "How long does the first car behind the truck wait for a hole? Around the threshold density the waits grow from a few seconds to a long tail, and the mean wait climbs steeply.",
        chosen: "the densities, and a second panel for the mean",
      },
      asymmetric: {
        title: "Keeping right",
        caption:
          "When drivers keep right, trucks seldom meet side by side, and cost flow mainly near the peak. The left lane stays the emptier one at every density, unlike on real motorways.",
        chosen: "a return to the right whenever it does not slow the driver",
      },
      sequential: {
        title: "Following closely",
        caption:
          "Drivers who react to their leader's move at once (sequential update) can follow closely, so flows are far higher, and a second lane adds about a third at the peak. The price is restlessness: many changes, a part of them undone at once.",
        chosen: "",
      },
      "sequential-single-truck": {
        title: "One truck, following closely",
        caption:
          "Here one truck barely shows. Small holes are enough to get past it, and only near the peak does it cost any flow.",
        chosen: "a braking probability of 40 %",
      },
      "sequential-waiting-times": {
        title: "Waiting, following closely",
        caption:
          "Waits behind the truck stay far shorter than for drivers who need a wide gap, at the same density and beyond.",
        chosen: "a braking probability of 40 %, the densities, and the symmetric rule for comparison",
      },
      "sequential-trucks": {
        title: "A few trucks, following closely",
        caption:
          "The share of trucks that rules the cautious drivers' road only dents this one. Drivers pay with more lane changes instead. On one lane the trucks still set the pace.",
        chosen: "one lane with the same share of trucks",
      },
      anticipation: {
        title: "Looking ahead",
        caption:
          "On one lane, looking ahead (anticipation) raises the peak and changes little else. On two lanes it lets cars slip between trucks, so that the flow stays near the cars' curve and plugs lose their grip.",
        chosen: "a braking probability of 40 % in the first panel too",
      },
      "lane-inversion": {
        title: "Lane inversion",
        caption:
          "On motorways where passing on the right is banned, the left lane holds most of the traffic well before the road is full. Keeping right never gets there. A rule that reacts to slow vehicles in either lane does.",
        chosen: "",
      },
      hysteresis: {
        title: "Slow to start: hysteresis",
        caption:
          "When standing drivers are slow to start, one density has two flows. Evenly spaced traffic keeps rolling, while a road that starts as a jam stays jammed. The upper branch is fragile: one hard stop ends it.",
        chosen: "",
      },
      "truck-ban": {
        title: "Banning trucks from overtaking",
        caption:
          "In light traffic a ban keeps the left lane free of plugs, and everyone gains. On a fuller road the cars gain little, and the trucks pay for it in the crowded right lane. In jams it makes no difference to the flow.",
        chosen: "",
      },
      "third-lane": {
        title: "A third lane, and a fourth",
        caption:
          "More lanes help light traffic, because it takes a truck in each to close the road. Fill them as densely as before and the plugs come back: each lane then carries little more than on the narrow road.",
        chosen: "",
      },
      bottleneck: {
        title: "A bottleneck flattens the top",
        caption:
          "Road works cost light traffic nothing. Once the narrow stretch carries all it can, further vehicles only lengthen the queue before it, so the flow stays flat over a wide range of densities. A speed limit does the same.",
        chosen: "",
      },
      "open-road": {
        title: "Plugs need no loop",
        caption:
          "On an open road every vehicle passes once, and plugs form all the same. The more arrive, the more plugs there are, and the longer a car's trip takes, while without trucks it hardly changes. Queues grow on the way, so a longer road has more of its cars held up.",
        chosen: "",
      },
      ramp: {
        title: "A ramp and its meter",
        caption:
          "The road flows until it and the ramp together bring more than it can carry. Beyond that the speed collapses, and no more gets out. A meter that is slow enough keeps it flowing, but the ramp's drivers then wait far longer than the trip takes. All is measured in the second half of a 30-minute rush, as the lines keep growing.",
        chosen: "",
      },
      "self-driving": {
        title: "Self-driving cars",
        caption:
          "Here the group is self-driving cars, which never dawdle and follow closely. Without trucks, phantom jams are all but gone once four cars in five drive themselves, and with all of them the road runs at full speed. Among trucks it takes all of them to make stops rare, and even then plugs keep them near the trucks' pace.",
        chosen: "",
      },
      weaving: {
        title: "Who gains from weaving",
        caption:
          "Here the group is weavers, who change lane without looking behind. They always beat the other cars. But on a crowded road each one slows everybody, and from about half on even they are slower than if nobody wove. In lighter traffic among trucks, weaving opens plugs and helps all. The model has no crashes.",
        chosen: "",
      },
    } satisfies Record<FigureName, { title: string; caption: string; chosen: string }>,
  },
};
